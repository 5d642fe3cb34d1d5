import type { Checkpoint } from '../checkpoint/store.ts';
import type { Model } from '../model.ts';
import type { Recorder } from './recorder.ts';

export interface AnalysisControl {
  /** Aborted when the user asks the run to stop. It is seen only after a turn of the event loop. */
  readonly signal?: AbortSignal;
  readonly resumed?: Checkpoint;
}

/** Takes a model to its end, and gives what it finds to the recorder. A throw makes the run a failed one. */
export type Analysis = (model: Model, recorder: Recorder, control: AnalysisControl) => Promise<'completed' | 'stopped'>;

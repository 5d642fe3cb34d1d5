import type { Checkpoint } from '@hydroflex/results/checkpoint/store';
import type { Model } from '../model.ts';
import type { Outputs } from '../outputs.ts';

export interface AnalysisControl {
  /** Aborted when the user asks the run to stop. It is seen only after a turn of the event loop. */
  readonly signal?: AbortSignal;
  readonly resumed?: Checkpoint;
}

/** Takes a model to its end, and gives what it finds to the outputs. A throw makes the run a failed one. */
export type Analysis = (model: Model, outputs: Outputs, control: AnalysisControl) => Promise<'completed' | 'stopped'>;

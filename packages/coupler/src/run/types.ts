import type { Observable } from 'rxjs';
import type { Awaitable, Snapshot } from '../contracts.ts';
import type { CouplingOptions, CouplingStatistics, Participants } from '../schemes/scheme.ts';

/** Something read from the participants while they stand still between two windows. */
export interface Sampler<Value> {
  /** Simulated seconds; 0 for never. Samples fall at time 0, on the window nearest each multiple, and at the end. */
  readonly interval: number;
  sample(time: number): Awaitable<Value>;
}

export interface Sample<Value> {
  /** s. */
  readonly time: number;
  readonly value: Value;
}

/** All that a run needs to continue. It is taken after the probes and the frame of its time. */
export interface RunSnapshot {
  readonly format: 1;
  /** s. */
  readonly time: number;
  readonly windows: number;
  readonly coupler: Snapshot;
  readonly fluid: Snapshot | null;
  readonly structures: readonly Snapshot[];
}

/** Besides these times, a checkpoint is taken when the run is stopped, and after its last whole window. */
export interface CheckpointOptions {
  /** Simulated seconds. */
  readonly interval?: number;
  /** Wall-clock seconds. */
  readonly wallInterval?: number;
}

export interface RunOptions<Probes, Frame> extends Participants {
  /** s. The fluid's step; without a fluid, the structures'. */
  readonly step: number;
  /** s. */
  readonly end: number;
  /** Ignored unless there are both a fluid and structures. */
  readonly coupling?: CouplingOptions;
  readonly probes?: Sampler<Probes>;
  readonly frames?: Sampler<Frame>;
  /** Default none. */
  readonly checkpoints?: CheckpointOptions;
  /** Continues from a checkpoint, with new participants. */
  readonly resume?: RunSnapshot;
}

export interface Progress {
  /** Simulated seconds. */
  readonly time: number;
  /** Of the way from time zero to the end. */
  readonly fraction: number;
  /** Spent in windows since `execute`, without sampling and output. */
  readonly wallSeconds: number;
  /** At the recent pace; undefined until there is one. */
  readonly secondsLeft?: number;
}

export interface RunResult {
  readonly status: 'completed' | 'stopped';
  /** Simulated seconds. */
  readonly time: number;
}

/** The streams emit synchronously between windows, and complete when the run ends, however it ends. */
export interface Run<Probes, Frame> {
  /** About ten times a second, and at the start and the end. */
  readonly progress$: Observable<Progress>;
  readonly probes$: Observable<Sample<Probes>>;
  readonly frames$: Observable<Sample<Frame>>;
  readonly checkpoints$: Observable<RunSnapshot>;
  /** Runs, once. It rejects with what a participant or a sampler threw. The caller closes the participants. */
  execute(): Promise<RunResult>;
  /** Ends the run after the present window, with a checkpoint; or, given an error, makes `execute` reject with it. */
  stop(error?: unknown): void;
  /** Also valid after a failure. */
  progress(): Progress;
  statistics(): CouplingStatistics;
}

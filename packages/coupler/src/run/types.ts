import type { Observable } from 'rxjs';
import type { Awaitable, Snapshot, TimeWindow } from '../contracts.ts';
import type { CouplingOptions, CouplingStatistics, Participants } from '../schemes/scheme.ts';

/** A sampler reads from the participants while they stand still between two windows. */
export interface Sampler<Value> {
  /** Samples fall at time 0, on the window nearest each multiple of this time in s, and at the end. 0 takes none. */
  readonly interval: number;
  sample(time: number): Awaitable<Value>;
}

export interface Sample<Value> {
  /** The simulated time is in s. */
  readonly time: number;
  readonly value: Value;
}

/** A snapshot holds all that a run needs to continue. It is taken after the probes and the frame of its time. */
export interface RunSnapshot {
  readonly format: 1;
  /** The simulated time is in s. */
  readonly time: number;
  /** This counts whole windows, however `subdivide` has divided them. */
  readonly windows: number;
  readonly coupler: Snapshot;
  readonly fluid: Snapshot | null;
  readonly structures: readonly Snapshot[];
}

/** Besides these times, a checkpoint is taken when the run is stopped, and after its last whole window. */
export interface CheckpointOptions {
  /** A checkpoint is taken at each multiple of this simulated time, in s. */
  readonly interval?: number;
  /** A checkpoint is taken this many wall-clock seconds after the last. */
  readonly wallInterval?: number;
}

export interface RunOptions<Probes, Frame> extends Participants {
  /** The fluid takes steps of this length, in s. Without a fluid, the structures do. */
  readonly step: number;
  /** The run ends at this simulated time, in s. */
  readonly end: number;
  /** These options are ignored unless there are both a fluid and structures. */
  readonly coupling?: CouplingOptions;
  /**
   * This is called before each window, while the participants stand still. It returns the number of equal windows to
   * take in its place, each with the usual number of steps. Samples and checkpoints keep their times. The default is 1.
   */
  readonly subdivide?: (window: TimeWindow) => number;
  readonly probes?: Sampler<Probes>;
  readonly frames?: Sampler<Frame>;
  /** By default the run takes no checkpoints. */
  readonly checkpoints?: CheckpointOptions;
  /** The run continues from this checkpoint. It needs new participants, and the same step and scheme. */
  readonly resume?: RunSnapshot;
  /** This is called where the run starts or resumes, and after each window, while the participants stand still. */
  readonly observe?: (time: number) => void;
}

export interface Progress {
  /** The run has reached this simulated time, in s. */
  readonly time: number;
  /** The run has gone this fraction of the way from time zero to the end. */
  readonly fraction: number;
  /** The windows have taken this many seconds since `execute`, without sampling and output. */
  readonly wallSeconds: number;
  /** The estimate follows the recent pace, and is undefined until there is one. */
  readonly secondsLeft?: number;
}

export interface RunResult {
  readonly status: 'completed' | 'stopped';
  /** The run has reached this simulated time, in s. */
  readonly time: number;
}

/**
 * The streams emit synchronously between windows, and complete when the run ends, however it ends. Each subscriber gets
 * its own copy of a value. If a subscriber throws, the run takes no further checkpoint, and `execute` rejects.
 */
export interface Run<Probes, Frame> {
  /** Emits about ten times a second, and at the start and the end. */
  readonly progress$: Observable<Progress>;
  readonly probes$: Observable<Sample<Probes>>;
  readonly frames$: Observable<Sample<Frame>>;
  readonly checkpoints$: Observable<RunSnapshot>;
  /** Runs, once. It rejects with what a participant or a sampler threw. The caller closes the participants. */
  execute(): Promise<RunResult>;
  /** Ends the run after the present window, with a checkpoint; or, given an error, makes `execute` reject with it. */
  stop(error?: unknown): void;
  /** Returns the present progress, also after a failure. */
  progress(): Progress;
  statistics(): CouplingStatistics;
}

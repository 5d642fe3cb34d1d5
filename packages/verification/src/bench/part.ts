import type { Fact } from '@hydroflex/common/format';

/** One run of an example, in a new process. */
export interface Trial {
  readonly example: string;
  /** Simulated seconds. */
  readonly end: number;
  /** Each is `key=value`. */
  readonly set?: readonly string[];
  /** The default is the benchmark's number of threads. */
  readonly threads?: number;
}

export interface Timing {
  readonly particles: number;
  /** Wall-clock seconds in the steps alone. */
  readonly steppingSeconds: number;
  /** From the start of the process to the end of the report. */
  readonly wholeSeconds: number;
  /** Particle steps a second of stepping. */
  readonly rate: number;
  /** This is the baseline's rate just before and after the run, in particles per second. */
  readonly baseline: number;
  readonly particleSteps: number;
  readonly phaseSeconds: Readonly<Record<string, number>>;
  /** This is the peak resident memory at any row of the probes, before the last checkpoint. */
  readonly steppingBytes: number;
  /** This peak includes writing the checkpoint and the report. */
  readonly peakBytes: number;
  /** This is the digest of probes.csv. */
  readonly probesDigest: string;
}

/** What a part of the benchmark works with. */
export interface Bench {
  readonly threads: number;
  /** Repeats of a short measurement. */
  readonly rounds: number;
  /** Multiplies every simulated time. */
  readonly length: number;
  /** A folder that is removed afterwards. */
  readonly scratch: string;
  readonly signal: AbortSignal;
  /** Runs the trials in turn, `rounds` times over, and gives the fastest timing of each. */
  time(trials: readonly Trial[], rounds?: number): Promise<Timing[]>;
}

export interface BenchPart {
  readonly name: string;
  readonly title: string;
  /** The default parts together take about a minute. */
  readonly isDefault?: boolean;
  measure(bench: Bench): Promise<Fact[]>;
}

import type { Box } from '@hydroflex/geometry';
import type { Part } from './grid.ts';

export const SUMMARY_FILE = 'summary.json';

/** The times of a dynamic run, in simulated seconds. */
export interface Schedule {
  readonly end: number;
  /** The time step of the fluid, or of the structures if there is no fluid. */
  readonly step: number;
  /** The time between two exchanges of loads and motion. */
  readonly window: number;
  readonly probeInterval: number;
  /** It is 0 if the run has no frames. */
  readonly frameInterval: number;
}

/** At this simulated time, in s, a run raised its automatic sound speed. The speeds are in m/s. */
export interface SoundSpeedRaise {
  readonly time: number;
  readonly from: number;
  readonly to: number;
}

/** A column of probes.csv. */
export interface ProbeColumn {
  readonly name: string;
  readonly unit: string;
}

/** An item of one of a case's lists. */
export interface NamedItem {
  readonly name: string;
  readonly [key: string]: unknown;
}

/** A case as a run stores it: the keys of the case file in SI units, with the defaults filled in. */
export interface StoredCase {
  readonly name: string;
  readonly dimensions: 2 | 3;
  readonly analysis: { readonly type: 'dynamic' | 'static' | 'modal'; readonly [key: string]: unknown };
  readonly time?: { readonly end: number; readonly step?: number };
  readonly fluid?: { readonly spacing: number; readonly [key: string]: unknown };
  readonly walls: readonly NamedItem[];
  readonly structures: readonly NamedItem[];
  readonly bodies?: readonly NamedItem[];
  readonly probes: readonly (NamedItem & { readonly type: string })[];
  readonly output: { readonly probeInterval?: number; readonly frameInterval?: number };
  readonly [key: string]: unknown;
}

/** What a run was started with. A resumed run compares it with the case that it is given. */
export interface Provenance {
  readonly case: StoredCase;
  /** The SHA-256 of each file that the case names. */
  readonly inputs: Readonly<Record<string, string>>;
}

/** The content of summary.json. docs/reference/results.md describes each key. */
export interface Summary extends Provenance {
  readonly format: 1;
  /** The version of hydroflex that made the run. */
  readonly version: string;
  readonly name: string;
  readonly status: 'running' | 'completed' | 'stopped' | 'failed';
  readonly error?: string;
  /** The simulated time that was reached, s. In a static analysis it is the load factor. */
  readonly time: number;
  readonly particles: number;
  readonly escapedParticles: number;
  /** The sound speed at the end, m/s. */
  readonly soundSpeed?: number;
  readonly soundSpeedRaises?: readonly SoundSpeedRaise[];
  /** The largest speed over the sound speed, and the largest relative rise of the density. Spray does not count. */
  readonly largestMach?: number;
  readonly largestCompression?: number;
  readonly domain?: Box;
  readonly steps: number;
  readonly threads: number;
  readonly wallSeconds: number;
  readonly particleStepsPerSecond: number;
  readonly peakMemoryBytes: number;
  readonly phaseSeconds: Readonly<Record<string, number>>;
  /** The natural frequencies of a modal analysis, Hz. */
  readonly frequencies?: readonly number[];
  readonly schedule?: Schedule;
  readonly columns: readonly ProbeColumn[];
  readonly parts: readonly Part[];
  readonly frameTimes: readonly number[];
  /** Read these before you trust the result. */
  readonly warnings: readonly string[];
  readonly [key: string]: unknown;
}

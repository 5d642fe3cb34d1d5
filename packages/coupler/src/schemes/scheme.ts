import type { FluidParticipant, StructureParticipant, TimeWindow } from '../contracts.ts';

/** Who takes part in a run. The fluid lists its wet surfaces in the order of `structures`. */
export interface Participants {
  readonly fluid?: FluidParticipant;
  readonly structures?: readonly StructureParticipant[];
}

export interface CouplingOptions {
  /** Default `serial`. */
  readonly scheme?: 'serial';
  /** Fluid steps in a window. Default 1. */
  readonly fluidSteps?: number;
}

/** Totals since time zero. */
export interface CouplingStatistics {
  readonly windows: number;
  /** Exchanges of loads and motion: one a window, unless the scheme is implicit. */
  readonly iterations: number;
  /** The most that one window took. */
  readonly maxIterations: number;
  /** Work that the loads did on the structures, J. */
  readonly interfaceWork: number;
  /** That work less the work that the fluid gave up, J: what the coupling made (+) or lost (−). */
  readonly interfaceEnergy: number;
}

/** What one side saw at the interface over a window. */
export interface Exchange {
  readonly force: Float64Array;
  /** At the window's end. */
  readonly displacement: Float64Array;
}

export interface WindowOutcome {
  readonly fluid: Exchange;
  readonly structures: Exchange;
  readonly iterations: number;
}

/** The order in which the participants cross a window. */
export interface CouplingScheme {
  advance(window: TimeWindow): Promise<WindowOutcome>;
  /** All that the scheme carries from one window to the next, as plain data. A checkpoint replaces it. */
  history: object;
}

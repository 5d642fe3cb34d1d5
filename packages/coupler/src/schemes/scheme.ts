import type { FluidParticipant, StructureParticipant, TimeWindow } from '../contracts.ts';

/** Who takes part in a run. The fluid lists its wet surfaces in the order of `structures`. */
export interface Participants {
  readonly fluid?: FluidParticipant;
  readonly structures?: readonly StructureParticipant[];
}

export interface CouplingOptions extends IterationOptions {
  /** Default `serial`. */
  readonly scheme?: 'serial' | 'parallel' | 'implicit';
  /** Fluid steps in a window. Default 1. */
  readonly fluidSteps?: number;
  /** Structural steps in a window, all under the window's mean loads. Default 1. */
  readonly structureSteps?: number;
  /** Whether an explicit scheme may cut the pieces of a window once more, when kicks grow. Default false. */
  readonly cutTwice?: boolean;
}

/** The implicit scheme repeats a window until the surface that the fluid met is the one that the structures reach. */
export interface IterationOptions {
  /** Default `iqn-ils`. */
  readonly acceleration?: 'constant' | 'aitken' | 'iqn-ils';
  /** The share of the residual that is applied when nothing better is known. Default 0.1. */
  readonly relaxation?: number;
  /** Of the residual, relative to the surface's movement in the window. Default 0.001. */
  readonly tolerance?: number;
  /** A root-mean-square residual below this has converged whatever the movement, m. Default 1e-12. */
  readonly absoluteTolerance?: number;
  /** A window that needs more is an error. Default 100. */
  readonly maxIterations?: number;
  /** How many past windows IQN-ILS learns from. Default 8. */
  readonly reuse?: number;
  /** IQN-ILS drops a secant of which less than this share is new. Default 0.01. */
  readonly filter?: number;
}

/** Totals since time zero. */
export interface CouplingStatistics {
  readonly windows: number;
  /** Exchanges of loads and motion: one a window, unless it is cut or the scheme is implicit. */
  readonly iterations: number;
  /** The most that one window took. */
  readonly maxIterations: number;
  /** How often a window was cut: by the implicit scheme when it stalled, or by an explicit one after a hard kick. */
  readonly cuts: number;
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

/** Where a scheme reports what it does. */
export interface Accounts {
  countIteration(): void;
  countCut(): void;
  /** An exchange that stands. */
  record(window: TimeWindow, fluid: Exchange, structures: Exchange): void;
}

/** The order in which the participants cross a window. */
export interface CouplingScheme {
  advance(window: TimeWindow): Promise<void>;
  /** All that the scheme carries from one window to the next, as plain data. A checkpoint replaces it. */
  history: object;
}

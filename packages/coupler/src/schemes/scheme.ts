import type { FluidParticipant, StructureParticipant, TimeWindow } from '../contracts.ts';

/** These solvers take part in a run. The fluid lists its wet surfaces in the order of `structures`. */
export interface Participants {
  readonly fluid?: FluidParticipant;
  readonly structures?: readonly StructureParticipant[];
}

export interface CouplingOptions extends IterationOptions {
  /** `serial` and `parallel` exchange once in a window, and `implicit` iterates. The default is `serial`. */
  readonly scheme?: 'serial' | 'parallel' | 'implicit';
  /** The fluid takes this many steps in a window. The default is 1. */
  readonly fluidSteps?: number;
  /** A structure takes this many steps in a window, all under the window's mean loads. The default is 1. */
  readonly structureSteps?: number;
  /** Lets adaptive sub-cycling divide its sub-cycles again when the velocity jumps grow. The default is false. */
  readonly cutTwice?: boolean;
}

/** The implicit scheme repeats a window until the surface that the fluid met is the one that the structures reach. */
export interface IterationOptions {
  /** This method chooses the next guess. The default is `iqn-ils`. */
  readonly acceleration?: 'constant' | 'aitken' | 'iqn-ils';
  /** This fraction of the residual is applied when nothing better is known. The default is 0.1. */
  readonly relaxation?: number;
  /** A window has converged when its residual is this fraction of the surface's movement. The default is 0.001. */
  readonly tolerance?: number;
  /** A root-mean-square residual below this length in m has converged whatever the movement. The default is 1e-12. */
  readonly absoluteTolerance?: number;
  /** A window that needs more is an error. The default is 100. */
  readonly maxIterations?: number;
  /** IQN-ILS learns from this many past windows. The default is 8. */
  readonly reuse?: number;
  /** IQN-ILS drops a secant of which less than this fraction is new. The default is 0.01. */
  readonly filter?: number;
}

/** The coupling statistics are totals since time zero. */
export interface CouplingStatistics {
  readonly windows: number;
  /** Counts the exchanges of loads and motion. A window has one, unless it is cut or the scheme is implicit. */
  readonly iterations: number;
  /** No window took more exchanges than this. */
  readonly maxIterations: number;
  /** Counts the windows that were divided: by the implicit scheme when it stalled, or by adaptive sub-cycling. */
  readonly cuts: number;
  /** The loads did this work on the structures, in J. */
  readonly interfaceWork: number;
  /**
   * The coupling made (+) or lost (−) this energy, in J. It is `interfaceWork` less the work that the fluid gave up.
   */
  readonly interfaceEnergy: number;
}

/** An exchange holds what one side saw at the interface over a window. */
export interface Exchange {
  readonly force: Float64Array;
  /** This is the displacement at the window's end. */
  readonly displacement: Float64Array;
}

/** A scheme reports here what it does. */
export interface ExchangeRecorder {
  countIteration(): void;
  countCut(): void;
  /** Records an exchange that will not be repeated. */
  record(window: TimeWindow, fluid: Exchange, structures: Exchange): void;
}

/** A scheme sets the order in which the participants cross a window. */
export interface CouplingScheme {
  advance(window: TimeWindow): Promise<void>;
  /** The scheme carries this plain data from one window to the next. A checkpoint replaces it. */
  history: object;
}

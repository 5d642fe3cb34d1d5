/** One pass through both solvers. The arrays are new, and nobody changes them. */
export interface Iterate {
  /** What the structures returned. */
  readonly answer: Float64Array;
  /** The answer less the guess that the fluid was given. */
  readonly residual: Float64Array;
}

/** Speeds up the fixed-point iteration of a window. */
export interface Acceleration {
  /** The next guess. `previous` is absent after a window's first pass. */
  nextGuess(latest: Iterate, previous?: Iterate): Float64Array;
  /** Called in place of `nextGuess` with the pass that converged. */
  finishWindow(latest: Iterate, previous?: Iterate): void;
  /** What it carries from one window to the next, as plain data. A checkpoint replaces it. */
  history: object;
}

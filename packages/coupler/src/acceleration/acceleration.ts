/** An iterate is the result of one pass through both solvers. The arrays are new, and nobody changes them. */
export interface Iterate {
  /** The structures returned this. */
  readonly answer: Float64Array;
  /** The residual is the answer less the guess that the fluid was given. */
  readonly residual: Float64Array;
}

/** Speeds up the fixed-point iteration of a window. */
export interface Acceleration {
  /** Returns the next guess. `previous` is absent after a window's first pass. */
  nextGuess(latest: Iterate, previous?: Iterate): Float64Array;
  /** The scheme calls this in place of `nextGuess`, with the pass that converged. */
  finishWindow(latest: Iterate, previous?: Iterate): void;
  /** The method carries this plain data from one window to the next. A checkpoint replaces it. */
  history: object;
}

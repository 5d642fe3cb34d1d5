/** The options cannot be simulated. */
export class FluidSetupError extends Error {
  /** The option at fault, as a dotted path such as `fill.0`. */
  readonly option: string;

  constructor(option: string, message: string) {
    super(message);
    this.option = option;
  }
}

/** The run cannot go on. The message says when, where, and what to try. */
export class FluidRunError extends Error {}

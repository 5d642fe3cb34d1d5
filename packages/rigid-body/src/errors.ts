/** This is thrown when a rigid body's options cannot be simulated. */
export class BodySetupError extends Error {
  /** The option at fault, as a dotted path such as `springs.0.length`; empty for the body as a whole. */
  readonly option: string;

  constructor(option: string, message: string) {
    super(message);
    this.option = option;
  }
}

/** This is thrown when a rigid body's run cannot go on. The message says when, why, and what to try. */
export class BodyRunError extends Error {}

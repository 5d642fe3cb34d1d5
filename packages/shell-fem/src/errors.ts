/** This is thrown when a structure's options cannot be simulated. */
export class StructureSetupError extends Error {
  /** The option at fault, as a dotted path such as `supports.0.where`. */
  readonly option: string;

  constructor(option: string, message: string) {
    super(message);
    this.option = option;
  }
}

/** This is thrown when a structure's run cannot go on. The message says when, where, and what to try. */
export class StructureRunError extends Error {}

/** Throws a `StructureSetupError` about `option` unless the condition holds. */
export function insist(holds: boolean, option: string, message: string): asserts holds {
  if (!holds) throw new StructureSetupError(option, message);
}

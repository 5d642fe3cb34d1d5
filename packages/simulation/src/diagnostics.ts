import { CaseError, InputError, type Problem } from '@hydroflex/common/errors';

/** Says where the value at a key was given. */
export type Locator = (key: string, message: string) => Problem;

/**
 * Collects the errors and warnings of a set-up, so that the user gets them all at once. A key is a dotted path with
 * indices, such as `structures.0.mesh`.
 */
export class Diagnostics {
  readonly warnings: Problem[] = [];
  readonly #errors: Problem[] = [];
  readonly #problemAt: Locator;
  readonly #listeners: ((warning: Problem) => void)[] = [];

  constructor(problemAt: Locator) {
    this.#problemAt = problemAt;
  }

  error(key: string, message: string): void {
    this.#errors.push(this.#problemAt(key, message));
  }

  warn(key: string, message: string): void {
    const warning = this.#problemAt(key, message);
    this.warnings.push(warning);
    for (const listener of this.#listeners) listener(warning);
  }

  /** Tells `listener` of each warning so far, and of each later one as it arises. */
  watchWarnings(listener: (warning: Problem) => void): void {
    for (const warning of this.warnings) listener(warning);
    this.#listeners.push(listener);
  }

  /** Records an `InputError` at `key`, or a solver's set-up error at its `option` below `key`. Throws any other. */
  blame(key: string, error: unknown): void {
    const option = error instanceof Error && 'option' in error ? String(error.option) : undefined;
    if (error instanceof CaseError || (option === undefined && !(error instanceof InputError))) throw error;
    this.error([key, option].filter(Boolean).join('.'), (error as Error).message);
  }

  /** The result of `build`, or undefined once its fault has been recorded. */
  attempt<T>(key: string, build: () => T): T | undefined {
    try {
      return build();
    } catch (error) {
      this.blame(key, error);
      return undefined;
    }
  }

  /** Throws all the errors recorded so far, if there are any. */
  settle(): void {
    if (this.#errors.length > 0) throw new CaseError(this.#errors);
  }
}

import { createHash } from 'node:crypto';
import { dirname, resolve } from 'node:path';
import { CaseError, InputError, type Problem } from '../errors.ts';
import { readInput } from '../files/read.ts';
import type { Case } from './schema.ts';

/** A checked case, and the list on which whatever builds it writes its faults. Keys are dotted paths with indices. */
export class CaseFile {
  /** In SI units, with defaults filled in. */
  readonly data: Case;
  readonly path: string;
  readonly warnings: Problem[] = [];
  /** The SHA-256 of each file read so far, by which a resumed run notices a change. */
  readonly digests: Record<string, string> = {};
  readonly #errors: Problem[] = [];
  readonly #problemAt: (key: string, message: string) => Problem;

  constructor(data: Case, path: string, problemAt: (key: string, message: string) => Problem) {
    this.data = data;
    this.path = path;
    this.#problemAt = problemAt;
  }

  /** The absolute path of a file that the case names. */
  resolve(file: string): string {
    return resolve(dirname(this.path), file);
  }

  read(file: string, maxBytes: number): Uint8Array {
    const bytes = readInput(this.resolve(file), maxBytes, file);
    this.digests[file] = createHash('sha256').update(bytes).digest('hex');
    return bytes;
  }

  error(key: string, message: string): void {
    this.#errors.push(this.#problemAt(key, message));
  }

  warn(key: string, message: string): void {
    this.warnings.push(this.#problemAt(key, message));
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

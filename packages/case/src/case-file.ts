import { createHash } from 'node:crypto';
import { dirname, resolve } from 'node:path';
import { readInput } from '@hydroflex/common/read';
import { Diagnostics, type Locator } from '@hydroflex/simulation/diagnostics';
import type { Case } from './schema/case.ts';

/** A case that fits the schema, with the errors and warnings that are found while it is built. */
export class CaseFile extends Diagnostics {
  /** In SI units, with defaults filled in. */
  readonly data: Case;
  readonly path: string;
  /** The SHA-256 of each file read so far, by which a resumed run notices a change. */
  readonly digests: Record<string, string> = {};

  constructor(data: Case, path: string, problemAt: Locator) {
    super(problemAt);
    this.data = data;
    this.path = path;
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
}

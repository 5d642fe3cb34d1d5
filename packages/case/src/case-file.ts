import { createHash } from 'node:crypto';
import { dirname, resolve } from 'node:path';
import { LIMITS } from '@hydroflex/common/limits';
import { readInput } from '@hydroflex/common/read';
import { Diagnostics, type Locator } from '@hydroflex/simulation/diagnostics';
import type { Case } from './schema/case.ts';
import { readTextTable, type TableReader, tableReaderFor } from './tables/reader.ts';
import type { Table } from './tables/table.ts';

/** The files of all the tables below `value`. */
const tablesIn = (value: unknown): string[] =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([key, inner]) => (key === 'table' ? String(inner) : tablesIn(inner)))
    : [];

/** A case that fits the schema, with the errors and warnings that are found while it is built. */
export class CaseFile extends Diagnostics {
  /** In SI units, with defaults filled in. */
  readonly data: Case;
  readonly path: string;
  /** The SHA-256 of each file read so far, by which a resumed run notices a change. */
  readonly digests: Record<string, string> = {};
  #readTable: TableReader = readTextTable;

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

  /** Loads the readers that the case's tables need. Call it before building a part that may have one. */
  async loadReaders(): Promise<void> {
    this.#readTable = await tableReaderFor(tablesIn(this.data));
  }

  /** Returns a copy of the case that collects its own errors and warnings. */
  copy(): CaseFile {
    const copy = new CaseFile(this.data, this.path, (key, message) => ({ place: this.path, key, message }));
    copy.#readTable = this.#readTable;
    return copy;
  }

  table(file: string, sheet?: string): Table {
    return this.#readTable(this.read(file, LIMITS.tableBytes), file, sheet);
  }
}

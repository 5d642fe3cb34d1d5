import { createHash, type Hash } from 'node:crypto';
import { closeSync, ftruncateSync, openSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { escapeCsv } from '@hydroflex/common/escape';
import type { RunFolder } from './run-folder.ts';

export const PROBES_FILE = 'probes.csv';

/** How far probes.csv had got. */
export interface LogMark {
  readonly bytes: number;
  readonly sha256: string;
}

const hashUpTo = (folder: RunFolder, bytes: number): Hash =>
  createHash('sha256').update(readFileSync(folder.pathOf(PROBES_FILE)).subarray(0, bytes));

/** Whether probes.csv still begins as it did at `mark`. */
export const logReaches = (folder: RunFolder, mark: LogMark): boolean =>
  folder.has(PROBES_FILE) && hashUpTo(folder, mark.bytes).digest('hex') === mark.sha256;

/** probes.csv, written a whole row at a time. */
export class ProbeLog {
  readonly #folder: RunFolder;
  readonly #descriptor: number;
  readonly #hash: Hash;
  #bytes: number;

  /** Starts the file, or cuts it back to `from`. */
  constructor(folder: RunFolder, columns: readonly string[], from?: LogMark) {
    const header = `${['time', ...columns].map(escapeCsv).join(',')}\n`;
    if (from) folder.guard(PROBES_FILE, () => truncateSync(folder.pathOf(PROBES_FILE), from.bytes));
    else folder.write(PROBES_FILE, header);
    this.#folder = folder;
    this.#bytes = from?.bytes ?? Buffer.byteLength(header);
    this.#hash = hashUpTo(folder, this.#bytes);
    this.#descriptor = folder.guard(PROBES_FILE, () => openSync(folder.pathOf(PROBES_FILE), 'a'));
  }

  /** Every value has the digits that give back its double. */
  append(time: number, values: readonly number[]): void {
    const row = `${[time, ...values].join(',')}\n`;
    this.#folder.guard(PROBES_FILE, () => {
      try {
        writeFileSync(this.#descriptor, row);
      } catch (error) {
        ftruncateSync(this.#descriptor, this.#bytes);
        throw error;
      }
    });
    this.#hash.update(row);
    this.#bytes += row.length;
  }

  mark(): LogMark {
    return { bytes: this.#bytes, sha256: this.#hash.copy().digest('hex') };
  }

  close(): void {
    closeSync(this.#descriptor);
  }
}

import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

/** The page holds at most this many numbers of probes.csv: 4 MB. */
const MOST_VALUES = 500_000;
const CHUNK_BYTES = 2 ** 20;

export interface Rows {
  /** The first column is the time. */
  readonly columns: readonly Float64Array[];
  /** How many rows the file has, which is more than the columns hold if they were thinned. */
  readonly total: number;
}

/** The whole lines after the header, a chunk at a time, with an estimate of how many the file has. */
function* chunksOf(path: string): Generator<{ lines: string[]; estimate: number }> {
  const descriptor = openSync(path, 'r');
  try {
    const [{ size }, buffer] = [fstatSync(descriptor), Buffer.alloc(CHUNK_BYTES)];
    let [rest, bytes, count] = ['', 0, 0];
    for (let read = readSync(descriptor, buffer); read > 0; read = readSync(descriptor, buffer)) {
      const lines = (rest + buffer.toString('latin1', 0, read)).split('\n');
      rest = lines.pop() ?? '';
      const headers = count === 0 ? 1 : 0;
      [bytes, count] = [bytes + read, count + lines.length];
      yield { lines: lines.slice(headers), estimate: (count * size) / bytes };
    }
  } finally {
    closeSync(descriptor);
  }
}

/** The rows in which some column is at its least or its most, in their order. */
function extremesOf(rows: readonly number[][]): number[][] {
  const kept = new Set<number[]>();
  for (let column = 0; column < (rows[0]?.length ?? 0); column++) {
    kept.add(rows.reduce((best, row) => (row[column] < best[column] ? row : best)));
    kept.add(rows.reduce((best, row) => (row[column] > best[column] ? row : best)));
  }
  return rows.filter((row) => kept.has(row));
}

/** Reads a run's own probes.csv, also while it grows. Of a very long one it keeps every stretch's peaks and troughs. */
export function readRows(path: string, width: number, mostValues = MOST_VALUES): Rows {
  const kept: number[][] = [];
  let [stretch, total] = [[] as number[][], 0];
  const flush = (): void => {
    kept.push(...(stretch.length > 1 ? extremesOf(stretch) : stretch));
    stretch = [];
  };
  for (const { lines, estimate } of chunksOf(path)) {
    const excess = (estimate * width) / mostValues;
    for (const line of lines) {
      const row = line.split(',').map(Number);
      if (row.length !== width || !Number.isFinite(row[0])) continue;
      total++;
      if (stretch.push(row) >= (excess > 1 ? 2 * width * excess : 1)) flush();
    }
  }
  flush();
  return {
    total,
    columns: Array.from({ length: width }, (_, column) => Float64Array.from(kept, (row) => row[column])),
  };
}

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '@hydroflex/common/errors';
import { LIMITS } from '@hydroflex/common/limits';
import { readInput } from '@hydroflex/common/read';
import { frameFile } from './frame-log.ts';
import type { Grid } from './grid.ts';
import { PROBES_FILE } from './probe-log.ts';
import { SUMMARY_FILE, type Summary } from './summary.ts';
import { decodeGrid } from './vtk-reader.ts';

/** The longest string that V8 holds, rounded down. */
const MOST_TEXT_BYTES = 5e8;

/** The results in a run's folder, also of a run that failed or is still going. */
export interface StoredRun {
  readonly summary: Summary;
  /** The first column of probes.csv. */
  readonly time: readonly number[];
  /** A column of probes.csv, by its heading. */
  column(name: string): readonly number[];
  /** A frame of the fluid, or of the structure or wall of this name. `summary.frameTimes` has the times. */
  frame(part: string, index: number): Grid;
}

export function readSummary(folder: string): Summary {
  const path = join(folder, SUMMARY_FILE);
  if (!existsSync(path)) throw new InputError(`${folder} holds no run: it has no ${SUMMARY_FILE}`);
  let summary: Summary | undefined;
  try {
    summary = JSON.parse(Buffer.from(readInput(path, LIMITS.tableBytes)).toString());
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  if (Number(summary?.format) > 1)
    throw new InputError(`${path} has format ${summary?.format}, and this version reads 1; update hydroflex`);
  const hasText = (list: unknown, ...keys: string[]): boolean =>
    Array.isArray(list) && list.every((item) => keys.every((key) => typeof item?.[key] === 'string'));
  if (summary && hasText(summary.columns, 'name', 'unit') && hasText(summary.parts, 'name', 'stem')) return summary;
  throw new InputError(`${path} is damaged; run the case again`);
}

export function readRun(folder: string): StoredRun {
  const summary = readSummary(folder);
  const path = join(folder, PROBES_FILE);
  // What follows the last newline is a row that is still being written.
  const lines = Buffer.from(readInput(path, MOST_TEXT_BYTES)).toString().split('\n').slice(1, -1);
  const rows = lines.map((line) => line.split(',').map(Number));
  const bad = rows.findIndex((row) => row.length !== summary.columns.length + 1 || !row.every(Number.isFinite));
  if (bad >= 0) throw new InputError(`${path}:${bad + 2}: this row is not as the run wrote it; run the case again`);
  return {
    summary,
    time: rows.map(([time]) => time),
    column(name): number[] {
      const index = summary.columns.findIndex((column) => column.name === name);
      if (index < 0) throw new InputError(`${path} has no column "${name}"`);
      return rows.map((row) => row[index + 1]);
    },
    frame(name, index): Grid {
      const part = summary.parts.find((candidate) => candidate.name === name);
      if (!part) throw new InputError(`${folder} has no frames of "${name}"`);
      const file = join(folder, frameFile(part, index));
      return decodeGrid(readInput(file, 2 * LIMITS.meshBytes), file);
    },
  };
}

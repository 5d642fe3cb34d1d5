import { type Dimension, siUnit } from '@hydroflex/common/dimensions';
import { InputError } from '@hydroflex/common/errors';
import type { Column } from './column.ts';
import { columnFactor, doubtOf } from './column-unit.ts';
import type { Table } from './table.ts';

/** A quantity against time, in SI units. */
export interface Series {
  readonly time: readonly number[];
  readonly value: readonly number[];
}

export interface TableSeries extends Series {
  /** The line of the file on which each point stands. */
  readonly lines: readonly number[];
  /** What was assumed in reading it, and may be wrong. The caller tells the user. */
  readonly warnings: readonly string[];
}

/**
 * `column` against the table's first, in order of time, without the rows in which its cell is empty. Its values are
 * converted to the SI unit that is `wanted`, or to that of a dimension.
 */
export function seriesOf(table: Table, column: Column, wanted: Dimension | { readonly unit: string }): TableSeries {
  const [si, dimension] = typeof wanted === 'string' ? [siUnit(wanted), wanted] : [wanted.unit];
  const [clock] = table.columns;
  const [timeFactor, factor] = [columnFactor(table, clock, 's', 'time'), columnFactor(table, column, si, dimension)];
  const [time, value] = [clock.values, column.values];
  const rows = table.lines.map((_, row) => row).filter((row) => !Number.isNaN(value[row]));
  const untimed = rows.find((row) => Number.isNaN(time[row]));
  if (untimed !== undefined) throw new InputError(`${table.name}:${table.lines[untimed]}: this row has no time`);
  rows.sort((a, b) => time[a] - time[b]);
  return {
    time: rows.map((row) => time[row] * timeFactor),
    value: rows.map((row) => value[row] * factor),
    lines: rows.map((row) => table.lines[row]),
    warnings: [...table.warnings, doubtOf(table, clock, 's') ?? [], doubtOf(table, column, si) ?? []].flat(),
  };
}

/** The index of the interval of increasing `times` that holds `time`; the first or last one beyond the ends. */
export function intervalAt(times: readonly number[], time: number): number {
  let [low, high] = [0, times.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (times[middle] <= time) low = middle;
    else high = middle;
  }
  return low;
}

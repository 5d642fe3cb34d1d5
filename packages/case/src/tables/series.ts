import type { Dimension } from '@hydroflex/common/dimensions';
import { InputError, messageOf } from '@hydroflex/common/errors';
import { unitFactor } from '../units.ts';
import type { Column, Table } from './table.ts';

/** A quantity against time, in SI units. */
export interface Series {
  readonly time: readonly number[];
  readonly value: readonly number[];
}

/** A column in SI units. Without a `dimension`, any unit is taken. */
export function valuesInSi(table: Table, column: Column, dimension?: Dimension): Float64Array {
  try {
    const factor = column.unit === undefined ? 1 : unitFactor(column.unit, dimension);
    return column.values.map((value) => value * factor);
  } catch (error) {
    throw new InputError(`${table.name}: in the heading "${column.title}", ${messageOf(error)}`);
  }
}

/** `column` against the table's first, in order of time, without the rows in which its cell is empty. */
export function seriesOf(table: Table, column: Column, dimension?: Dimension): Series & { lines: number[] } {
  const time = valuesInSi(table, table.columns[0], 'time');
  const value = valuesInSi(table, column, dimension);
  const rows = table.lines.map((_, row) => row).filter((row) => !Number.isNaN(value[row]));
  const untimed = rows.find((row) => Number.isNaN(time[row]));
  if (untimed !== undefined) throw new InputError(`${table.name}:${table.lines[untimed]}: this row has no time`);
  rows.sort((a, b) => time[a] - time[b]);
  return {
    time: rows.map((row) => time[row]),
    value: rows.map((row) => value[row]),
    lines: rows.map((row) => table.lines[row]),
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

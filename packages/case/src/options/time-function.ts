import type { Dimension } from '@hydroflex/common/dimensions';
import { InputError, RunError } from '@hydroflex/common/errors';
import { LIMITS } from '@hydroflex/common/limits';
import type { CaseFile } from '../case-file.ts';
import { compileExpression, type TimeFunction } from '../expression.ts';
import { smoothCurve } from '../interpolation.ts';
import type { TimeValue } from '../schema/time-value.ts';
import { seriesOf } from '../tables/series.ts';
import { findColumn, parseTable } from '../tables/table.ts';

/** An expression is tried at this many times before the run. */
const SAMPLES = 1000;

function tabulated(input: CaseFile, spec: Exclude<TimeValue, number | string>, dimension?: Dimension): TimeFunction {
  const table = parseTable(input.read(spec.table, LIMITS.tableBytes), spec.table);
  const values = table.columns.slice(1);
  const names = values.map((column, k) => column.name || String(k + 2));
  if (spec.column === undefined && values.length !== 1) {
    throw new InputError(
      `${spec.table} has ${values.length} columns besides time; pick one with "column": ${names.join(', ')}`,
    );
  }
  const column = spec.column === undefined ? values[0] : findColumn(table, spec.column);
  const series = seriesOf(table, column, dimension);
  if (series.time.length < 2) throw new InputError(`${spec.table} needs two rows or more`);
  const stall = series.lines.findIndex(
    (line, k) => k > 0 && (series.time[k] === series.time[k - 1] || line < series.lines[k - 1]),
  );
  if (stall > 0) {
    throw new InputError(
      `${spec.table}:${series.lines[stall]}: time must increase from row to row; sort the rows, and remove repeats`,
    );
  }
  return smoothCurve(series);
}

/** Compiles the value at `key` once. A fault in it is recorded in `input`. */
export function timeFunction(input: CaseFile, key: string, spec: TimeValue, dimension?: Dimension): TimeFunction {
  if (typeof spec === 'number') return () => spec;
  const compute = input.attempt(key, () => {
    if (typeof spec !== 'string') return tabulated(input, spec, dimension);
    const expression = compileExpression(spec);
    for (let k = 0; k <= SAMPLES; k++) {
      const time = (k / SAMPLES) * (input.data.time?.end ?? 1);
      if (!Number.isFinite(expression(time)))
        throw new InputError(`is ${expression(time)} at t = ${time} s; guard it with "? :"`);
    }
    return expression;
  });
  if (!compute) return () => 0;
  return (time) => {
    // A solver that differences the motion looks just before the start, where an expression need not be defined.
    const value = compute(Math.max(0, time));
    if (Number.isFinite(value)) return value;
    throw new RunError(`${key} is ${value} at t = ${time} s; guard it with "? :"`);
  };
}

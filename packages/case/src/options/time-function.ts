import type { Dimension } from '@hydroflex/common/dimensions';
import { InputError, RunError } from '@hydroflex/common/errors';
import type { CaseFile } from '../case-file.ts';
import { doubtsOfAngles, doubtsOfExpression } from '../checks/time-values.ts';
import { compileExpression, type TimeFunction } from '../expression.ts';
import { smoothCurve } from '../interpolation.ts';
import type { TimeValue } from '../schema/time-value.ts';
import { seriesOf } from '../tables/series.ts';
import { findColumn } from '../tables/table.ts';

/** An expression is tried at this many times before the run. */
const SAMPLES = 1000;

/** In a static analysis `t` is the load factor. */
const endOf = ({ data }: CaseFile): number => (data.analysis.type === 'static' ? 1 : (data.time?.end ?? 1));

function tabulated(
  input: CaseFile,
  key: string,
  spec: Exclude<TimeValue, number | string>,
  dimension: Dimension,
): TimeFunction {
  const table = input.table(spec.table, spec.sheet);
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
  const doubts = dimension === 'angle' && column.unit === undefined ? doubtsOfAngles(series.value, spec.table) : [];
  const end = endOf(input);
  if (series.time[0] >= end)
    doubts.push(`${spec.table} starts at ${series.time[0]} s, after the run has ended, so its first value is held`);
  for (const warning of [...series.warnings, ...doubts]) input.warn(key, warning);
  return smoothCurve(series);
}

/** Compiles the value at `key` once. A fault in it is recorded in `input`. */
export function timeFunction(input: CaseFile, key: string, spec: TimeValue, dimension: Dimension): TimeFunction {
  if (typeof spec === 'number') return () => spec;
  const compute = input.attempt(key, () => {
    if (typeof spec !== 'string') return tabulated(input, key, spec, dimension);
    const expression = compileExpression(spec, dimension);
    const end = endOf(input);
    for (let k = 0; k <= SAMPLES; k++) {
      const time = (k / SAMPLES) * end;
      if (!Number.isFinite(expression(time)))
        throw new InputError(`is ${expression(time)} at t = ${time} s; guard it with "? :"`);
    }
    for (const doubt of doubtsOfExpression(spec, expression, end, dimension)) input.warn(key, doubt);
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

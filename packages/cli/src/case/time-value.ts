import { z } from 'zod';
import { InputError, RunError } from '../errors.ts';
import { seriesOf } from '../files/series.ts';
import { findColumn, parseTable } from '../files/table.ts';
import { LIMITS } from '../limits.ts';
import type { CaseFile } from './case-file.ts';
import { compileExpression, type TimeFunction } from './expression.ts';
import { smoothCurve } from './interpolation.ts';
import { type Dimension, parseQuantity } from './units.ts';
import { byShape, file, isMap, name, parsed, quantity } from './values.ts';

/** A constant, an expression in `t`, or a column of a table. */
export type TimeValue = number | string | { readonly table: string; readonly column?: string };

const table = z.strictObject({ table: file, column: name.optional() });
const SAMPLES = 1000;

function constantOrExpression(text: string, dimension?: Dimension): TimeValue {
  try {
    return parseQuantity(text, dimension);
  } catch (unitError) {
    try {
      compileExpression(text);
      return text;
    } catch (expressionError) {
      throw /^[-+\d.e]+\s*[a-z°]+$/i.test(text.slice(0, 60)) ? unitError : expressionError;
    }
  }
}

export const timeValue = (dimension?: Dimension): z.ZodType<TimeValue> =>
  byShape((value): z.ZodType<TimeValue> => {
    if (isMap(value)) return table;
    if (typeof value !== 'string') return quantity(dimension);
    return parsed('an expression', () => constantOrExpression(value, dimension));
  });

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

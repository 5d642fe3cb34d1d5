import { InputError } from '@hydroflex/common/errors';
import { suggest } from '@hydroflex/common/suggest';
import { decodeText } from '@hydroflex/common/text';
import { type Grid, quantityIn, type Row } from './cells.ts';
import { type Column, columnOf } from './column.ts';
import { isTimeUnit } from './header.ts';
import { isTimeName } from './heading.ts';
import { layoutOf } from './layout.ts';
import { gridOfText } from './text.ts';

export interface Table {
  readonly name: string;
  /** The first column is the time. */
  readonly columns: readonly Column[];
  /** The line of the file on which each row stands. */
  readonly lines: readonly number[];
  /** Titles and remarks, which may mention a unit. */
  readonly notes: readonly Row[];
  /** What was assumed in reading it, and may be wrong. */
  readonly warnings: readonly string[];
}

const GROUPED = /^[-+]?[1-9]\d{0,2},\d{3}$/;
const COUNTER = /^(#|n|no\.?|nr\.?|id|index|row|samples?|frames?|scan|step)$/i;

/** Refuses a file in which a comma or a point could equally group thousands. */
function checkDecimalMarks(rows: readonly Row[], name: string, delimiter?: string): void {
  const first = (test: (cell: string) => boolean): Row | undefined => rows.find(({ cells }) => cells.some(test));
  const hasComma = (cell: string): boolean => cell.includes(',') && !!quantityIn(cell)?.digits.includes(',');
  const comma = first(hasComma);
  if (!comma) return;
  const point = first((cell) => cell.includes('.') && !!quantityIn(cell)?.digits.includes('.'));
  const isDecimal = (cell: string): boolean => hasComma(cell) && !GROUPED.test(quantityIn(cell)?.digits ?? '');
  if (point || (delimiter !== ';' && !first(isDecimal))) {
    const cause = point ? `line ${point.line} has a decimal point` : 'it could be a decimal mark or group thousands';
    throw new InputError(
      `${name}:${comma.line}: the comma in "${comma.cells.find(hasComma)}" is ambiguous, since ${cause}; ` +
        'write every number with a decimal point and no thousands separator',
    );
  }
}

/** Returns the column that is named as the time. Failing that, it returns one whose values are times, or the first. */
function timeAmong(columns: readonly Column[]): Column {
  const named = columns.filter(({ name }) => isTimeName(name));
  const [first] = columns;
  const isNoTime = first && (first.unit !== undefined || first.title === '' || COUNTER.test(first.name));
  const timed = columns.find(({ unit, isClock }) => (isClock || isNoTime) && isTimeUnit(unit ?? ''));
  // T may be a temperature, a tension or a torque, so its name alone does not displace a first column that could be a time.
  const capital = named.find(({ unit }) => (unit === undefined ? isNoTime && !timed : isTimeUnit(unit)));
  const isFirstTime = first && (named.includes(first) || timed === first);
  return named.find(({ name }) => name !== 'T') ?? (isFirstTime ? first : (capital ?? timed ?? first));
}

export function tableOf(grid: Grid, name: string): Table {
  const layout = layoutOf(grid, name);
  const { header, rows, skipped } = layout;
  checkDecimalMarks(rows, name, grid.delimiter);
  const columns = header.columns.flatMap((_, k) => columnOf(layout, k, name) ?? []);
  const time = timeAmong(columns);
  // An unnamed column before a named time column holds row numbers.
  const others = columns.filter((column, k) => column !== time && !column.isClock && (k > 0 || column.title !== ''));
  if (others.length === 0) throw new InputError(`${name} has no column of values besides time`);
  const warnings = [
    ...skipped.map(({ line }) => `${name}:${line}: this row has no time, and is left out; start a remark with #`),
    ...(time.origin ? [`${name} has times of day, so ${time.origin} in its first row is taken as t = 0`] : []),
    ...(COUNTER.test(time.name) ? [`${name}: "${time.title}" is taken as the time; head the right column "time"`] : []),
  ];
  return { name, columns: [time, ...others], lines: rows.map(({ line }) => line), notes: header.notes, warnings };
}

/** Columns of numbers in a text file. docs/reference/units-and-tables.md lists the forms. */
export const parseTable = (bytes: Uint8Array, name: string): Table =>
  tableOf(gridOfText(decodeText(bytes, name), name), name);

/** A column besides the first, by its heading or its number, counted from 1. */
export function findColumn(table: Table, wanted: string): Column {
  const columns = table.columns.slice(1);
  const named = columns.filter(({ name, title, labels }) => [name, title, ...labels].includes(wanted));
  if (named.length > 1)
    throw new InputError(`${table.name} has ${named.length} columns "${wanted}"; give the whole heading, or a number`);
  const column = named[0] ?? columns.find((_, k) => String(k + 2) === wanted);
  if (column) return column;
  const names = columns.map(({ name }, k) => name || String(k + 2));
  throw new InputError(`${table.name} has no column "${wanted}"; ${suggest(wanted, names, 'its columns')}`);
}

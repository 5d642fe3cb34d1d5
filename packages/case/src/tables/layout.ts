// Tells a table's header from its data.
import { InputError } from '@hydroflex/common/errors';
import { LIMITS } from '@hydroflex/common/limits';
import { type Grid, isValue, type Row, valueCount, widthOf } from './cells.ts';
import { type Header, headerOf } from './header.ts';
import { isTimeName, parseHeading } from './heading.ts';

export interface Layout {
  readonly header: Header;
  readonly rows: readonly Row[];
  /** Rows with numbers that stand between the names and the data, and are left out. */
  readonly skipped: readonly Row[];
}

/** No more rows than this are read as a header, or as remarks. */
const MOST_HEADER_ROWS = 500;
/** This matches a damaged time in a row of data. Any other word without digits is taken for a heading. */
const SPOILT_TIME = /\p{N}|^(|#.*|=.*|nan|[-+]?inf(inity)?|n\/?a|null|-)$/iu;

/** The first column that holds values in most of the last rows that have any. */
function leadingColumn(rows: readonly Row[]): number {
  const sample = rows.slice(-MOST_HEADER_ROWS).filter(({ cells }) => valueCount(cells) > 0);
  const body = sample.slice(sample.length >> 1);
  const cells = body.at(-1)?.cells.slice(0, LIMITS.tableColumns) ?? [];
  const holdsValues = (k: number): boolean => 2 * body.filter((row) => isValue(row.cells[k])).length >= body.length;
  return Math.max(
    0,
    cells.findIndex((_, k) => holdsValues(k)),
  );
}

const namesTime = ({ cells }: Row): boolean =>
  valueCount(cells) === 0 && cells.length > 1 && cells.some((cell) => isTimeName(parseHeading(cell).name));

function startOf(rows: readonly Row[], lead: number, name: string): number {
  const isData = ({ cells }: Row): boolean => isValue(cells[lead]) && cells.length > 1;
  const first = rows.findIndex(isData);
  if (first < 0) throw new InputError(`${name} has no row with two numbers; give time, then values`);
  // A note such as "Rate,100,Hz" can pass for data, until the row that names the time shows where the table starts.
  const names = rows.slice(0, MOST_HEADER_ROWS).findIndex(namesTime);
  const isPreamble = names > first && rows.slice(first, names).filter(({ cells }) => valueCount(cells) > 1).length < 2;
  const start = isPreamble ? rows.findIndex((row, k) => k > names && isData(row)) : first;
  return start < 0 ? first : start;
}

function checkWidths(rows: readonly Row[], width: number, named: number, name: string, delimiter?: string): void {
  const expected = named || rows[0].cells.length;
  const odd = rows.find((row) => widthOf(row) > expected) ?? rows.find((row) => row.cells.length < width);
  if (!odd || delimiter === undefined) return;
  const remedy =
    delimiter === ',' ? 'with decimal commas, separate the cells by semicolons' : 'give each row the same cells';
  throw new InputError(
    `${name}:${odd.line}: this row has ${widthOf(odd)} cells, where ${Math.min(expected, width)} are expected; ${remedy}`,
  );
}

/** Counts a row's cells up to its last value, and so leaves out the notes that only some rows have. */
const valueWidthOf = ({ cells }: Row): number => cells.findLastIndex((cell) => isValue(cell)) + 1;

export function layoutOf({ rows: all, remarks, delimiter }: Grid, name: string): Layout {
  const lead = leadingColumn(all);
  const start = startOf(all, lead, name);
  const [above, rows] = [all.slice(0, start).slice(-MOST_HEADER_ROWS), all.slice(start)];
  const widest = (measure: (row: Row) => number): number => rows.reduce((most, row) => Math.max(most, measure(row)), 0);
  const width = widest(widthOf);
  if (width > LIMITS.tableColumns)
    throw new InputError(`${name} has more than ${LIMITS.tableColumns} columns; give each time a row`);
  const numbered = above.filter(({ cells }) => cells.length > 1 && valueCount(cells) > 0);
  const last = above.at(-1);
  if (last && numbered.includes(last) && SPOILT_TIME.test(last.cells[lead] ?? '')) {
    const cell = (last.cells[lead] ?? '').slice(0, 40);
    throw new InputError(`${name}:${last.line}: "${cell}" is not a number, so this row has no time`);
  }
  const early = remarks.filter(({ line }) => line < rows[0].line).slice(-MOST_HEADER_ROWS);
  const header = headerOf(above, early, width, delimiter === ' ');
  checkWidths(rows, widest(valueWidthOf), header.width, name, delimiter);
  const late = remarks.filter(({ line }) => line > rows[0].line).slice(0, MOST_HEADER_ROWS);
  const words = above.findLast((row) => widthOf(row) >= width && valueCount(row.cells) === 0);
  return {
    header: { ...header, notes: [...header.notes, ...late] },
    rows,
    skipped: numbered.filter((row) => words && row.line > words.line),
  };
}

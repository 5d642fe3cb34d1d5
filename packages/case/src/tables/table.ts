import { InputError } from '@hydroflex/common/errors';
import { suggest } from '@hydroflex/common/suggest';
import { decodeText } from '@hydroflex/common/text';
import { type Heading, parseHeading } from './heading.ts';
import { NUMBER, type Row, rowsOf } from './rows.ts';

export interface Column extends Heading {
  /** As written, before any unit is applied. NaN stands for an empty cell. */
  readonly values: Float64Array;
}

export interface Table {
  readonly name: string;
  /** Time is the first. */
  readonly columns: readonly Column[];
  /** The line of the file on which each row stands. */
  readonly lines: readonly number[];
}

const MISSING = /^(|nan|na|#?n\/a|null|-)$/i;
const GROUPED = /^[-+]?[1-9]\d{0,2},\d{3}$/;

/** Refuses a file in which a comma or a point could equally group thousands. */
function checkDecimalMarks(rows: readonly Row[], delimiter: string, name: string): void {
  const first = (test: (cell: string) => boolean): Row | undefined => rows.find(({ cells }) => cells.some(test));
  const hasComma = (cell: string): boolean => cell.includes(',') && NUMBER.test(cell);
  const comma = first(hasComma);
  if (!comma) return;
  const point = first((cell) => cell.includes('.') && NUMBER.test(cell));
  if (point || (delimiter !== ';' && !first((cell) => hasComma(cell) && !GROUPED.test(cell)))) {
    const cause = point ? `line ${point.line} has a decimal point` : 'it could be a decimal mark or group thousands';
    throw new InputError(
      `${name}:${comma.line}: the comma in "${comma.cells.find(hasComma)}" is ambiguous, since ${cause}; ` +
        'write every number with a decimal point and no thousands separator',
    );
  }
}

function numberIn(cell: string, line: number, name: string): number {
  if (MISSING.test(cell)) return Number.NaN;
  const value = NUMBER.test(cell) ? Number(cell.replace(',', '.').replaceAll('−', '-').replace(/d/i, 'e')) : Number.NaN;
  if (Number.isFinite(value)) return value;
  throw new InputError(
    `${name}:${line}: "${cell.slice(0, 40)}" is not a number; write plain numbers, with their unit in the header, ` +
      'and start a remark with #',
  );
}

/** Columns of numbers, as spreadsheets and instruments write them. docs/reference/case-file.md lists the forms. */
export function parseTable(bytes: Uint8Array, name: string): Table {
  const { delimiter, headings, rows, width } = rowsOf(decodeText(bytes, name), name);
  checkDecimalMarks(rows, delimiter, name);
  const columns = Array.from({ length: width }, (_, k) => k)
    // A column without a digit is empty, or holds notes.
    .filter((k) => rows.some(({ cells }) => /\d/.test(cells[k])))
    .map((k) => ({
      ...parseHeading(headings[k] ?? ''),
      values: Float64Array.from(rows, ({ cells, line }) => numberIn(cells[k], line, name)),
    }));
  const time = columns.find((column) => /^(t|time)$/i.test(column.name)) ?? columns[0];
  // What stands unnamed before a named time is the row's number.
  const others = columns.filter((column, k) => column !== time && (k > 0 || column.title !== ''));
  if (others.length === 0) throw new InputError(`${name} has no column of values besides time`);
  return { name, columns: [time, ...others], lines: rows.map(({ line }) => line) };
}

/** A column besides the first, by its heading or its number, counted from 1. */
export function findColumn(table: Table, wanted: string): Column {
  const columns = table.columns.slice(1);
  const column = columns.find(({ name, title }, k) => [name, title, String(k + 2)].includes(wanted));
  if (column) return column;
  const names = columns.map(({ name }, k) => name || String(k + 2));
  throw new InputError(`${table.name} has no column "${wanted}"; ${suggest(wanted, names, 'its columns')}`);
}

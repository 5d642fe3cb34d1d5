import { parse } from 'csv-parse/sync';
import { suggest } from '../case/suggest.ts';
import { InputError } from '../errors.ts';
import { type Heading, parseHeading } from './heading.ts';
import { decodeText } from './text.ts';

export interface Column extends Heading {
  /** As written, before any unit is applied. NaN stands for an empty cell. */
  readonly values: Float64Array;
}

export interface Table {
  readonly name: string;
  readonly columns: readonly Column[];
  /** The line of the file on which each row stands. */
  readonly lines: readonly number[];
}

interface Row {
  readonly line: number;
  readonly cells: string[];
}

const DELIMITERS = ['\t', ';', '|', ',', ' '];
/** A title and a header take no more lines than this. */
const MAX_PREAMBLE = 200;
const NUMBER = /^[-+−]?(\d+([.,]\d*)?|[.,]\d+)([ed][-+−]?\d+)?$/i;
const MISSING = /^(|nan|na|#?n\/a|null|-)$/i;
const GROUPED = /^[-+]?[1-9]\d{0,2},\d{3}$/;

function split(text: string, delimiter: string): string[] {
  if (delimiter === ' ') return text.trim().split(/\s+(?![[(])/);
  if (!text.includes('"')) return text.split(delimiter).map((cell) => cell.trim());
  try {
    const [cells] = parse(text, { delimiter, relax_quotes: true, ltrim: true, record_delimiter: '\n' }) as string[][];
    return cells.map((cell) => cell.trim());
  } catch {
    return [text];
  }
}

const numberCount = (cells: readonly string[]): number => cells.filter((cell) => NUMBER.test(cell)).length;
const isData = (cells: readonly string[]): boolean =>
  NUMBER.test(cells.find((cell) => cell !== '') ?? '') && numberCount(cells) >= 2;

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

const widthOf = ({ cells }: Row): number => cells.findLastIndex((cell) => cell !== '') + 1;

/** The last row above the data names the columns, or gives the units of the names in the row before it. */
function headingsOf(above: readonly Row[], width: number): string[] {
  const [names, last] = [above.at(-2), above.at(-1)];
  if (!last || widthOf(last) < 2) return [];
  const isUnits = /^[[(]?m?s(ec)?[\])]?$/.test(last.cells[0]) && names && widthOf(names) >= width;
  if (!isUnits) return last.cells;
  return names.cells.map((name, k) =>
    last.cells[k] ? `${name} [${last.cells[k].replace(/^[[(]|[\])]$/g, '')}]` : name,
  );
}

/** Columns of numbers, as spreadsheets and instruments write them. docs/case-file.md lists the forms. */
export function parseTable(bytes: Uint8Array, name: string): Table {
  const lines = decodeText(bytes, name)
    .split('\n')
    .map((text, index) => ({ text, line: index + 1 }))
    .filter(({ text }) => /[^\s,;|"]/.test(text) && !/^"?sep=/i.test(text));
  const isRemark = ({ text }: { text: string }): boolean => /^\s*(#|%|\/\/)/.test(text);
  const head = lines.filter((line) => !isRemark(line)).slice(0, MAX_PREAMBLE);
  const dataRows = DELIMITERS.map((mark) => head.filter(({ text }) => isData(split(text, mark))));
  // Semicolons and tabs come first: split at its decimal commas, a row can pass for data too.
  const best = dataRows.findIndex(
    ({ length }) => length > 0 && 2 * length > Math.max(...dataRows.map((rows) => rows.length)),
  );
  if (best < 0) throw new InputError(`${name} has no row with two numbers; give time in the first column, then values`);
  const delimiter = DELIMITERS[best];
  const cut = ({ text, line }: { text: string; line: number }): Row => ({
    line,
    cells: split(text.replace(/^\s*(#|%|\/\/)/, ''), delimiter),
  });
  const start = head.find((line) => {
    const { cells } = cut(line);
    return isData(cells) || (NUMBER.test(cells[0]) && cells.length > 1);
  })?.line as number;
  const rows = lines.filter((line) => line.line >= start && !isRemark(line)).map(cut);
  checkDecimalMarks(rows, delimiter, name);

  const width = rows.reduce((widest, row) => Math.max(widest, widthOf(row)), 0);
  const above = lines.filter(({ line }) => line < start);
  const plain = above.filter((line) => !isRemark(line)).map(cut);
  // Programs such as gnuplot and numpy write the header as a remark.
  const remarks = above.map(cut).filter((row) => widthOf(row) === width);
  const headings = headingsOf(plain.length > 0 ? plain : remarks, width);
  const expected = headings.length > 0 ? headings.length : rows[0].cells.length;
  const odd = rows.find((row) => widthOf(row) > expected || row.cells.length < width);
  if (odd) {
    throw new InputError(
      `${name}:${odd.line}: this row has ${widthOf(odd)} cells, where ${widthOf(odd) > expected ? expected : width} are expected` +
        (delimiter === ',' ? '; with decimal commas, separate the cells by semicolons' : ''),
    );
  }
  const columns = Array.from({ length: width }, (_, k) => ({
    ...parseHeading(headings[k] ?? ''),
    values: Float64Array.from(rows, ({ cells, line }) => numberIn(cells[k], line, name)),
  }));
  return {
    name,
    columns: columns.filter(({ values }) => values.some(Number.isFinite)),
    lines: rows.map(({ line }) => line),
  };
}

/** A column besides the first, by its heading or its number, counted from 1. */
export function findColumn(table: Table, wanted: string): Column {
  const columns = table.columns.slice(1);
  const column = columns.find(({ name, title }, k) => [name, title, String(k + 2)].includes(wanted));
  if (column) return column;
  const names = columns.map(({ name }, k) => name || String(k + 2));
  throw new InputError(`${table.name} has no column "${wanted}"; ${suggest(wanted, names, 'its columns')}`);
}

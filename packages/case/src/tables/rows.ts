import { InputError } from '@hydroflex/common/errors';
import { LIMITS } from '@hydroflex/common/limits';
import { parse } from 'csv-parse/sync';
import { isCommonUnit, parseHeading } from './heading.ts';

export interface Row {
  readonly line: number;
  readonly cells: string[];
}

/** A table's text, cut into cells. */
export interface Rows {
  readonly delimiter: string;
  /** Empty without a header. */
  readonly headings: readonly string[];
  readonly rows: readonly Row[];
  /** Cells in a row, without empty ones at the end. */
  readonly width: number;
}

export const NUMBER = /^[-+−]?(\d+([.,]\d*)?|[.,]\d+)([ed][-+−]?\d+)?$/i;

const DELIMITERS = ['\t', ';', '|', ',', ' '];
/** A title and a header take no more lines than this. */
const MAX_PREAMBLE = 200;
/** A spreadsheet's `#DIV/0!` is none. */
const REMARK = /^\s*(#(?![A-Z/0]+[!?]|N\/A)|%|\/\/)/;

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

const widthOf = ({ cells }: Row): number => cells.findLastIndex((cell) => cell !== '') + 1;

const TIME_UNIT = /^[[(]?([muµμ]?s|m?secs?|seconds?|min|minutes?|h|hours?)[\])]?$/i;
/** What stands where a time should, in a row that is no header: a word without digits would be a name. */
const SPOILT_TIME = /\p{N}|^(|#.*|nan|[-+]?inf(inity)?|n\/?a|null|-)$/iu;

/** The last row above the data names the columns, or gives their units, with or without names in the row before it. */
function headingsOf(above: readonly Row[], width: number, name: string): string[] {
  const [before, last] = [above.at(-2), above.at(-1)];
  if (!last || widthOf(last) < 2) return [];
  const names = before && widthOf(before) >= width ? before.cells : undefined;
  const [first] = last.cells;
  if (numberCount(last.cells) > 0 && (SPOILT_TIME.test(first) || (names && numberCount(names) === 0))) {
    throw new InputError(`${name}:${last.line}: "${first.slice(0, 40)}" is not a number, so this row has no time`);
  }
  if (!TIME_UNIT.test(first)) return last.cells;
  return (names ?? last.cells).map((cell, k) => {
    const unit = last.cells[k]?.replace(/^[[(]|[\])]$|^-$/g, '');
    if (!names) return isCommonUnit(unit) ? `[${unit}]` : cell;
    return unit && parseHeading(cell).unit !== unit ? `${cell} [${unit}]` : cell;
  });
}

function delimiterOf(lines: readonly string[], name: string): string {
  const counts = DELIMITERS.map((mark) => lines.filter((line) => isData(split(line, mark))).length);
  // Semicolons and tabs come first: split at its decimal commas, a row can pass for data too.
  const best = counts.findIndex((count) => 2 * count > Math.max(...counts));
  if (best >= 0) return DELIMITERS[best];
  throw new InputError(`${name} has no row with two numbers; give time, then values, with any units in the header`);
}

export function rowsOf(text: string, name: string): Rows {
  const contents = text.split('\n', LIMITS.tableRows + 1);
  if (contents.length > LIMITS.tableRows)
    throw new InputError(`${name} has more than ${LIMITS.tableRows} lines; thin it out`);
  const lines = contents
    .map((content, index) => ({
      content: content.replace(REMARK, ''),
      line: index + 1,
      isRemark: REMARK.test(content),
    }))
    .filter(({ content }) => /[^\s,;|"]/.test(content) && !/^"?sep=/i.test(content));
  const plain = lines.filter(({ isRemark }) => !isRemark);
  const delimiter = delimiterOf(
    plain.slice(0, MAX_PREAMBLE).map(({ content }) => content),
    name,
  );
  const cut = ({ content, line }: (typeof lines)[number]): Row => ({ line, cells: split(content, delimiter) });
  const all = plain.map(cut);
  const start = all.findIndex(({ cells }) => isData(cells) || (NUMBER.test(cells[0]) && cells.length > 1));
  const rows = all.slice(start);
  const width = rows.reduce((widest, row) => Math.max(widest, widthOf(row)), 0);
  if (width > LIMITS.tableColumns)
    throw new InputError(`${name} has more than ${LIMITS.tableColumns} columns; give each time a row`);
  // Programs such as gnuplot and numpy write the header as a remark.
  const remarks = lines
    .filter(({ line }) => line < rows[0].line)
    .map(cut)
    .filter((row) => widthOf(row) === width);
  const headings = headingsOf(
    start > 0 ? all.slice(0, start) : remarks.filter(({ cells }) => numberCount(cells) === 0),
    width,
    name,
  );
  const expected = headings.length || rows[0].cells.length;
  const odd = rows.find((row) => widthOf(row) > expected) ?? rows.find((row) => row.cells.length < width);
  if (!odd) return { delimiter, headings, rows, width };
  const remedy =
    delimiter === ',' ? 'with decimal commas, separate the cells by semicolons' : 'give each row the same cells';
  throw new InputError(
    `${name}:${odd.line}: this row has ${widthOf(odd)} cells, where ${Math.min(expected, width)} are expected; ${remedy}`,
  );
}

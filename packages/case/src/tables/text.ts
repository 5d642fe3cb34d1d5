// Cuts a text file into cells.
import { InputError } from '@hydroflex/common/errors';
import { LIMITS } from '@hydroflex/common/limits';
import { parse } from 'csv-parse/sync';
import { type Grid, type Row, valueCount } from './cells.ts';

interface Line {
  readonly line: number;
  readonly content: string;
  readonly isRemark: boolean;
}

const DELIMITERS = ['\t', ';', '|', ',', ' '];
/** The delimiter is chosen by this many lines from the start, and as many from the end. */
const SAMPLE_LINES = 200;
/** A quoted cell runs over no more lines than this. */
const MOST_CELL_LINES = 50;
/** This matches the start of a remark, but not a spreadsheet's error such as `#DIV/0!`. */
const REMARK = /^\s*(#(?![A-Z/0]+[!?]|N\/A)|%|\/\/)/;

function split(text: string, delimiter: string): string[] {
  if (delimiter === ' ') {
    const cells = text.match(/"[^"]*"|(?:[^\s[(]|\s?[[(][^\])]{0,60}[\])]|[[(])+/g) ?? [];
    return cells.map((cell) => cell.replace(/^"(.*)"$/, '$1').trim());
  }
  if (!text.includes('"')) return text.split(delimiter).map((cell) => cell.trim());
  try {
    const [cells] = parse(text, { delimiter, relax_quotes: true, ltrim: true, record_delimiter: '\n' }) as string[][];
    return cells.map((cell) => cell.trim());
  } catch {
    return [text];
  }
}

/** Tells whether cells are data. A cell such as "5 0" shows that the row was wrongly split at its decimal commas. */
const isData = (cells: readonly string[]): boolean =>
  valueCount(cells) >= 2 && !cells.some((cell) => /^\d+ +[-+]?\d+$/.test(cell));

function delimiterOf(lines: readonly Line[], name: string): string {
  const sample = [...lines.slice(0, SAMPLE_LINES), ...lines.slice(SAMPLE_LINES).slice(-SAMPLE_LINES)];
  const counts = DELIMITERS.map((mark) => sample.filter(({ content }) => isData(split(content, mark))).length);
  // Semicolons and tabs are tried first, because a row that is split at its decimal commas can also look like data.
  const best = counts.findIndex((count) => 2 * count > Math.max(...counts));
  if (best >= 0) return DELIMITERS[best];
  throw new InputError(`${name} has no row with two numbers; give time, then values, with any units in the header`);
}

const hasOddQuotes = (text: string): boolean => text.includes('"') && text.split('"').length % 2 === 0;

/** How many further lines belong to a quoted cell that this one leaves open. */
function continuationOf(contents: readonly string[], index: number): number {
  if (!hasOddQuotes(contents[index]) || !/(^|[,;\t|]) *"([^"]|"")*$/.test(contents[index])) return 0;
  const following = contents.slice(index + 1, index + MOST_CELL_LINES);
  const last = following.findIndex(hasOddQuotes);
  return last >= 0 && /^([^"]|"")*" *($|[,;\t|])/.test(following[last]) ? last + 1 : 0;
}

function linesOf(text: string, name: string): Line[] {
  const contents = text.split('\n', LIMITS.tableRows + 1);
  if (contents.length > LIMITS.tableRows)
    throw new InputError(`${name} has more than ${LIMITS.tableRows} lines; thin it out`);
  const lines: Line[] = [];
  for (let index = 0; index < contents.length; index++) {
    const isRemark = REMARK.test(contents[index]);
    const more = isRemark ? 0 : continuationOf(contents, index);
    const content = contents
      .slice(index, index + more + 1)
      .join(' ')
      .replace(REMARK, '');
    if (/[^\s,;|"]/.test(content) && !/^"?sep=/i.test(content)) lines.push({ content, line: index + 1, isRemark });
    index += more;
  }
  return lines;
}

export function gridOfText(text: string, name: string): Grid {
  const lines = linesOf(text, name);
  const plain = lines.filter(({ isRemark }) => !isRemark);
  const delimiter = delimiterOf(plain, name);
  const cut = ({ content, line }: Line): Row => ({ line, cells: split(content, delimiter) });
  return { delimiter, rows: plain.map(cut), remarks: lines.filter(({ isRemark }) => isRemark).map(cut) };
}

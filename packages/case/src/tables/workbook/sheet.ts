// The cells of one sheet of a workbook.
import { InputError } from '@hydroflex/common/errors';
import { LIMITS } from '@hydroflex/common/limits';
import { type Grid, isValue, type Row } from '../cells.ts';
import { visitXml } from './archive.ts';
import type { Format } from './formats.ts';

/** What all the sheets of a workbook share. */
export interface Shared {
  readonly strings: readonly string[];
  readonly formats: readonly (Format | undefined)[];
}

interface StoredCell {
  readonly column: number;
  readonly type?: string;
  readonly style?: string;
  value: string;
  hasFormula?: boolean;
}

/** The column of a reference such as `AB12`, counted from 0. */
const columnAt = (reference: string): number =>
  [...reference.replace(/\d+$/, '')].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;

function textOf({ type = 'n', style = '0', value, hasFormula }: StoredCell, { strings, formats }: Shared): string {
  if (value === '') return hasFormula && type !== 'str' ? '=…' : '';
  if (type === 's') return strings[Number(value)] ?? '';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  return type === 'n' ? (formats[Number(style)]?.(value) ?? value) : value;
}

/** A heading that is merged over several columns stands for each of them. */
function spread(row: Row | undefined, range: string): void {
  const [from, to] = range.split(':').map(columnAt);
  const text = row?.cells[from];
  if (!row || !text || isValue(text) || from === 0 || to > from + 100) return;
  for (let column = from + 1; column <= to; column++) row.cells[column] = text;
}

export function gridOfSheet(xml: readonly Uint8Array[] | undefined, shared: Shared, name: string): Grid {
  const rows = new Map<number, Row>();
  let [line, count] = [0, 0];
  let cell: StoredCell = { column: -1, value: '' };
  const store = (text: string): void => {
    const row = rows.get(line) ?? { line, cells: [] };
    count += Math.max(1, cell.column + 1 - row.cells.length);
    if (!(cell.column < LIMITS.tableColumns) || count > LIMITS.workbookCells) {
      const limits = `${LIMITS.tableColumns} columns or ${LIMITS.workbookCells} cells`;
      throw new InputError(`${name} has more than ${limits}; copy the table to a sheet of its own`);
    }
    while (row.cells.length < cell.column) row.cells.push('');
    row.cells[cell.column] = text;
    rows.set(line, row);
  };
  visitXml(xml, {
    open(tag, { r, t, s, ref }): void {
      if (tag === 'row') [line, cell] = [r ? Number(r) : line + 1, { column: -1, value: '' }];
      else if (tag === 'c') cell = { column: r ? columnAt(r) : cell.column + 1, type: t, style: s, value: '' };
      else if (tag === 'f') cell.hasFormula = true;
      else if (tag === 'mergeCell' && ref) spread(rows.get(Number(/\d+/.exec(ref))), ref);
    },
    text(text, tag): void {
      if (tag === 'v' || tag === 't') cell.value += text;
    },
    close(tag): void {
      const text = tag === 'c' ? textOf(cell, shared).replace(/\s+/g, ' ').trim() : '';
      if (text !== '') store(text);
    },
  });
  return gridOfRows([...rows.values()]);
}

/** Drops the empty columns to the left of the table, and sets its remarks apart. */
function gridOfRows(all: readonly Row[]): Grid {
  const isRemark = ({ cells }: Row): boolean => /^#\s/.test(cells.find((cell) => cell) ?? '');
  const data = all.filter(({ cells }) => cells.some((cell) => isValue(cell)));
  const margin = data.reduce(
    (least, { cells }) =>
      Math.min(
        least,
        cells.findIndex((cell) => cell !== ''),
      ),
    Infinity,
  );
  const isInMargin = ({ cells }: Row): boolean => cells.length <= margin;
  const trimmed = ({ line, cells }: Row): Row => {
    const inner = Array.from(cells.slice(margin), (cell) => cell ?? '');
    // A row of one cell would be taken for a title. An empty second cell keeps it as a time, or as the time's unit.
    return { line, cells: inner.length === 1 ? [...inner, ''] : inner };
  };
  return {
    rows: all.filter((row) => !isRemark(row) && !isInMargin(row)).map(trimmed),
    remarks: all.filter((row) => isRemark(row) || isInMargin(row)),
  };
}

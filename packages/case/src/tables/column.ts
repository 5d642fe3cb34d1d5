// The numbers in one column of a table.
import { InputError } from '@hydroflex/common/errors';
import { looksLikeUnit } from '../unit-names.ts';
import { CLOCK, DATE, MISSING, quantityIn, type Row } from './cells.ts';
import { clockTimes } from './clock.ts';
import type { ColumnHeader } from './header.ts';
import type { Layout } from './layout.ts';

export interface Column extends ColumnHeader {
  /** The values are as written, before any unit is applied. An empty cell is NaN. A damaged column throws when read. */
  readonly values: Float64Array;
  /** Its cells are times of the clock, and its values are seconds. */
  readonly isClock?: boolean;
  /** The time of day from which its seconds count. */
  readonly origin?: string;
}

/** What a number looks like, also after a spreadsheet or a typist has spoilt it. */
const NUMBER_LIKE = /^([-+−<>~]?\s*[.,]?\d|#|=)/;
const NOTES = /^(notes?|comments?|remarks?|labels?|events?|bemerkung(en)?|kommentar)$/i;

function numberIn(cell: string, line: number, name: string): number {
  if (MISSING.test(cell)) return Number.NaN;
  const value = Number(quantityIn(cell)?.digits.replace(',', '.').replaceAll('−', '-').replace(/d/i, 'e'));
  if (Number.isFinite(value)) return value;
  const remedy = cell.startsWith('=')
    ? 'the file holds no result of this formula; open it in a spreadsheet program, and save it again'
    : 'write plain numbers, with their unit in the header, and start a remark with #';
  throw new InputError(`${name}:${line}: "${cell.slice(0, 40)}" is not a number; ${remedy}`);
}

const filledCells = (rows: readonly Row[], k: number): string[] =>
  rows.map(({ cells }) => cells[k] ?? '').filter((cell) => !MISSING.test(cell));

/** The units that stand in the column's own cells, or in a column of units after it. */
function unitsInData(cells: readonly string[], next: readonly string[]): string[] {
  const beside = next.length > 0 && looksLikeUnit(next[0]) ? next : [];
  return [...new Set([...cells.flatMap((cell) => quantityIn(cell)?.unit ?? []), ...beside])].slice(0, 10);
}

/** Column `k`, unless it is empty, or holds notes or dates. */
export function columnOf({ header, rows }: Layout, k: number, name: string): Column | undefined {
  const [given, cells] = [header.columns[k], filledCells(rows, k)];
  const numbers = cells.filter((cell) => NUMBER_LIKE.test(cell)).length;
  if (numbers === 0 || 2 * numbers < cells.length || NOTES.test(given.name) || DATE.test(cells[0])) return undefined;
  if (CLOCK.test(cells[0])) {
    const { values, origin } = clockTimes(rows, k, [given.title, ...given.labels].join(), name);
    return { ...given, unit: 's', units: ['s'], values, origin, isClock: true };
  }
  const units = [...given.units, ...unitsInData(cells, filledCells(rows, k + 1))];
  let values: Float64Array | undefined;
  return {
    ...given,
    unit: units[0],
    units,
    get values(): Float64Array {
      values ??= Float64Array.from(rows, (row) => numberIn(row.cells[k] ?? '', row.line, name));
      return values;
    },
  };
}

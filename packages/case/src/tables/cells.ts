// What one cell of a table can hold.
import { looksLikeUnit } from '../unit-names.ts';

export interface Row {
  /** The line of the file, or the row of the sheet. */
  readonly line: number;
  readonly cells: string[];
}

/** A table's cells, before the header is told from the data. */
export interface Grid {
  /** This separates the cells of a text file. A workbook has no delimiter. */
  readonly delimiter?: string;
  readonly rows: readonly Row[];
  /** The rows that were marked as remarks, without their mark. */
  readonly remarks: readonly Row[];
}

const DIGITS = String.raw`[-+−]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[ed][-+−]?\d+)?`;
export const NUMBER = new RegExp(`^${DIGITS}$`, 'i');
const WITH_UNIT = new RegExp(String.raw`^(${DIGITS})\s*([\p{L}°].{0,30})$`, 'iu');
export const MISSING = /^(|nan|na|#?n\/a|null|-)$/i;

const DAY = String.raw`\d{1,4}[-./](?:\d{1,2}|[a-z]{3})[-./]\d{1,4}`;
export const DATE = new RegExp(`^${DAY}$`, 'i');
/** Its groups are the date, two or three fields, the fraction, AM or PM, and the zone. */
export const CLOCK = new RegExp(
  String.raw`^(?:(${DAY})[T ]+)?(\d+):(\d\d)(?::(\d\d))?([.,]\d+)? ?([ap]m)?(Z|[-+]\d\d:?\d\d)?$`,
  'i',
);

/** The number and the unit of a cell such as `2.5` or `2.5 mm`. */
export function quantityIn(cell: string): { digits: string; unit?: string } | undefined {
  if (NUMBER.test(cell)) return { digits: cell };
  const [, digits, unit] = WITH_UNIT.exec(cell) ?? [];
  return unit && looksLikeUnit(unit) ? { digits, unit } : undefined;
}

/** Whether a cell holds a number or a time of the clock. */
export const isValue = (cell = ''): boolean => quantityIn(cell) !== undefined || CLOCK.test(cell);

export const valueCount = (cells: readonly string[]): number => cells.filter((cell) => isValue(cell)).length;

/** The cells of a row, without empty ones at the end. */
export const widthOf = ({ cells }: Row): number => cells.findLastIndex((cell) => cell !== '') + 1;

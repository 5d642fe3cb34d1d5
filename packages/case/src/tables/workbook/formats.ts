// A workbook stores a time as a number of days. Only the cell's number format tells it from any other number.
import { looksLikeUnit } from '../../unit-names.ts';
import { visitXml } from './archive.ts';

/** Writes a stored number as a table in text would have it. */
export type Format = (stored: string) => string;

/** The numbers of the built-in formats, from ECMA-376 part 1, 18.8.30. */
const BUILT_IN_DATES = [14, 15, 16, 17];
const BUILT_IN_TIMES = [18, 19, 20, 21, 22, 45, 46, 47];
/** The days from a workbook's day 0 to 1 January 1970. Only differences of dates are used, so 1904's system fits too. */
const UNIX_EPOCH = 25_569;

const dateOf = (days: number): string => new Date((days - UNIX_EPOCH) * 864e5).toISOString().slice(0, 10);

const asClock: Format = (stored) => {
  const days = Number(stored);
  if (!(days >= 0 && days < 3e6)) return `#${stored} days`;
  // With a date in front, 15 digits resolve only a tenth of a millisecond.
  const [hasDate, digits] = days > 366 ? [true, 4] : [false, 9];
  const [whole, fraction] = (days * 86_400).toFixed(digits).split('.');
  const seconds = hasDate ? Number(whole) % 86_400 : Number(whole);
  const fields = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((part) =>
    `${Math.floor(part)}`.padStart(2, '0'),
  );
  return `${hasDate ? `${dateOf(Math.floor(Number(whole) / 86_400))} ` : ''}${fields.join(':')}.${fraction}`;
};

const asDate: Format = (stored) => (/^\d{1,6}$/.test(stored) ? dateOf(Number(stored)) : asClock(stored));

function formatOf(id: number, code = ''): Format | undefined {
  const [first] = code.slice(0, 200).split(';');
  const literals = /"([^"]*)"|\\(.)/g;
  const fields = first.replace(literals, '').replace(/\[(?![hms]+\])[^\]]*\]|general|[_*]./gi, '');
  if (BUILT_IN_TIMES.includes(id) || /[hs]/i.test(fields)) return asClock;
  if (BUILT_IN_DATES.includes(id) || /[dy]/i.test(fields)) return asDate;
  // A format such as 0.0 "mm" shows a unit after each number.
  const unit = Array.from(first.matchAll(literals), (match) => match[1] ?? match[2])
    .join('')
    .trim();
  return looksLikeUnit(unit) ? (stored) => `${stored} ${unit}` : undefined;
}

/** The format of each style of cell, where it matters. */
export function formatsOf(styles?: readonly Uint8Array[]): (Format | undefined)[] {
  const codes = new Map<string, string>();
  const formats: (Format | undefined)[] = [];
  let isOfCells = false;
  visitXml(styles, {
    open(tag, { numFmtId, formatCode }): void {
      if (tag === 'numFmt') codes.set(numFmtId, formatCode);
      else if (tag === 'cellXfs') isOfCells = true;
      else if (tag === 'xf' && isOfCells) formats.push(formatOf(Number(numFmtId), codes.get(numFmtId)));
    },
    close(tag): void {
      if (tag === 'cellXfs') isOfCells = false;
    },
  });
  return formats;
}

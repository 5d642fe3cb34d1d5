// Times of the clock, with or without a date, as seconds.
import { InputError } from '@hydroflex/common/errors';
import { CLOCK, MISSING, type Row } from './cells.ts';

const [HOUR, DAY] = [3600, 86_400];

/** Returns the seconds between two dates. Only year-month-day and the dotted day.month.year are unambiguous. */
function secondsBetween(first: string, date: string): number {
  if (date === first) return 0;
  const [from, to] = [first, date.replaceAll('/', '-')].map((text) =>
    /^\d{4}\D|\./.test(text) ? text.split(/\D/).map(Number) : [],
  );
  const utc = (parts: number[]): number => {
    const [year, month, day] = parts[0] > 31 ? parts : parts.toReversed();
    return Date.UTC(year, month - 1, day) / 1000;
  };
  return utc(to) - utc(from);
}

/** The seconds in column `k`. A time of day counts from the first row; a stopwatch's reading stands as it is. */
export function clockTimes(
  rows: readonly Row[],
  k: number,
  header: string,
  name: string,
): { values: Float64Array; origin?: string } {
  let first: { date?: string; whole: number; fraction: number; cell: string } | undefined;
  let [days, previous] = [0, 0];
  const isTimeOfDay = (): boolean => first !== undefined && (first.date !== undefined || first.whole >= HOUR);
  const values = Float64Array.from(rows, ({ cells, line }) => {
    const cell = cells[k] ?? '';
    if (MISSING.test(cell)) return Number.NaN;
    const refuse = (problem: string): InputError =>
      new InputError(`${name}:${line}: "${cell.slice(0, 40)}" ${problem}`);
    const [, date, a, b, c, decimals, half] = CLOCK.exec(cell) ?? [];
    if (a === undefined || Number(b) > 59 || Number(c) > 60) throw refuse('is not a time such as 00:01:02.5');
    const hasHours = c !== undefined || (decimals === undefined && /h:mm/i.test(header));
    if (!hasHours && decimals === undefined && !/m:ss/i.test(header))
      throw refuse('could be hours and minutes, or minutes and seconds; write it as hh:mm:ss');
    const hours = half ? (Number(a) % 12) + (/p/i.test(half) ? 12 : 0) : Number(a);
    let whole = hasHours ? hours * HOUR + Number(b) * 60 + Number(c ?? 0) : Number(a) * 60 + Number(b);
    const fraction = Number(decimals?.replace(',', '.') ?? 0);
    first ??= { date, whole, fraction, cell };
    if (date !== undefined) whole += secondsBetween(first.date ?? '', date);
    else if (isTimeOfDay() && whole < previous - DAY / 2) days++;
    if (Number.isNaN(whole)) throw refuse('has a date whose day and month are unclear; write it as 2024-01-31');
    previous = whole;
    const seconds = isTimeOfDay() ? whole + days * DAY - first.whole + (fraction - first.fraction) : whole + fraction;
    return Number(seconds.toFixed(9));
  });
  return { values, origin: isTimeOfDay() ? first?.cell : undefined };
}

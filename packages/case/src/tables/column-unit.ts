// A column's unit is read, refused or warned of. It is never dropped.
import type { Dimension } from '@hydroflex/common/dimensions';
import { InputError } from '@hydroflex/common/errors';
import { looksLikeUnit } from '../unit-names.ts';
import { factorTo, splitQuantity, unitFault } from '../units.ts';
import type { Column } from './column.ts';
import { mayHoldUnit, scaleIn, unitsMentionedIn } from './heading.ts';
import type { Table } from './table.ts';

/** The endings of `level at 300 mm` and `water-in` need not be units. */
const UNSURE_ENDING = /([\s=@][\d.,]+ \p{L}+|(?<! in)[\s_.-]in)$/iu;

/** A unit may start with a factor, as `0.1 mm` and `10^-3 m` do. */
function factorOf(unit: string, si: string): number | undefined {
  const scaled = splitQuantity(unit);
  if (!scaled || !looksLikeUnit(scaled.unit)) return factorTo(unit, si);
  const factor = factorTo(scaled.unit, si);
  return factor && factor * scaled.number;
}

/** Tells whether a column's unit converts to `si`. A column without a unit always suits. */
export const suits = ({ unit }: Column, si: string): boolean => unit === undefined || factorOf(unit, si) !== undefined;

/** What the column's numbers are multiplied by to give the SI unit `si`. */
export function columnFactor(table: Table, column: Column, si: string, dimension?: Dimension): number {
  const refuse = (problem: string): InputError =>
    new InputError(`${table.name}: in the column "${column.title.slice(0, 60)}", ${problem}`);
  const factors = column.units.map((unit) => {
    const factor = factorOf(unit, si);
    if (factor === undefined) throw refuse(unitFault(unit, si, dimension));
    return factor;
  });
  const odd = factors.findIndex((factor) => Math.abs(factor / factors[0] - 1) > 1e-12);
  if (odd > 0) throw refuse(`the unit is both "${column.units[0]}" and "${column.units[odd]}"; give only one`);
  return factors[0] ?? 1;
}

/**
 * Returns a lone word under a column's name, which may be an unknown unit. If the time column has a label too, a
 * capitalised word is taken for the name of a sensor.
 */
function loneWordOf({ columns: [time] }: Table, column: Column): string | undefined {
  const words = column.labels.filter((label) => /^[^\s\d]+$/.test(label));
  if (column === time) return words.find((word) => /^[[(]/.test(word));
  return words.find((word) => time.labels.length === 0 || !/^\p{Lu}/u.test(word));
}

/** A warning if the table has text that may be the column's unit or factor, and was not understood as one. */
export function doubtOf(table: Table, column: Column, si: string): string | undefined {
  const remedy = `give its unit in brackets, as in "${column.name.split(' ')[0] || 'value'} [${si}]"`;
  const shown = `${table.name}: the column "${column.title.slice(0, 60)}"`;
  const texts = [column.name, ...column.labels];
  const scaled = texts.find(scaleIn);
  if (scaled) return `${shown} seems to have a factor in "${scaled}", which is not applied; ${remedy}`;
  if (column.unit !== undefined) {
    const isUnsure = column.units.length === 1 && UNSURE_ENDING.test(column.title) && factorOf(column.unit, si) !== 1;
    return isUnsure ? `${shown} is read in ${column.unit}, which may be only a part of its name; ${remedy}` : undefined;
  }
  const mentionsAnother = (text: string): boolean =>
    unitsMentionedIn(text).some((unit) => (factorTo(unit, si) ?? factorTo(unit.toLowerCase(), si) ?? 1) !== 1);
  const notes = table.notes.map(({ cells }) => cells.join(' ').trim());
  const suspect = texts.find(mayHoldUnit) ?? loneWordOf(table, column) ?? [...texts, ...notes].find(mentionsAnother);
  return suspect && `${shown} is read in ${si}, but "${suspect.slice(0, 60)}" may give another unit; ${remedy}`;
}

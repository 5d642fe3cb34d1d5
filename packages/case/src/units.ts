import { type Dimension, siUnit, UNITS } from '@hydroflex/common/dimensions';
import { InputError } from '@hydroflex/common/errors';
import type { Unit } from 'mathjs';
import { parseUnit } from './mathjs.ts';
import { ambiguityOf, plainSigns, SYMBOLS, spellUnit, wordsOfUnit } from './unit-names.ts';

/** Most cases use only these units, and so start without loading the unit system of mathjs. */
const COMMON = new Map([
  ['mm in m', 1e-3],
  ['ms in s', 1e-3],
  ['MPa in Pa', 1e6],
  ['GPa in Pa', 1e9],
  ['g in m/s^2', 9.80665],
]);

/** mathjs reads `Mm` as megametres and `Ms` as megaseconds, but in a case they are typing mistakes. */
const OUTLANDISH = /^[MGTPEZYRQafzyrq](m|s|rad|deg)$/;

/** Returns the quantity 1 `unit`, if the unit is known and unambiguous. */
function oneOf(unit: string): Unit | undefined {
  if (unit.length > 50 || ambiguityOf(unit)) return undefined;
  if (wordsOfUnit(unit).some((word) => OUTLANDISH.test(word) && word !== 'mrad')) return undefined;
  try {
    const one = parseUnit(`1 ${spellUnit(unit)}`);
    return one.units.length > 0 ? one : undefined;
  } catch {
    return undefined;
  }
}

/** What a number in `unit` is multiplied by to give the SI unit `si`. Undefined if the one does not convert to the other. */
export function factorTo(unit: string, si: string): number | undefined {
  const common = unit === si ? 1 : COMMON.get(`${unit} in ${si}`);
  if (common) return common;
  const [one, target] = [oneOf(unit), oneOf(si)];
  return one && target && one.equalBase(target) ? one.value : undefined;
}

/** The unit that was probably meant: the same in other capitals, or a force in place of a mass. */
function likelyUnit(unit: string, si: string): string | undefined {
  const recased = unit.replace(/\p{L}+/gu, (word) => {
    const alike = [...SYMBOLS, 'Nm', 'kNm', 'kn'].filter((symbol) => symbol.toLowerCase() === word.toLowerCase());
    return alike.find((symbol) => symbol !== word) ?? word;
  });
  return [recased, unit.replace(/\b(lb|kg|t)s?\b/, '$1f')].find((guess) => factorTo(guess, si) !== undefined);
}

/** Why `unit` does not convert to `si`, and what to write. */
export function unitFault(unit: string, si: string, dimension?: Dimension): string {
  const shown = `"${unit.slice(0, 60)}"`;
  const ambiguity = ambiguityOf(unit.slice(0, 60));
  if (ambiguity) return `${shown} is ambiguous: ${ambiguity}`;
  const guess = likelyUnit(unit.slice(0, 60), si);
  const remedy = guess
    ? `did you mean "${guess}"?`
    : `use one such as ${dimension ? UNITS[dimension].join(' or ') : si}`;
  if (!oneOf(unit)) return `${shown} is not a known unit; ${remedy}`;
  if (!dimension) return `${shown} does not convert to ${si}; ${remedy}`;
  return `${shown} is not a unit of ${dimension}; ${remedy}`;
}

/** What a number in `unit` is multiplied by to give SI. */
export function unitFactor(unit: string, dimension: Dimension): number {
  const factor = factorTo(unit, siUnit(dimension));
  if (factor !== undefined) return factor;
  throw new InputError(unitFault(unit, siUnit(dimension), dimension));
}

const DECIMAL = String.raw`(?:\d+(?:\.\d*)?|\.\d+)`;
const POWER_OF_TEN = new RegExp(String.raw`^([-+]?)(?:(${DECIMAL})\s*[x×*·⋅]\s*)?10\s*\^\s*\(?([-+]?\d+)\)?`);
const QUANTITY = new RegExp(String.raw`^([-+]?${DECIMAL}(?:e[-+]?\d+)?)(?:\s*/\s*(${DECIMAL}))?\s*(.*)$`, 'is');

/** The number with which text starts, such as `1e-6`, `2 × 10^-6` or `3/8`, and what follows it. */
export function splitQuantity(text: string): { number: number; unit: string } | undefined {
  const plain = plainSigns(text.trim()).replace(
    POWER_OF_TEN,
    (_, sign, digits = 1, power) => `${sign}${digits}e${power}`,
  );
  const [, digits, divisor = 1, unit] = QUANTITY.exec(plain) ?? [];
  return digits === undefined ? undefined : { number: Number(digits) / Number(divisor), unit };
}

/** The SI value of text such as `4 mm`, `4mm` or `1e-6`. Without a `dimension` it must be a pure number. */
export function parseQuantity(text: string, dimension?: Dimension): number {
  const shown = `"${text.slice(0, 60)}"`;
  const { number, unit } = splitQuantity(text) ?? {};
  if (number === undefined || unit === undefined) {
    throw new InputError(
      `${shown} is not a number${dimension ? `; write one such as 2 or "2 ${siUnit(dimension)}"` : ''}`,
    );
  }
  if (/^,\d/.test(unit))
    throw new InputError(`${shown} has a comma; write a decimal point, and no thousands separator`);
  if (unit === '') return number;
  if (!dimension) throw new InputError(`${shown} must be a pure number, without a unit`);
  // The product is rounded, so that "9 mm" is the same double as 0.009.
  return Number((number * unitFactor(unit, dimension)).toPrecision(15));
}

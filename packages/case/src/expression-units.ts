// Units inside an expression, as in `20 mm * sin(30 rpm * t)`.
import { type Dimension, siUnit } from '@hydroflex/common/dimensions';
import { InputError } from '@hydroflex/common/errors';
import { looksLikeUnit, plainSigns } from './unit-names.ts';
import { factorTo, unitFault } from './units.ts';

/**
 * This matches a number and the unit after it, which may be divided by a time, length or area. It skips function names.
 */
const NUMBER_AND_WORD =
  /(?<![\w.])((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*((?!e[-+]?\d)\p{L}+(?: m\b)?(?:\/(?:m?s|min|h|[cm]?m)\b(?:\^\d)?)?)(?![\p{L}\d]|\s*\()/giu;

/** Times, frequencies and angles may stand in any expression, as may the value's own unit and its rates. */
function siUnitsIn(dimension?: Dimension): string[] {
  const own = dimension ? ['', '/s', '/s^2'].map((rate) => siUnit(dimension) + rate) : [];
  return [...own, 's', '1/s', 'rad', 'rad/s'];
}

/** The same expression in SI numbers. `deg` stays, because it is a constant of every expression. */
export function withoutUnits(expression: string, dimension?: Dimension): string {
  const text = plainSigns(expression)
    .replaceAll('°', ' deg ')
    .replace(/ deg \//g, ' deg/')
    .replace(/[×·⋅]/g, '*');
  return text.replace(NUMBER_AND_WORD, (written, number: string, unit: string, offset: number) => {
    if (unit === 'deg' || !looksLikeUnit(unit)) return written;
    const targets = siUnitsIn(dimension);
    const factor = targets.map((si) => factorTo(unit, si)).find((found) => found !== undefined);
    if (factor === undefined) throw new InputError(unitFault(unit, targets[0], dimension));
    if (/(\d\s*\/|\^)\s*[-+]?\s*$/.test(text.slice(0, offset))) {
      throw new InputError(`it is unclear what "${unit}" belongs to; put brackets around the number and its unit`);
    }
    return `(${Number((Number(number) * factor).toPrecision(15))})`;
  });
}

/** Whether an expression is an angle in degrees, times nothing but `t` and functions, as `5 deg * sin(t)` is. */
export function isAngle(expression: string): boolean {
  let outer = expression.replaceAll('°', 'deg');
  for (let before = ''; outer !== before; ) [before, outer] = [outer, outer.replace(/\w*\([^()]*\)/g, 't')];
  return /^(t\*)*[-+]?[\d.]+(e[-+]?\d+)?\*?deg(\*t)*$/.test(outer.replace(/\s/g, ''));
}

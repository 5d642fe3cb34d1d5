import { type Dimension, siUnit, UNITS } from '@hydroflex/common/dimensions';
import { InputError } from '@hydroflex/common/errors';
import type { Unit } from 'mathjs';
import { parseUnit } from './mathjs.ts';

/** Most cases need no others, and so start without the unit system of mathjs. */
const COMMON = new Map([
  ['length mm', 1e-3],
  ['time ms', 1e-3],
  ['pressure MPa', 1e6],
  ['pressure GPa', 1e9],
]);

/** Spellings that engineers use and mathjs does not know. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^pa$/i, 'Pa'],
  [/^kpa$/i, 'kPa'],
  [/[µμ]/g, 'u'],
  [/[°º]/g, 'deg'],
  [/²/g, '^2'],
  [/³/g, '^3'],
  [/[·⋅]/g, ' '],
  [/\bs2\b/g, 's^2'],
  [/^1?\s*\/\s*(\w+)$/, '$1^-1'],
  [/^cSt$/, 'mm^2/s'],
  [/^cP$/, 'mPa s'],
  [/^(k|M)?Nm$/, '$1N m'],
];

/** What units mean in a heading that is all in capitals. */
const IN_CAPITALS = new Map(
  's ms sec min m cm mm in ft m/s cm/s mm/s deg rad kg kN N/m kN/m MPa bar mbar psi kJ Hz'
    .split(' ')
    .map((unit) => [unit.toUpperCase(), unit]),
);

const spell = (unit: string): string =>
  IN_CAPITALS.get(unit.trim()) ?? SPELLINGS.reduce((text, [from, to]) => text.replace(from, to), unit.trim());

/** What a number in `unit` is multiplied by to give SI. Without a `dimension`, any unit is taken. */
export function unitFactor(unit: string, dimension?: Dimension): number {
  const common = dimension && (unit === siUnit(dimension) ? 1 : COMMON.get(`${dimension} ${unit}`));
  if (common) return common;
  const remedy = dimension ? `; use one such as ${UNITS[dimension].join(' or ')}` : '';
  let one: Unit;
  try {
    one = parseUnit(`1 ${spell(unit.slice(0, 50))}`);
  } catch {
    throw new InputError(`"${unit}" is not a known unit${remedy}`);
  }
  if (dimension && !one.equalBase(parseUnit(spell(siUnit(dimension))))) {
    throw new InputError(`"${unit}" is not a unit of ${dimension}${remedy}`);
  }
  return one.value;
}

const QUANTITY = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)\s*(.*)$/is;

/** The SI value of text such as `4 mm`, `4mm` or `1e-6`. Without a `dimension` it must be a pure number. */
export function parseQuantity(text: string, dimension?: Dimension): number {
  const [, digits, unit] = QUANTITY.exec(text.trim().replace('−', '-')) ?? [];
  const shown = `"${text.slice(0, 60)}"`;
  if (digits === undefined) {
    throw new InputError(
      `${shown} is not a number${dimension ? `; write one such as 2 or "2 ${siUnit(dimension)}"` : ''}`,
    );
  }
  if (/^,\d/.test(unit))
    throw new InputError(`${shown} has a comma; write a decimal point, and no thousands separator`);
  if (unit !== '' && !dimension) throw new InputError(`${shown} must be a pure number, without a unit`);
  if (unit === '') return Number(digits);
  // Rounded, so that "9 mm" is the same double as 0.009.
  return Number((Number(digits) * unitFactor(unit, dimension)).toPrecision(15));
}

/** Whether two units measure the same kind of quantity. An unknown one is like no other. */
export function areAlike(unit: string, other: string): boolean {
  try {
    const [first, second] = [unit, other].map((text) => parseUnit(`1 ${spell(text)}`));
    return first.equalBase(second);
  } catch {
    return false;
  }
}

import { type Dimension, siUnit, UNITS } from '@hydroflex/common/dimensions';
import { InputError } from '@hydroflex/common/errors';
import { LIMITS } from '@hydroflex/common/limits';
import { z } from 'zod';
import { compileExpression } from '../expression.ts';
import { isAngle } from '../expression-units.ts';
import { looksLikeUnit } from '../unit-names.ts';
import { factorTo, parseQuantity, splitQuantity } from '../units.ts';
import { byShape, file, isMap, name, parsed, quantity } from './values.ts';

/** A constant, an expression in `t`, or a column of a table. */
export type TimeValue = number | string | { readonly table: string; readonly column?: string; readonly sheet?: string };

const table = z.strictObject({ table: file, column: name.optional(), sheet: name.optional() });

const isUnit = (text: string, dimension: Dimension): boolean =>
  looksLikeUnit(text) || factorTo(text, siUnit(dimension)) !== undefined;

function constantOrExpression(text: string, dimension?: Dimension): TimeValue {
  if (dimension && !dimension.startsWith('ang') && isAngle(text.slice(0, LIMITS.expressionLength))) {
    throw new InputError(`"${text.slice(0, 60)}" is an angle; give a value in ${UNITS[dimension].join(' or ')}`);
  }
  const unit = splitQuantity(text)?.unit;
  // Arithmetic such as 1/2 or 10^3 is an expression, and so does not grow with the load factor.
  const isConstant = unit === '' ? !/[/^*]/.test(text) : unit !== undefined && dimension && isUnit(unit, dimension);
  if (isConstant) return parseQuantity(text, dimension);
  try {
    compileExpression(text, dimension);
    return text;
  } catch (error) {
    if (unit && /^\p{L}+$/u.test(unit)) return parseQuantity(text, dimension);
    throw error;
  }
}

export const timeValue = (dimension?: Dimension): z.ZodType<TimeValue> =>
  byShape([z.number(), z.string(), table], (value): z.ZodType<TimeValue> => {
    if (isMap(value)) return table;
    if (typeof value !== 'string') return quantity(dimension);
    return parsed('an expression', () => constantOrExpression(value, dimension));
  });

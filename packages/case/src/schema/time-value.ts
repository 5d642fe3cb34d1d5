import type { Dimension } from '@hydroflex/common/dimensions';
import { z } from 'zod';
import { compileExpression } from '../expression.ts';
import { parseQuantity } from '../units.ts';
import { byShape, file, isMap, name, parsed, quantity } from './values.ts';

/** A constant, an expression in `t`, or a column of a table. */
export type TimeValue = number | string | { readonly table: string; readonly column?: string };

const table = z.strictObject({ table: file, column: name.optional() });

function constantOrExpression(text: string, dimension?: Dimension): TimeValue {
  try {
    return parseQuantity(text, dimension);
  } catch (unitError) {
    try {
      compileExpression(text);
      return text;
    } catch (expressionError) {
      throw /^[-+\d.e]+\s*[a-z°]+$/i.test(text.slice(0, 60)) ? unitError : expressionError;
    }
  }
}

export const timeValue = (dimension?: Dimension): z.ZodType<TimeValue> =>
  byShape([z.number(), z.string(), table], (value): z.ZodType<TimeValue> => {
    if (isMap(value)) return table;
    if (typeof value !== 'string') return quantity(dimension);
    return parsed('an expression', () => constantOrExpression(value, dimension));
  });

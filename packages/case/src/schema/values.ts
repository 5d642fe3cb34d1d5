import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Dimension, siUnit } from '@hydroflex/common/dimensions';
import { InputError } from '@hydroflex/common/errors';
import { LIMITS } from '@hydroflex/common/limits';
import { suggest } from '@hydroflex/common/suggest';
import type { Box, Vec3 } from '@hydroflex/geometry';
import { z } from 'zod';
import { parseQuantity, unitFactor } from '../units.ts';
import { type EditorHint, withHint } from './editor-hints.ts';
import { scope } from './scope.ts';

export const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A value as a message shows it. */
export function show(value: unknown): string {
  if (value === null) return 'an empty value';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  return isMap(value) ? 'a set of keys' : String(value);
}

/** A schema from a function that throws `InputError`. `expected` describes the value to a user who left it out. */
export function parsed<T>(
  expected: string,
  parse: (value: unknown) => T,
  hint: EditorHint = { type: 'string' },
): z.ZodType<T> {
  const schema = z.unknown().transform((value, context) => {
    try {
      if (value === undefined || value === null) throw new InputError(`is missing; give ${expected}`);
      return parse(value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      context.issues.push({ code: 'custom', message: error.message, input: value });
      return z.NEVER;
    }
  });
  return withHint(schema, hint);
}

/**
 * Checks a value against the one of `shapes` that `pick` chooses. Unlike a union, it reports only that shape's errors.
 */
export function byShape<S extends z.ZodType>(
  shapes: readonly S[],
  pick: (value: unknown) => S,
): z.ZodType<z.output<S>> {
  const schema = z.unknown().transform((value, context) => {
    const result = pick(value)._zod.run({ value, issues: [] }, { async: false }) as z.core.ParsePayload<z.output<S>>;
    // An unknown key alone would let later checks run on a value that is only half read.
    context.issues.push(...result.issues.map((issue) => ({ ...issue, continue: undefined })));
    return result.value;
  });
  return withHint(schema, shapes);
}

/** A quantity that is written as text starts with its number. */
const NUMBER_FIRST = '^\\s*[-+−–]?[.,\\d]';

/** A number in SI units, or text with a unit of `dimension`. Without one, a pure number. */
export function quantity(dimension?: Dimension): z.ZodType<number> {
  const expected = dimension ? `a number in ${siUnit(dimension)}, or one with a unit of ${dimension}` : 'a number';
  return parsed(
    expected,
    (value) => {
      const number = typeof value === 'string' ? parseQuantity(value, dimension) : value;
      if (typeof number === 'number' && Number.isFinite(number)) return number;
      throw new InputError(`must be ${expected}, not ${show(value)}`);
    },
    { type: ['number', 'string'], pattern: NUMBER_FIRST, description: dimension && `Give ${expected}.` },
  );
}

export const positive = (dimension?: Dimension): z.ZodType<number> =>
  quantity(dimension).refine((value) => value > 0, 'must be greater than 0');

export const nonNegative = (dimension?: Dimension): z.ZodType<number> =>
  quantity(dimension).refine((value) => value >= 0, 'must be 0 or more');

export const count = (): z.ZodType<number> =>
  quantity().refine((value) => Number.isSafeInteger(value) && value >= 1, 'must be a whole number of 1 or more');

/** `[x, y, z]`. */
export const triple = <T>(item: z.ZodType<T>): z.ZodType<readonly [T, T, T]> =>
  withHint(
    parsed('three components, [x, y, z]', (value) => {
      if (Array.isArray(value) && value.length === 3) return value;
      const hint = Array.isArray(value) && value.length > 3 ? '; if it has a decimal comma, write a point' : '';
      throw new InputError(`must have three components, [x, y, z], not ${show(value)}${hint}`);
    }).pipe(z.tuple([item, item, item]) as z.ZodType<readonly [T, T, T], unknown[]>),
    [z.array(item).length(3)],
  );

export const vector = (dimension?: Dimension): z.ZodType<Vec3> => triple(quantity(dimension));

export const point = vector('length');

export const direction = vector().refine((axis) => axis.some((part) => part !== 0), 'must not be zero');

/** Refines an object that has the corners of a box. */
export const ordered = z.refine<Box>(({ min, max }) => min.every((low, axis) => low < max[axis]), {
  message: 'must be greater than min on every axis',
  path: ['max'],
});

export const box = z.strictObject({ min: point, max: point }).check(ordered);

/** Any text. A name that YAML took for a number is text too. */
export const name = parsed(
  'a name',
  (value) => {
    if (typeof value === 'object' || String(value).trim() === '')
      throw new InputError(`must be text, not ${show(value)}`);
    if (String(value).length > LIMITS.nameLength)
      throw new InputError(`must have at most ${LIMITS.nameLength} characters`);
    return String(value);
  },
  { type: ['string', 'number'] },
);

/** The name of an item in one of the case's top-level lists. */
export const nameIn = (...lists: readonly string[]): z.ZodType<string> =>
  name.superRefine((value, context) => {
    const items = lists.flatMap((list) => scope().raw[list] ?? []);
    const names = items.filter(isMap).map((item) => String(item.name));
    if (names.includes(value)) return;
    context.addIssue(
      `"${value}" is not among the ${lists.join(', ').replace(/, (?=\w+$)/, ' or ')}; ${suggest(value, names, 'they')}`,
    );
  });

/** A list whose items are told apart by their names. */
export const namedList = <T>(item: z.ZodType<T>): z.ZodType<T[]> =>
  z.array(item).superRefine(
    (items, context) => {
      const seen = new Set<unknown>();
      items.forEach((entry, index) => {
        if (!isMap(entry) || typeof entry.name !== 'string') return;
        const message = `"${entry.name}" is used twice; give each its own name`;
        if (seen.has(entry.name)) context.addIssue({ code: 'custom', path: [index, 'name'], message });
        seen.add(entry.name);
      });
    },
    { when: ({ value }) => Array.isArray(value) },
  );

/** A file that exists, relative to the case. Backslashes, as Windows writes them, become slashes. */
export const file = parsed('the path of a file', (value) => {
  if (typeof value !== 'string') throw new InputError(`must be the path of a file, not ${show(value)}`);
  const path = value.replaceAll('\\', '/');
  // macOS stores an accent apart from its letter, and other systems together with it.
  const found = [path, path.normalize('NFC'), path.normalize('NFD')].find((form) =>
    existsSync(resolve(scope().directory, form)),
  );
  if (found !== undefined) return found;
  throw new InputError(`${resolve(scope().directory, path)} does not exist; paths are relative to the case file`);
});

/** The `unit` of a mesh file, such as `mm`. `unitFactor` gives its size. */
export const lengthUnit = parsed('a unit of length, such as mm', (value) => {
  if (typeof value !== 'string') throw new InputError(`must be a unit of length, such as mm, not ${show(value)}`);
  unitFactor(value, 'length');
  return value;
});

/** Refines an object that must have exactly one of `keys`. */
export const exactlyOne = (...keys: readonly string[]): z.core.$ZodCheck<object> =>
  z.refine<object>((value) => keys.filter((key) => key in value).length === 1, {
    message: `needs exactly one of ${keys.join(', ')}`,
    when: ({ value }) => isMap(value),
  });

/** The key `format`, which a program that writes YAML or JSON may have put in quotes. */
export const formatOne = z
  .literal([1, '1'], 'must be 1, the only format that this version reads')
  .transform(() => 1 as const);

// The keys with which a wall, a fill, a body or a structure names a mesh file and places it.
import { z } from 'zod';
import { byShape, direction, file, lengthUnit, point, quantity, triple } from './values.ts';

const factor = quantity().refine((value) => value !== 0, 'must not be 0; a negative factor mirrors');
const factors = triple(factor);

const transform = z.strictObject({
  scale: byShape([factor, factors], (value) => (Array.isArray(value) ? factors : factor)).optional(),
  rotate: z.strictObject({ axis: direction, angle: quantity('angle'), about: point.optional() }).optional(),
  translate: point.optional(),
});

export const fromFile = { file: file.optional(), unit: lengthUnit.optional(), transform: transform.optional() };

export type FileSpec = z.output<z.ZodObject<typeof fromFile>>;

const needsFile = (key: keyof FileSpec, message: string): z.core.$ZodCheck<FileSpec> =>
  z.refine<FileSpec>((given) => given.file !== undefined || given[key] === undefined, { path: [key], message });

/** These refine an object that has the keys of `fromFile`. */
export const fileChecks = [
  needsFile('unit', 'is the unit of a file; elsewhere write the unit after each number, as in "200 mm"'),
  needsFile('transform', 'places the mesh of a file; give any other shape its own coordinates'),
];

import { z } from 'zod';
import {
  byShape,
  count,
  exactlyOne,
  isMap,
  name,
  namedList,
  nameIn,
  nonNegative,
  point,
  positive,
  quantity,
  vector,
} from '../case/values.ts';
import { externalStructure } from '../coupling/schema.ts';

const coordinate = quantity('length').optional();
const coordinates = z
  .strictObject({ x: coordinate, y: coordinate, z: coordinate })
  .refine((given) => Object.keys(given).length > 0, 'needs x, y or z, or a group');
const group = z.strictObject({ group: name });
const boundary = z.literal('boundary', 'must be "boundary", coordinates such as { x: 0 }, or { group: name }');
const where = byShape((value) => (isMap(value) ? ('group' in value ? group : coordinates) : boundary));

const freedoms = z.array(z.enum(['x', 'y', 'z', 'rx', 'ry', 'rz'])).min(1);
const all = z.literal('all', 'must be "all", or a list such as [x, z, ry]');
const support = z.strictObject({
  where,
  fix: byShape((value) => (Array.isArray(value) ? freedoms : all)),
  follow: nameIn('walls').optional(),
});

const load = z
  .strictObject({
    where: where.optional(),
    force: vector('force').optional(),
    moment: vector('moment').optional(),
    pressure: quantity('pressure').optional(),
  })
  .check(exactlyOne('force', 'moment', 'pressure'))
  .refine((given) => given.where !== undefined || given.pressure !== undefined, {
    path: ['where'],
    message: 'is missing; say where the load acts, such as { x: 1 }',
  });

const builtIn = z.strictObject({
  name,
  element: z.string().default('shell-t6'),
  mesh: z.strictObject({
    rectangle: z.strictObject({ origin: point, u: point, v: point, divisions: z.tuple([count(), count()]) }),
  }),
  thickness: positive('length').optional(),
  material: z.strictObject({
    young: positive('pressure'),
    poisson: quantity().refine((ratio) => ratio > -1 && ratio < 0.5, 'must lie between -1 and 0.5, such as 0.3'),
    density: positive('density'),
  }),
  damping: z
    .strictObject({ mass: nonNegative('rate').optional(), stiffness: nonNegative('time').optional() })
    .optional(),
  supports: z.array(support).default([]),
  loads: z.array(load).default([]),
});

export type BuiltInSpec = z.output<typeof builtIn>;

const analysis = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('dynamic') }),
  z.strictObject({ type: z.literal('static'), increments: count().optional() }),
  z.strictObject({ type: z.literal('modal'), modes: count().optional() }),
]);

export const structureSections = {
  analysis: analysis.default({ type: 'dynamic' }),
  structures: namedList(
    byShape((value) => (isMap(value) && 'external' in value ? externalStructure : builtIn)),
  ).default([]),
};

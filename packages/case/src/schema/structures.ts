import { MATERIAL_MODEL_NAMES } from '@hydroflex/shell-fem/materials';
import { z } from 'zod';
import { externalStructure } from './coupling.ts';
import { fileChecks, fromFile } from './mesh-file.ts';
import { timeValue } from './time-value.ts';
import {
  byShape,
  count,
  exactlyOne,
  file,
  isMap,
  name,
  namedList,
  nameIn,
  nonNegative,
  ordered,
  point,
  positive,
  quantity,
  triple,
  vector,
} from './values.ts';

const coordinate = quantity('length').optional();
const coordinates = z
  .strictObject({ x: coordinate, y: coordinate, z: coordinate })
  .refine((given) => Object.keys(given).length > 0, 'needs x, y or z, or a group');
const group = z.strictObject({ group: name });
const boundary = z.literal('boundary', 'must be "boundary", coordinates such as { x: 0 }, or { group: name }');
export const where = byShape([coordinates, group, boundary], (value) =>
  isMap(value) ? ('group' in value ? group : coordinates) : boundary,
);

const degreesOfFreedom = z.array(z.enum(['x', 'y', 'z', 'rx', 'ry', 'rz'])).min(1);
const all = z.literal('all', 'must be "all", or a list such as [x, z, ry]');
const support = z
  .strictObject({
    where,
    fix: byShape([degreesOfFreedom, all], (value) => (Array.isArray(value) ? degreesOfFreedom : all)),
    follow: nameIn('walls').optional(),
    displacement: triple(timeValue('length')).optional(),
  })
  .superRefine(({ fix, displacement }, context) => {
    const loose = ['x', 'y', 'z'].filter(
      (axis, k) => displacement?.[k] && fix !== 'all' && !fix.some((fixed) => fixed === axis),
    );
    const message = `moves ${loose.join(', ')}, which this support does not fix; add that to "fix", or give 0`;
    if (loose.length > 0) context.addIssue({ code: 'custom', path: ['displacement'], message });
  });

const load = z
  .strictObject({
    where: where.optional(),
    force: triple(timeValue('force')).optional(),
    moment: triple(timeValue('moment')).optional(),
    pressure: timeValue('pressure').optional(),
  })
  .check(exactlyOne('force', 'moment', 'pressure'))
  .refine((given) => given.where !== undefined || given.pressure !== undefined, {
    path: ['where'],
    message: 'is missing; say where the load acts, such as { x: 1 }',
  });

const mesh = z
  .strictObject({
    rectangle: z.strictObject({ origin: point, u: point, v: point, divisions: z.tuple([count(), count()]) }).optional(),
    box: z
      .strictObject({ min: point, max: point, divisions: triple(count()) })
      .check(ordered)
      .optional(),
    ...fromFile,
  })
  .check(exactlyOne('rectangle', 'box', 'file'), ...fileChecks);

const rigidVelocity = z.strictObject({
  linear: vector('velocity').optional(),
  angular: vector('angular velocity').optional(),
  about: point.optional(),
});
const plainVelocity = vector('velocity').transform((linear): z.output<typeof rigidVelocity> => ({ linear }));

const builtIn = z.strictObject({
  name,
  element: z.string().optional(),
  mesh,
  thickness: positive('length').optional(),
  material: z.strictObject({
    young: positive('pressure'),
    poisson: quantity().refine((ratio) => ratio > -1 && ratio < 0.5, 'must lie between -1 and 0.5, such as 0.3'),
    density: positive('density'),
    model: z.enum(MATERIAL_MODEL_NAMES).optional(),
  }),
  damping: z
    .strictObject({ mass: nonNegative('rate').optional(), stiffness: nonNegative('time').optional() })
    .optional(),
  supports: z.array(support).default([]),
  loads: z.array(load).default([]),
  initialVelocity: byShape([plainVelocity, rigidVelocity], (value) =>
    isMap(value) ? rigidVelocity : plainVelocity,
  ).optional(),
});

export type BuiltInSpec = z.output<typeof builtIn>;

const between = (low: number, high: number): z.ZodType<number | undefined> =>
  quantity()
    .refine((value) => value >= low && value <= high, `must be from ${low} to ${high}`)
    .optional();
const countUpTo = (most: number): z.ZodType<number> =>
  count().refine((value) => value <= most, `must be at most ${most}`);

const integrator = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('generalised-alpha'), spectralRadius: between(0, 1) }),
  z
    .strictObject({ type: z.literal('newmark'), beta: between(0.25, 1), gamma: between(0.5, 1) })
    .refine(({ beta = 1, gamma = 0.5 }) => beta >= gamma / 2, {
      path: ['beta'],
      message: 'must be at least gamma / 2, or long steps are unstable',
    }),
]);
const start = z.enum(['unstressed', 'equilibrium']).optional();
const staticAnalysis = z.strictObject({ type: z.literal('static'), increments: countUpTo(100_000).default(10) });
const modalAnalysis = z.strictObject({ type: z.literal('modal'), modes: countUpTo(200).default(6), start });
const analysis = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('dynamic'), integrator: integrator.optional(), start }),
  staticAnalysis,
  modalAnalysis,
]);

export const structureSections = {
  analysis: analysis.default({ type: 'dynamic' }),
  plugins: z.array(file).default([]),
  structures: namedList(
    byShape([builtIn, externalStructure], (value) =>
      isMap(value) && 'external' in value ? externalStructure : builtIn,
    ),
  ).default([]),
};

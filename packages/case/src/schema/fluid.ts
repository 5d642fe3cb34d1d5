import { BOX_FACES } from '@hydroflex/geometry';
import { z } from 'zod';
import { fileChecks, fromFile } from './mesh-file.ts';
import { motion } from './motion.ts';
import { physics, rectangle, substance } from './physics.ts';
import {
  box,
  exactlyOne,
  name,
  namedList,
  nonNegative,
  ordered,
  point,
  positive,
  quantity,
  triple,
  vector,
} from './values.ts';

const fill = z
  .strictObject({
    box: box.optional(),
    cylinder: z.strictObject({ from: point, to: point, radius: positive('length') }).optional(),
    flood: z.strictObject({ from: point, level: quantity('length') }).optional(),
    ...fromFile,
    velocity: vector('velocity').optional(),
    velocityGradient: triple(vector('rate')).optional(),
    ...substance,
  })
  .check(exactlyOne('box', 'cylinder', 'file', 'flood'), ...fileChecks);

const method = z.strictObject({
  operators: z.enum(['plain', 'corrected']).optional(),
  radius: positive().optional(),
  weight: z.enum(['wendland', 'rational']).optional(),
  density: z.enum(['anchored', 'continuity', 'summed']).optional(),
  collision: z.enum(['dynamic', 'pairwise']).optional(),
  shifting: z.enum(['none', 'fickian', 'consistent']).optional(),
});

const fluid = z.strictObject({
  spacing: positive('length'),
  density: positive('density').default(1000),
  kinematicViscosity: nonNegative('kinematic viscosity').default(1e-6),
  soundSpeed: positive('velocity').optional(),
  ...physics,
  method: method.optional(),
  fill: z.array(fill).default([]),
});

const wall = z
  .strictObject({
    name,
    box: z
      .strictObject({ min: point, max: point, open: z.array(z.enum(BOX_FACES)).max(5).optional() })
      .check(ordered)
      .optional(),
    rectangle: rectangle.optional(),
    ...fromFile,
    slip: z.enum(['none', 'free']).default('none'),
    solid: z.boolean().optional(),
    motion: motion.optional(),
  })
  .check(exactlyOne('box', 'rectangle', 'file'), ...fileChecks);

export type WallSpec = z.output<typeof wall>;

export const fluidSections = {
  fluid: fluid.optional(),
  walls: namedList(wall).default([]),
  domain: box.optional(),
};

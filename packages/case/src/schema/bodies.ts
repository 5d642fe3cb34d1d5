import { z } from 'zod';
import { fileChecks, fromFile } from './mesh-file.ts';
import {
  box,
  byShape,
  direction,
  exactlyOne,
  name,
  namedList,
  nameIn,
  nonNegative,
  point,
  positive,
  quantity,
  triple,
  vector,
} from './values.ts';

const moments = triple(positive('moment of inertia'));
const tensor = triple(vector('moment of inertia'));

const spring = z.strictObject({
  at: point.optional(),
  anchor: point.optional(),
  stiffness: nonNegative('stiffness'),
  damping: nonNegative('damping coefficient').optional(),
  length: nonNegative('length').optional(),
  rope: z.boolean().optional(),
});

const cylinder = z
  .strictObject({ from: point, to: point, radius: positive('length') })
  .refine(({ from, to }) => from.some((value, axis) => value !== to[axis]), {
    path: ['to'],
    message: 'must differ from "from": they are the centres of the two ends',
  });

const body = z
  .strictObject({
    name,
    box: box.optional(),
    cylinder: cylinder.optional(),
    sphere: z.strictObject({ centre: point, radius: positive('length') }).optional(),
    ...fromFile,
    density: positive('density').optional(),
    mass: positive('mass').optional(),
    centre: point.optional(),
    inertia: byShape([moments, tensor], (value) =>
      Array.isArray(value) && Array.isArray(value[0]) ? tensor : moments,
    ).optional(),
    fix: z.array(z.enum(['x', 'y', 'z', 'rx', 'ry', 'rz'])).optional(),
    springs: z.array(spring).optional(),
    initialRotation: z.strictObject({ axis: direction, angle: quantity('angle') }).optional(),
    initialVelocity: vector('velocity').optional(),
    initialAngularVelocity: vector('angular velocity').optional(),
    release: nonNegative('time').optional(),
    contact: z
      .strictObject({
        walls: z.array(nameIn('walls')).optional(),
        friction: nonNegative().optional(),
        restitution: nonNegative().optional(),
      })
      .optional(),
  })
  .check(exactlyOne('box', 'cylinder', 'sphere', 'file'), exactlyOne('density', 'mass'), ...fileChecks);

export type BodySpec = z.output<typeof body>;

/** The key has no default, so that the stored form of a case without bodies does not gain it. */
export const bodySections = { bodies: namedList(body).optional() };

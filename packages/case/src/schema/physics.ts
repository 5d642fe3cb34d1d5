// The keys of the fluid's optional physics.
import { z } from 'zod';
import { box, nonNegative, point, positive, quantity, vector } from './values.ts';

export const rectangle = z.strictObject({ origin: point, u: point, v: point });

const rheology = z.discriminatedUnion('model', [
  z.strictObject({
    model: z.literal('carreau-yasuda'),
    restViscosity: positive('kinematic viscosity'),
    time: nonNegative('time'),
    power: nonNegative(),
    transition: positive().optional(),
  }),
  z.strictObject({
    model: z.literal('bingham'),
    yieldStress: nonNegative('pressure'),
    restViscosity: positive('kinematic viscosity').optional(),
  }),
]);

/** What a fill or an inlet may say of its own fluid. */
export const substance = {
  density: positive('density').optional(),
  kinematicViscosity: nonNegative('kinematic viscosity').optional(),
  rheology: rheology.optional(),
};

const period = z.strictObject({ min: quantity('length'), max: quantity('length') }).optional();

export const physics = {
  scheme: z.enum(['weakly-compressible', 'incompressible']).default('weakly-compressible'),
  rheology: rheology.optional(),
  turbulence: z.strictObject({ model: z.literal('smagorinsky'), constant: nonNegative().optional() }).optional(),
  porous: z.array(z.strictObject({ box, porosity: positive(), grainSize: positive('length') })).optional(),
  absorbers: z.array(z.strictObject({ from: point, to: point })).optional(),
  inlets: z.array(z.strictObject({ rectangle, velocity: vector('velocity'), ...substance })).optional(),
  outlets: z.array(z.strictObject({ rectangle, velocity: vector('velocity').optional() })).optional(),
  periodic: z.strictObject({ x: period, y: period, z: period }).optional(),
};

import { z } from 'zod';
import { count, name } from '../case/values.ts';

/** An entry of `structures` that has `external`. Its other keys are ignored. */
export const externalStructure = z.object({
  name,
  external: z.string().regex(/^wss?:\/\/./, 'must be an address such as ws://localhost:7700'),
});

export const couplingSections = {
  coupling: z
    .strictObject({ scheme: z.enum(['serial']).default('serial'), fluidSteps: count().default(1) })
    .prefault({}),
};

import { z } from 'zod';
import { count, name, nonNegative, positive, quantity } from './values.ts';

export const isAddress = (text: string): boolean => {
  if (!/^wss?:\/\//.test(text) || !URL.canParse(text)) return false;
  const { hash, username, password } = new URL(text);
  return hash + username + password === '';
};

export const ADDRESS_RULE = 'must be an address such as ws://127.0.0.1:8765, with no user name or password';

/** An entry of `structures` that has `external`. Its other keys are ignored. */
export const externalStructure = z.object({
  name,
  external: z.string().refine(isAddress, ADDRESS_RULE),
  timeout: positive('time').optional(),
  solveTimeout: positive('time').optional(),
});

const fraction = quantity().refine((value) => value > 0 && value <= 1, 'must be above 0 and at most 1');
const windows = quantity().refine(
  (value) => Number.isInteger(value) && value >= 0,
  'must be a whole number of 0 or more',
);

/** The coupler has the defaults of the keys that are optional here. */
export const couplingSections = {
  coupling: z
    .strictObject({
      scheme: z.enum(['serial', 'parallel', 'implicit']).default('serial'),
      fluidSteps: count().default(1),
      structureSteps: count().optional(),
      acceleration: z.enum(['constant', 'aitken', 'iqn-ils']).optional(),
      relaxation: fraction.optional(),
      tolerance: fraction.optional(),
      absoluteTolerance: nonNegative('length').optional(),
      maxIterations: count().optional(),
      reuse: windows.optional(),
      filter: fraction.optional(),
    })
    .prefault({}),
};

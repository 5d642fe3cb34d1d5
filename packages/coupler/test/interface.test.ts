import { expect, test } from 'vitest';
import type { FluidParticipant, StructureParticipant } from '../src/index.ts';
import { coupledInterface } from '../src/schemes/interface.ts';

test.each([
  [2, '[0.2, 0.1, 0.3]'],
  [3, '[0.2, -0.4, 0.3]'],
])('in %d dimensions a node of a strip is placed at %s', (dimensions, place) => {
  const strip = { name: 'plate', mesh: { positions: Float64Array.of(0.2, -0.4, 0.3) } } as StructureParticipant;
  const fluid = { dimensions, midWidth: 0.1 } as FluidParticipant;
  const { nameAt } = coupledInterface(fluid, [strip], { fluidSteps: 1, structureSteps: 1 });
  expect(nameAt(2)).toBe(`structure "plate" at ${place}`);
});

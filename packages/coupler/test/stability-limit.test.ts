import { expect, it } from 'vitest';
import { createRun } from '../src/index.ts';
import { effectiveMassFraction, explicitStabilityLimit } from '../src/stability-limit.ts';
import { explicitCushion, springMass } from './oscillator.ts';

/** These give a stiffness ρc²/l0 of 10⁴. */
const fluid = { density: 1, soundSpeed: 10, spacing: 0.01 };
const sheet = { massPerArea: 1e-4, massFraction: 1, restsOnOneSide: true };

/** A layer of springs that pushes on the sheet with its compression at mid-window, taken one step ahead. */
const springs = () => ({
  ...explicitCushion(),
  soundSpeed: undefined,
  advance({ duration }, steps, [{ displacement, velocity }]) {
    const compression = displacement[0] + velocity[0] * (duration / steps - duration / 2);
    return [{ force: Float64Array.of(-1e4 * compression, 0, 0) }];
  },
});

/** What is left of a unit displacement after 100 windows. */
async function displacementAfter(window: number, fluidSteps: number) {
  const plate = springMass({ mass: sheet.massPerArea, stiffness: 0, x: 1 });
  const times = { step: window / fluidSteps, end: 100 * window };
  await createRun({ fluid: springs(), structures: [plate], coupling: { fluidSteps }, ...times }).execute();
  return Math.abs(plate.state.x);
}

it.each([1, 4])('with %i steps the serial scheme is stable at the limit, and not a quarter above it', async (steps) => {
  const limit = explicitStabilityLimit(fluid, sheet, steps);
  expect(await displacementAfter(limit, steps)).toBeLessThan(1e-3);
  expect(await displacementAfter(1.25 * limit, steps)).toBeGreaterThan(1e3);
});

it('the limit is shorter for a sheet that may meet an impact, and for a mesh that is finer than the particles', () => {
  expect(explicitStabilityLimit(fluid, { ...sheet, restsOnOneSide: false }, 1)).toBeCloseTo(1e-4 / Math.sqrt(3), 12);
  expect(effectiveMassFraction(1, 100, 0.1)).toBe(1);
  expect(effectiveMassFraction(1, 10_000, 0.1)).toBeCloseTo(0.125, 12);
});

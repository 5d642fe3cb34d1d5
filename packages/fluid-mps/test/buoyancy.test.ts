import { boxSurface, length, rectangleSurface, scale, subtract } from '@hydroflex/geometry';
import { expect, test } from 'vitest';
import { createFluid } from '../src/index.ts';

const THICKNESS = 0.004;
const G = 9.81;

/** The mean force that its thickness adds to a fixed sheet, over the weight of water of the sheet's volume. */
async function buoyancyOf(
  origin,
  u,
  v,
  { dimensions = 2, fill = [0.16, 0.06, 0.1], gravity = [0, 0, -G], thickness = THICKNESS, velocity, time = 0.06 } = {},
) {
  const surface = rectangleSurface(origin, u, v);
  const still = { displacement: new Float64Array(12), velocity: new Float64Array(12) };
  const impulses = [];
  for (const mesh of [{ ...surface, thickness }, surface]) {
    const fluid = await createFluid({
      dimensions,
      gravity,
      spacing: 0.01,
      density: 1000,
      kinematicViscosity: 1e-6,
      soundSpeed: 12,
      threads: 1,
      fill: [{ box: { min: [0, 0, 0], max: fill }, velocity }],
      walls: [{ name: 'tank', surface: boxSurface({ min: [0, 0, 0], max: [0.16, 0.06, 0.2] }) }],
      structures: [{ name: 'sheet', mesh }],
    });
    fluid.advance({ start: 0, duration: time }, Math.ceil(time / fluid.plan.step), [still]);
    impulses.push(fluid.impulseOn('sheet'));
    fluid.close();
  }
  const area = length(u) * (dimensions === 2 ? 1 : length(v));
  return scale(subtract(impulses[0], impulses[1]), 1 / (time * 1000 * G * thickness * area));
}

const ACROSS = [0, 0.06, 0];
const expectNear = (found, expected, tolerance) =>
  expect(length(subtract(found, expected)), `${found}`).toBeLessThan(tolerance);

test.each([
  ['level', [0.04, 0, 0.05], [0.08, 0, 0], 1],
  ['upright', [0.08, 0, 0.02], [0, 0, 0.06], 1],
  ['slanted', [0.04, 0, 0.022], [0.08, 0, 0.05], 1],
  ['half immersed', [0.08, 0, 0.04], [0, 0, 0.12], 0.5],
  ['dry', [0.04, 0, 0.15], [0.08, 0, 0], 0],
])('a sheet that is %s bears the weight of the water that it displaces', async (_, origin, u, immersed) => {
  expectNear(await buoyancyOf(origin, u, ACROSS), [0, 0, immersed], 0.08);
});

test.each([
  [0.1, 0.5],
  [0.101, 0.25],
])('so does a sheet whose middle is at z = %f on water 0.1 m deep', async (z, immersed) => {
  // The tolerance is 0.04 spacings of draught, which allows for the settling of the top layer of particles.
  expectNear(await buoyancyOf([0.04, 0, z], [0.08, 0, 0], ACROSS), [0, 0, immersed], 0.1);
});

test('so does a sheet in three dimensions, and one thicker than the spacing', async () => {
  const plate = [
    [0.05, 0.013, 0.05],
    [0.06, 0, 0],
    [0, 0.034, 0],
  ];
  expectNear(await buoyancyOf(...plate, { dimensions: 3, time: 0.04 }), [0, 0, 1], 0.08);
  expectNear(await buoyancyOf([0.04, 0, 0.05], [0.08, 0, 0], ACROSS, { thickness: 0.025 }), [0, 0, 1], 0.08);
});

test("a tank's wall and floor gain nothing", async () => {
  expectNear(await buoyancyOf([0.08, 0, -0.01], [0, 0, 0.16], ACROSS, { fill: [0.08, 0.06, 0.1] }), [0, 0, 0], 1e-6);
  expectNear(await buoyancyOf([-0.01, 0, 0.001], [0.18, 0, 0], ACROSS), [0, 0, 0], 1e-6);
});

test('without gravity, a sheet feels the pressure gradient that accelerates the water', async () => {
  // The water strikes the end of the tank, and the sheet feels the pressure gradient that stops the water around it.
  const options = { gravity: [0, 0, 0], fill: [0.16, 0.06, 0.2], velocity: [0.05, 0, 0], time: 0.15 };
  const [x] = await buoyancyOf([0.06, 0, 0.1], [0.04, 0, 0], ACROSS, options);
  expect(x * 0.15 * G).toBeLessThan(-0.01);
});

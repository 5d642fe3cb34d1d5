import type { Vec3 } from '@hydroflex/geometry';
import { describe, expect, test } from 'vitest';
import { planFluid } from '../src/index.ts';
import { cells, optionsOf, type Scene, SPACING, tank, water } from './scenes.ts';

const metres = (point: Vec3) => point.map((part) => part * SPACING) as unknown as Vec3;
/** A rectangle given in spacings. */
const rectangle = (origin: Vec3, u: Vec3, v: Vec3 = [0, 4, 0]) => ({
  origin: metres(origin),
  u: metres(u),
  v: metres(v),
});

const POOL: Scene = { dimensions: 2, fill: [{ box: cells([0, 0, 0], [20, 4, 16]) }], walls: [tank([20, 4, 22])] };

async function after(seconds: number, scene: Scene) {
  const { fluid, run, time } = await water(scene);
  run(Math.round(seconds / fluid.plan.step));
  return { fluid, time: time(), ...fluid.status() };
}

describe('an outlet with a velocity passes velocity · area', () => {
  // Each flow is in spacings times m/s.
  test.each<[string, ReturnType<typeof rectangle>, Vec3, number, Partial<Scene>?]>([
    ['in part of a wall', rectangle([20, 0, 2], [0, 0, 5]), [0.4, 0, 0], 2],
    ['in the floor, off the lattice', rectangle([8.3, 0, 0], [4.4, 0, 0]), [0, 0, -0.4], 1.76],
    ['in a corner', rectangle([20, 0, 0], [0, 0, 3.5]), [0.5, 0, 0], 1.75],
    ['standing free and slanted', rectangle([10, 0, 3], [2.4, 0, 3.2]), [0.32, 0, -0.24], 1.6],
    ['a little behind its wall', rectangle([20.7, 0, 2], [0, 0, 4]), [0.5, 0, 0], 2],
    ['between two rows of particles', rectangle([20, 0, 3.6], [0, 0, 0.8]), [1, 0, 0], 0.8],
    ['in the incompressible scheme', rectangle([20, 0, 2], [0, 0, 5]), [0.4, 0, 0], 2, { scheme: 'incompressible' }],
  ])('%s', async (_, rectangle, velocity, flow, more) => {
    const { time, dischargedParticles, escapedParticles, outlets } = await after(0.55, {
      ...POOL,
      ...more,
      outlets: [{ rectangle, velocity }],
    });
    const asked = (flow * time) / SPACING;
    // Particles leave a layer at a time, and the outlet's own account is smooth.
    expect(Math.abs(dischargedParticles - asked)).toBeLessThan(outlets[0].layerVolume / SPACING ** 2 + 0.5);
    expect(Math.abs(outlets[0].volume / (asked * SPACING ** 2) - 1)).toBeLessThan(0.03);
    expect(escapedParticles).toBe(0);
  });

  test('in 3D', async () => {
    const { fluid, time, particles, dischargedParticles } = await after(0.3, {
      fill: [{ box: cells([0, 0, 0], [9, 8, 10]) }],
      walls: [tank([9, 8, 13])],
      outlets: [{ rectangle: rectangle([9, 2.2, 0.8], [0, 0, 2.6], [0, 3.4, 0]), velocity: [0.6, 0, 0] }],
    });
    expect(Math.abs(dischargedParticles / ((2.6 * 3.4 * 0.6 * time) / SPACING) - 1)).toBeLessThan(0.03);
    // The water that stays keeps its volume.
    expect(Math.abs((2 * fluid.centroid()[2]) / ((particles / 72) * SPACING) - 1)).toBeLessThan(0.03);
  });
});

test('an inlet whose size is no multiple of the spacing admits its flow, as the plan forecasts', async () => {
  const { fluid, time, admittedParticles } = await after(0.2, {
    gravity: [0, 0, 0],
    duration: 0.2,
    fill: [],
    inlets: [{ rectangle: rectangle([0, 0, 0], [0, 0, 2.4], [0, 3.7, 0]), velocity: [2, 0, 0] }],
  });
  expect(Math.abs(admittedParticles - (2.4 * 3.7 * 2 * time) / SPACING)).toBeLessThan(8);
  expect(fluid.plan.forecast.admitted).toBe(Math.round(2.4 * 3.7 * 40));
});

test('a plain slot in the floor has the discharge coefficient π / (π + 2) of Kirchhoff', async () => {
  const { fluid, run, time } = await water({
    ...POOL,
    fill: [{ box: cells([0, 0, 0], [30, 4, 16]) }],
    walls: [tank([30, 4, 20], { slip: 'free' })],
    outlets: [{ rectangle: rectangle([13, 0, 0], [4, 0, 0]) }],
  });
  const rootOfDepthAfter = (seconds: number) => {
    run(Math.round(seconds / fluid.plan.step));
    return [Math.sqrt((fluid.status().particles * SPACING) / 30), time()];
  };
  const [[first, start], [last, end]] = [rootOfDepthAfter(0.1), rootOfDepthAfter(0.3)];
  const coefficient = (2 * (first - last) * 30) / (4 * Math.sqrt(2 * 9.81) * (end - start));
  expect(Math.abs(coefficient / (Math.PI / (Math.PI + 2)) - 1)).toBeLessThan(0.08);
});

test.each(['weakly-compressible', 'incompressible'] as const)(
  'the %s scheme says when its tank is full',
  async (scheme) => {
    const scene: Scene = {
      dimensions: 2,
      scheme,
      fill: [{ box: cells([0, 0, 0], [14, 4, 10]) }],
      walls: [tank([14, 4, 14])],
      inlets: [{ rectangle: rectangle([0, 0, 0], [0, 0, 4]), velocity: [0.5, 0, 0] }],
    };
    const message = await after(1, scene).catch((error) => error.message);
    // The 56 empty cells take 0.28 s.
    expect(Number(/^The tank is full at t = (\S+) s/.exec(message)[1])).toBeCloseTo(0.3, 1);
  },
);

test.each(['inlets', 'outlets'])('%s typed in millimetres are refused with the count', (list) => {
  const opening = { rectangle: { origin: [0, 0, 0], u: [0, 100, 0], v: [0, 0, 100] }, velocity: [1, 0, 0] };
  expect(() => planFluid(optionsOf({ ...POOL, dimensions: 3, [list]: [opening] }))).toThrow(
    expect.objectContaining({ option: `${list}.0.rectangle`, message: expect.stringContaining('3.00e+8 particles') }),
  );
});

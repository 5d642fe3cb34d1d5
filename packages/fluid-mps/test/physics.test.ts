import { rectangleSurface } from '@hydroflex/geometry';
import { describe, expect, test } from 'vitest';
import { planFluid } from '../src/index.ts';
import { cells, DENSITY, optionsOf, particlesOf, type Scene, SPACING, tank, total, water } from './scenes.ts';

const mouth = (x: number, height: number) =>
  ({ origin: [x * SPACING, 0, 0], u: [0, 4 * SPACING, 0], v: [0, 0, height * SPACING] }) as const;

describe.each([2, 3] as const)('in %dD', (dimensions) => {
  const width = dimensions === 3 ? 4 : 1;

  test('an inlet admits its flow rate, and what an outlet takes has not escaped', async () => {
    const { fluid, run, time } = await water({
      dimensions,
      gravity: [0, 0, 0],
      fill: [],
      inlets: [{ rectangle: mouth(0, 4), velocity: [2, 0, 0] }],
      outlets: [{ rectangle: mouth(11, 4) }],
    });
    run(800);
    const { admittedParticles = 0, dischargedParticles = 0, particles, escapedParticles } = fluid.status();
    const layer = 4 * width;
    expect(Math.abs(admittedParticles / layer - (2 * time()) / SPACING)).toBeLessThan(1.1);
    expect(Math.abs(particles / layer - 10)).toBeLessThan(1.1);
    expect(dischargedParticles).toBeGreaterThan(15 * layer);
    expect(escapedParticles).toBe(0);
  });

  test('water that crosses periodic borders keeps its particles, its momentum and its pressure', async () => {
    const { fluid, run } = await water({
      dimensions,
      periodic: { x: { min: 0, max: 8 * SPACING }, y: { min: 0, max: 4 * SPACING } },
      fill: [{ box: cells([0, 0, 0], [8, 4, 6]), velocity: [1, 0, 0] }],
      walls: [tank([8, 4, 10], { slip: 'free' })],
    });
    run(300);
    const particles = particlesOf(fluid);
    expect(particles).toHaveLength(48 * width);
    expect(total(particles.map(({ velocity }) => velocity))[0] / particles.length).toBeCloseTo(1, 4);
    expect(fluid.pressureAt([0, 0, 0]) / (DENSITY * 9.81 * 6 * SPACING)).toBeCloseTo(1, 1);
  });
});

test('an outlet with a velocity keeps the level of a channel', async () => {
  const velocity = [0.2, 0, 0] as const;
  const { fluid, run } = await water({
    dimensions: 2,
    fill: [{ box: cells([0, 0, 0], [30, 4, 8]), velocity }],
    inlets: [{ rectangle: mouth(0, 8), velocity }],
    outlets: [{ rectangle: mouth(31, 12), velocity }],
    walls: [tank([31, 4, 14], { slip: 'free' })],
  });
  run(2500);
  expect(fluid.status().dischargedParticles).toBeGreaterThan(150);
  expect(Math.abs(fluid.levelAt([0.15, 0.02, 0]) / 0.08 - 1)).toBeLessThan(0.05);
});

test('eddy viscosity takes energy from a shear layer at the rate ν γ²', async () => {
  const [shear, constant] = [10, 0.3];
  const energyLost = async (turbulence: Scene['turbulence']) => {
    const { fluid, run, time } = await water({
      dimensions: 2,
      gravity: [0, 0, 0],
      turbulence,
      periodic: { x: { min: 0, max: 8 * SPACING } },
      fill: [
        {
          box: cells([0, 0, 0], [8, 4, 60]),
          velocityGradient: [
            [0, 0, shear],
            [0, 0, 0],
            [0, 0, 0],
          ],
        },
      ],
      walls: [tank([8, 4, 60], { slip: 'free' })],
    });
    const before = fluid.energy().kinetic;
    run(100);
    return (before - fluid.energy().kinetic) / time();
  };
  const rate = (await energyLost({ model: 'smagorinsky', constant })) - (await energyLost(undefined));
  const exact = DENSITY * 480 * SPACING ** 2 * (constant * SPACING) ** 2 * shear ** 3;
  // The layers next to the two walls have less shear.
  expect(rate / exact).toBeGreaterThan(0.9);
  expect(rate / exact).toBeLessThan(1);
});

describe.each([
  [2, 'weakly-compressible'],
  [2, 'incompressible'],
  [3, 'incompressible'],
] as const)('all the optional physics at once, in %dD and %s', (dimensions, scheme) => {
  const flap = rectangleSurface([0.05, 0, 0], [0, 0.04, 0], [0, 0, 0.03]);
  const still = { displacement: flap.positions.map(() => 0), velocity: flap.positions.map(() => 0) };
  const scene: Scene = {
    dimensions,
    scheme,
    turbulence: { model: 'smagorinsky' },
    periodic: { y: { min: 0, max: 4 * SPACING } },
    fill: [
      { box: cells([0, 0, 0], [14, 4, 2]), density: 1500, rheology: { model: 'bingham', yieldStress: 5 } },
      { box: cells([0, 0, 2], [14, 4, 5]) },
    ],
    porous: [{ box: cells([8, 0, 0], [11, 4, 8]), porosity: 0.7, grainSize: 0.02 }],
    absorbers: [{ from: [0.1, 0, 0], to: [0.14, 0, 0] }],
    inlets: [{ rectangle: mouth(0, 5), velocity: [0.5, 0, 0] }],
    outlets: [{ rectangle: mouth(14, 8) }],
    walls: [tank([14, 4, 12])],
    structures: [{ name: 'flap', mesh: flap }],
  };

  test('goes on from a snapshot, on other threads, to the last bit', async () => {
    const steps = scheme === 'incompressible' ? 30 : 80;
    const whole = await water(scene);
    whole.run(steps, [still]);
    const resumed = await water({ ...scene, threads: 3 }, steps);
    resumed.fluid.resume(structuredClone(whole.fluid.snapshot()));
    const loads = whole.run(steps, [still]);
    expect(resumed.run(steps, [still])).toEqual(loads);
    expect(loads[0].force[0]).toBeGreaterThan(0);
    expect(resumed.fluid.particles()).toEqual(whole.fluid.particles());
    expect(resumed.fluid.status()).toMatchObject({ escapedParticles: 0 });
    expect(resumed.fluid.status().admittedParticles).toBeGreaterThan(0);
  });
});

test.each<[string, Partial<Scene>]>([
  ['inlets.0.velocity', { inlets: [{ rectangle: mouth(0, 4), velocity: [0, 0, 1] }] }],
  ['inlets.0', { inlets: [{ rectangle: mouth(0, 0.2), velocity: [1, 0, 0] }] }],
  ['outlets.0.rectangle', { outlets: [{ rectangle: mouth(0, 0) }] }],
  ['porous.0.porosity', { porous: [{ box: cells([0, 0, 0], [2, 2, 2]), porosity: 40, grainSize: 0.01 }] }],
  ['fill.0', { periodic: { x: { min: 0, max: 3 * SPACING } } }],
  ['absorbers.0', { absorbers: [{ from: [0, 0, 0], to: [0, 0, 0] }] }],
  ['rheology.restViscosity', { rheology: { model: 'carreau-yasuda', restViscosity: 1e-9, time: 1, power: 0.5 } }],
])('a wrong %s is refused by name', (option, changes) => {
  const options = optionsOf({ fill: [{ box: cells([0, 0, 0], [4, 4, 4]) }], ...changes });
  expect(() => planFluid(options)).toThrow(expect.objectContaining({ option }));
});

test('the incompressible scheme lowers its default speed to suit a given step, within a limit', () => {
  const flow = Math.sqrt(9.81 * 10 * SPACING);
  const speedAt = (step?: number) =>
    planFluid(optionsOf({ scheme: 'incompressible', step, fill: [{ box: cells([0, 0, 0], [4, 4, 10]) }] })).soundSpeed;
  expect(speedAt() / flow).toBeCloseTo(6, 1);
  expect(speedAt(7.5e-4)).toBe(5);
  expect(speedAt(1) / flow).toBeCloseTo(4, 1);
});

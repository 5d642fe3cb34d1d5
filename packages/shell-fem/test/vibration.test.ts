import { describe, expect, test } from 'vitest';
import { boxMesh, createStructure } from '../src/index.ts';
import { clampedAt, expectWithin, run, STEEL, sheet } from './fixtures.ts';

const material = { ...STEEL, poisson: 0 };
/** The slice of a cantilever 1 m long and 10 mm thick. */
const beam = (extra = {}) =>
  createStructure({
    name: 'beam',
    dimensions: 2,
    mesh: sheet(1, 0.1, [6, 1]),
    thickness: 0.01,
    material,
    supports: clampedAt({ x: 0 }),
    ...extra,
  });
const EI = (2e11 * 0.01 ** 3) / 12;
/** Hz, for a root of the beam's frequency equation. */
const frequencyOf = (root) => (root ** 2 * Math.sqrt(EI / 78)) / (2 * Math.PI);
const PERIOD = 1 / frequencyOf(1.8751);

describe('modes', () => {
  test('of a simply supported square are those of plate theory, the double one twice', () => {
    const supports = [{ where: 'boundary', fix: ['x', 'y', 'z'] }];
    const options = { name: 'plate', mesh: sheet(1, 1, [16, 16]), thickness: 1e-3, material: STEEL, supports };
    const modes = createStructure(options).modes(4);
    const unit = (Math.PI / 2) * Math.sqrt((2e11 * 1e-6) / 12 / 0.91 / 7800);
    for (const [k, waves] of [2, 5, 5, 8].entries()) expectWithin(modes[k].frequency, waves * unit, 0.01);
  });

  test('of a free strip are six rigid ones, and then that of a free beam', () => {
    const modes = beam({ dimensions: 3, mesh: sheet(1, 0.1, [16, 2]), supports: [] }).modes(7);
    expect(modes.slice(0, 6).map(({ frequency }) => frequency)).toEqual([0, 0, 0, 0, 0, 0]);
    expectWithin(modes[6].frequency, frequencyOf(4.73), 0.005);
  });

  test('of a solid cantilever have the frequency and the shape of beam theory', () => {
    const solid = beam({
      dimensions: 3,
      mesh: boxMesh({ min: [0, 0, 0], max: [1, 0.1, 0.01], divisions: [16, 1, 1] }),
    });
    const [{ frequency, shape }] = solid.modes(1);
    expectWithin(frequency, 1 / PERIOD, 0.005);
    expectWithin(shape[3 * solid.select({ x: 0.5 })[0] + 2], 0.3395, 0.005);
  });

  test('of a buckled column are refused', () => {
    const loads = [{ where: { x: 1 }, force: [-3 * EI, 0, 0] }];
    expect(() => beam({ loads, start: 'equilibrium' }).modes(1)).toThrow(/"beam" buckles under its loads/);
  });
});

describe.each([{ type: 'newmark' }, { type: 'generalised-alpha' }])('$type', (integrator) => {
  test('is of second order under a load that varies in time', () => {
    const errorAt = (steps) => {
      const loads = [{ where: 'boundary', force: (time) => [78 * Math.sin(10 * time), 0, 0] }];
      const free = beam({ integrator, supports: [], loads });
      run(free, steps, 0.5 / steps);
      return free.displacementProbe([0.5, 0, 0])()[0] - (0.5 - Math.sin(5) / 10) / 10;
    };
    expectWithin(errorAt(20) / errorAt(40), 4, 0.05);
  });

  test('stays at rest when it starts from equilibrium', () => {
    const hanging = beam({ integrator, gravity: [0, 0, -1], start: 'equilibrium' });
    run(hanging, 25, PERIOD / 100);
    expectWithin(hanging.displacementProbe([1, 0, 0])()[2], -78 / (8 * EI), 1e-3);
    expect(hanging.energy().kinetic / hanging.energy().strain).toBeLessThan(1e-9);
  });

  test.each([
    [{ mass: 0.04 * ((2 * Math.PI) / PERIOD) }, 0.02],
    [{ stiffness: 0.04 / ((2 * Math.PI) / PERIOD) }, 0.02],
  ])('lets a plucked beam fade as Rayleigh damping %o demands', (damping, ratio) => {
    const loads = [{ pressure: (time) => (time > 0 ? 0 : 10) }];
    const plucked = beam({ integrator, damping, loads, start: 'equilibrium' });
    const tip = plucked.displacementProbe([1, 0, 0]);
    const first = tip()[2];
    run(plucked, 400, PERIOD / 200);
    expectWithin(tip()[2] / first, Math.exp(-4 * Math.PI * ratio), 0.03);
  });

  test('keeps the momentum of an initial velocity and spin', () => {
    const thrown = beam({ integrator, supports: [], initialVelocity: { linear: [1, 0, 2], angular: [0, 3, 0] } });
    run(thrown, 200, 5e-3);
    const { linear, angular } = thrown.momentum();
    expectWithin(linear[2], 2 * 78, 1e-6);
    expectWithin(angular[1], (3 * 78) / 12, 1e-3);
    expectWithin(thrown.displacementProbe([1, 0, 0])()[2], 2 - Math.sin(3) / 2, 1e-3);
  });
});

test('generalised-α damps a vibration that is too fast for its step, and Newmark does not', () => {
  const swing = (integrator) => {
    const dropped = beam({ integrator, gravity: [0, 0, -1] });
    const sags = [40, 41].map((step) => {
      run(dropped, step === 40 ? 40 : 1, 100 * PERIOD, undefined, step === 40 ? 0 : 40);
      return dropped.displacementProbe([1, 0, 0])()[2];
    });
    return Math.abs(sags[1] - sags[0]) / (78 / (8 * EI));
  };
  expect(swing({ type: 'newmark' })).toBeGreaterThan(1.9);
  expect(swing({ type: 'generalised-alpha', spectralRadius: 0.5 })).toBeLessThan(1e-4);
});

import { describe, expect, test } from 'vitest';
import { BUILT_IN_ELEMENTS, createStructure, triangleMesh } from '../src/index.ts';
import { clampedAt, expectWithin, mapped, STEEL, sheet, solved } from './fixtures.ts';

/** Without Poisson's effect a strip is a beam. It is 0.1 m wide and 0.01 m thick. */
const BEAM = { thickness: 0.01, material: { ...STEEL, poisson: 0 } };
const EI = (2e11 * 0.1 * 0.01 ** 3) / 12;
const strip = (extra) => ({ ...BEAM, mesh: sheet(1, 0.1, [16, 2]), supports: clampedAt({ x: 0 }), ...extra });

/** Strips 0.1 m wide along straight lines in the x–z plane, joined where they meet. */
function frame(...lines) {
  const [numbers, triangles] = [new Map(), []];
  const node = (...at) => {
    const key = at.map((value) => Math.round(value * 1e6)).join();
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key);
  };
  for (const [x0, z0, x1, z1] of lines) {
    const at = (k, y) => node(x0 + ((x1 - x0) * k) / 16, y, z0 + ((z1 - z0) * k) / 16);
    for (let k = 0; k < 16; k++) {
      for (const y of [0, 0.1])
        triangles.push(at(k, y), at(k + 1, y), at(k + 1, 0.05), at(k, y), at(k + 1, 0.05), at(k, 0.05));
    }
  }
  const positions = Float64Array.from([...numbers.keys()].join().split(','), (value) => value / 1e6);
  return triangleMesh({ positions, triangles: Uint32Array.from(triangles) });
}

describe.each([3, 2])('in %i dimensions', (dimensions) => {
  /** Forces are per metre in a slice. */
  const width = dimensions === 2 ? 0.1 : 1;

  test('a cantilever has the deflection, the reactions and the stresses of beam theory', () => {
    const beam = solved(strip({ dimensions, loads: [{ where: { x: 1 }, force: [0, 0, -1 / width] }] }));
    expectWithin(beam.displacementProbe([1, 0.05, 0])()[2], -1 / (3 * EI), 0.002);
    const { linear, angular } = beam.reactionProbe({ x: 0 })([0, 0.05, 0]);
    expectWithin(linear[2], 1 / width, 1e-6);
    expectWithin(angular[1], -1 / width, 1e-6);
    const [top, bottom] = beam.stressProbe([0.5, 0.05, 0])();
    const stress = (6 * 0.5) / (0.1 * 0.01 ** 2);
    expect([top.layer, bottom.layer]).toEqual(['top', 'bottom']);
    expectWithin(top.tensor[0], stress, 0.01);
    expectWithin(bottom.tensor[0], -stress, 0.01);
    expectWithin(bottom.vonMises[0], stress, 0.01);
  });

  test('an end moment rolls a strip into a half circle, in one increment', () => {
    const beam = solved(strip({ dimensions, loads: [{ where: { x: 1 }, moment: [0, (-Math.PI * EI) / width, 0] }] }));
    const [x, , z] = beam.displacementProbe([1, 0.05, 0])();
    expectWithin(x, -1, 0.003);
    expectWithin(z, 2 / Math.PI, 0.003);
  });

  test('a prescribed displacement takes the force of beam theory', () => {
    const supports = [...clampedAt({ x: 0 }), { where: { x: 1 }, fix: ['z'], displacement: [0, 0, 1e-3] }];
    expectWithin(
      solved(strip({ dimensions, supports })).reactionProbe({ x: 1 })().linear[2],
      (3e-3 * EI) / width,
      0.002,
    );
  });

  test('a fold carries the moment round its corner', () => {
    const loads = [{ where: { x: 1 }, force: [0, 0, -0.1 / width] }];
    const mesh = frame([0, 0, 0, 1], [0, 1, 1, 1]);
    const bracket = solved({ ...BEAM, dimensions, mesh, supports: clampedAt({ z: 0 }), loads });
    expectWithin(bracket.displacementProbe([1, 0.05, 1])()[2], (-0.1 * (1 + 1 / 3)) / EI, 0.003);
  });

  test('three sheets that meet in a line turn together', () => {
    const loads = [{ where: { x: 1 }, force: [0, 0, -0.1 / width] }];
    const mesh = frame([0, 0, 0, 1], [0, 1, 1, 1], [0, 1, -1, 1]);
    const tee = solved({ ...BEAM, dimensions, mesh, supports: clampedAt({ z: 0 }), loads });
    expectWithin(tee.displacementProbe([-1, 0.05, 1])()[2], 0.1 / EI, 0.003);
  });
});

/** A quarter of a ring of radius 1 m, from the top down to x = 1. */
const arch = (divisions) =>
  mapped(sheet(Math.PI / 2, 0.1, [divisions, 1]), (angle, y) => [Math.sin(angle), y, Math.cos(angle)]);

test.each([1e-2, 1e-4])('a curved strip %f m thick bends without locking', (thickness) => {
  const stiffness = (2e11 * 0.1 * thickness ** 3) / 12;
  const loads = [{ where: { z: 0 }, force: [1e-5 * stiffness, 0, 0] }];
  const hook = solved({ ...BEAM, thickness, mesh: arch(12), supports: clampedAt({ x: 0 }), loads });
  expectWithin(hook.displacementProbe([1, 0.05, 0])()[0], (1e-5 * Math.PI) / 4, 0.01);
});

test('a pressure follows the surface: a tube swells by p·r² / E·h, and pulls on its cuts by its new radius', () => {
  const supports = [
    { where: { x: 0 }, fix: ['x', 'y', 'ry', 'rz'] },
    { where: { z: 0 }, fix: ['z', 'y', 'rx', 'ry'] },
  ];
  const material = { ...BEAM.material, model: 'saint-venant-kirchhoff' };
  const tube = solved({ thickness: 0.01, material, mesh: arch(12), supports, loads: [{ pressure: 2e8 }] }, 2);
  // The second Piola–Kirchhoff stress is p·r / h at any stretch.
  const stretch = Math.sqrt(1 + (2 * 2e8) / (2e11 * 0.01));
  expectWithin(tube.displacementProbe([1, 0.05, 0])()[0], stretch - 1, 0.002);
  expectWithin(tube.reactionProbe({ z: 0 })().linear[2], -2e8 * 0.1 * stretch, 0.002);
});

const membrane = BUILT_IN_ELEMENTS.find(({ name }) => name === 'membrane-t6');

/** A straight bar that gives its energy alone. */
const bar = ({ positions: [, , , x, , z], thickness, material }) => ({
  energy({ displacement: u }) {
    const strain = ((x + u[3] - u[0]) ** 2 + (z + u[5] - u[2]) ** 2) / (2 * (x * x + z * z)) - 1 / 2;
    return (material.young * thickness * Math.hypot(x, z) * strain ** 2) / 2;
  },
});

test('a snap is traced through both limit points of the two-bar truss', () => {
  // Each bar carries E·A·w·(2h − w)·(h − w) / 2L³, and at most E·A·h³ / (3√3·L³).
  const rise = 0.1;
  const limit = (2e11 * 0.01 * rise ** 3) / (3 * Math.sqrt(3) * Math.hypot(1, rise) ** 3);
  const truss = createStructure({
    name: 'half',
    dimensions: 2,
    element: { ...membrane, planeStrain: { ...membrane.planeStrain, shape: 'line2', create: bar } },
    mesh: mapped(sheet(1, 1, [1, 1]), (x, y) => [x, y, rise * x]),
    midWidth: 0,
    ...BEAM,
    supports: [...clampedAt({ x: 0 }), { where: { x: 1 }, fix: ['x'] }],
    loads: [{ where: { x: 1 }, force: [0, 0, -2 * limit] }],
  });
  const apex = truss.displacementProbe([1, 0, rise]);
  const path = Array.from(truss.loadSteps(20), (step) => ({ ...step, sag: -apex()[2] / rise }));
  for (const { loadFactor, sag, stable } of path) {
    expect(loadFactor).toBeCloseTo(((3 * Math.sqrt(3)) / 4) * sag * (2 - sag) * (1 - sag), 5);
    if (Math.abs(Math.abs(sag - 1) - 1 / Math.sqrt(3)) > 0.01)
      expect(stable).toBe(Math.abs(sag - 1) > 1 / Math.sqrt(3));
  }
  expectWithin(Math.min(...path.map(({ loadFactor }) => loadFactor)), -0.5, 0.01);
  expect(path.at(-1).loadFactor).toBe(1);
});

test('a straight column is reported unstable once it passes the load of Euler', () => {
  const euler = (Math.PI ** 2 * EI) / 4;
  const loads = [{ where: { x: 1 }, force: [-2.04 * euler, 0, 0] }];
  const steps = Array.from(createStructure({ name: 'column', ...strip({ loads }) }).loadSteps(4));
  expect(steps.map(({ stable }) => stable)).toEqual([true, false, false, false]);
});

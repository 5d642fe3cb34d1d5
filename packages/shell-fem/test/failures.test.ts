import { expect, test } from 'vitest';
import { boxMesh, createStructure, StructureRunError, StructureSetupError } from '../src/index.ts';
import { clampedAt, expectWithin, flap, mapped, RUBBER, run, sheet, solved } from './fixtures.ts';

const cube = boxMesh({ min: [0, 0, 0], max: [1, 1, 1], divisions: [1, 1, 1] });
const plate = sheet(1, 1, [2, 2]);
const apart = {
  ...plate,
  positions: Float64Array.of(...plate.positions, ...mapped(plate, (x, y) => [x + 2, y, 0]).positions),
  cells: Uint32Array.of(...plate.cells, ...plate.cells.map((node) => node + plate.positions.length / 3)),
};

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  return undefined;
}

test.each([
  [{ supports: [] }, 'supports', /free to slide along x, y, z and to turn about x, y, z/],
  [{ supports: [{ where: { x: 0 }, fix: ['x', 'y', 'z'] }] }, 'supports', /free to turn about y.*fixes ry/],
  [{ supports: [{ where: 'boundary', fix: ['y', 'z'] }] }, 'supports', /free to slide along x,.*fixes x$/],
  [{ mesh: apart }, 'supports', /the part at \[2, 0, 0\] is free/],
  [{ supports: clampedAt({ x: 5 }) }, 'supports.0.where', /selects no node; the mesh spans \[0, 0, 0\] to \[1, 1, 0\]/],
  [{ supports: clampedAt({ group: 'root' }) }, 'supports.0.where', /no group "root"/],
  [{ supports: [{ where: { x: 0, y: 0 }, fix: ['rx'] }] }, 'supports.0.fix', /fixes nothing/],
  [{ loads: [{ where: { x: 1 }, pressure: 1 }] }, 'loads.0.where', /no whole face/],
  [{ mesh: cube, loads: [{ where: { x: 1 }, moment: [0, 1, 0] }] }, 'loads.0.moment', /no rotations/],
  [{ mesh: cube, element: 'shell-t6' }, 'element', /needs triangle6 cells/],
  [{ element: 'solid' }, 'element', /needs tetra10 cells/],
  [{ element: 'beam' }, 'element', /no element is named "beam"/],
  [{ thickness: undefined }, 'thickness', /needs a thickness/],
  [{ material: { ...RUBBER, poisson: 0.5 } }, 'material.poisson', /use 0.49/],
  [{ mesh: mapped(plate, (x, y) => [Math.min(x, 0.5), y, 0]) }, 'mesh', /cell at \[0.5, .*collapsed/],
  [{ dimensions: 2, midWidth: 3 }, 'mesh', /does not cut across it/],
  [{ loads: [{ where: { x: 1 }, force: [0, 0, Number.NaN] }] }, 'loads.0.force', /finite/],
  [{ loads: [{ pressure: Infinity }] }, 'loads.0.pressure', /finite/],
  [{ gravity: [0, -9.81] }, 'gravity', /three finite numbers/],
])('a wrong model names its fault: %#', (change, option, message) => {
  const error = thrownBy(() => solved({ mesh: plate, thickness: 0.01, supports: clampedAt({ x: 0 }), ...change }));
  expect(error).toBeInstanceOf(StructureSetupError);
  expect(error).toMatchObject({ option, message: expect.stringMatching(message) });
});

/** Saint Venant and Kirchhoff's material gives way at a compressive force of E·A / (3√3). */
const crushed = (force) => ({
  name: 'block',
  mesh: cube,
  dimensions: 2,
  material: { young: 1e6, poisson: 0, density: 1000, model: 'saint-venant-kirchhoff' },
  supports: [...clampedAt({ z: 0 }), { where: 'boundary', fix: ['x'] }],
  loads: [{ where: { z: 1 }, force: [0, 0, -force] }],
});

test('a load beyond what a structure can carry is reported with the most that it bore, a place and a cause', () => {
  const error = thrownBy(() => solved(crushed(1e6)));
  expect(error).toBeInstanceOf(StructureRunError);
  expect(error.message).toMatch(
    /"block" found no equilibrium beyond load factor 0.1[89]\d*, near \[.*more than it can carry/,
  );
});

test('a time step that fails is reported with its time, a place and a cause', () => {
  const error = thrownBy(() => run(createStructure(crushed(1e7)), 100, 1e-3));
  expect(error).toBeInstanceOf(StructureRunError);
  expect(error.message).toMatch(/"block" found no equilibrium at t = 0.00\d+ s, near \[.*probably crushed/);
});

test('a time step that is too long is cut, and the window still ends on time', () => {
  const loads = [{ where: { z: 0.1 }, force: [20, 0, 0] }];
  const struck = createStructure(flap({ supports: [], integrator: { type: 'newmark' }, loads }));
  run(struck, 1, 0.05);
  expect(struck.statistics().steps).toBeGreaterThan(1);
  expectWithin(struck.momentum().linear[0], 20 * 0.05, 1e-4);
});

test('a support that would have to jump at the start is refused', () => {
  const supports = [{ where: { z: 0 }, fix: 'all', displacement: [0.01, 0, 0] }];
  expect(() => run(createStructure(flap({ supports })), 1, 1e-3)).toThrow(/displaced already at t = 0/);
});

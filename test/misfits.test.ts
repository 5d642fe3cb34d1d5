// The real participants must state enough of themselves for a run to refuse those that do not fit.
import { expect, onTestFinished, test } from 'vitest';
import { createRun } from '../packages/coupler/src/index.ts';
import { createFluid } from '../packages/fluid-mps/src/index.ts';
import { boxSurface } from '../packages/geometry/src/index.ts';
import { createRigidBody } from '../packages/rigid-body/src/index.ts';
import { createStructure, rectangleMesh } from '../packages/shell-fem/src/index.ts';

const plate = (dimensions, divisions = 4) =>
  createStructure({
    name: 'plate',
    dimensions,
    mesh: rectangleMesh({ origin: [0.12, 0, 0], u: [0, 0.1, 0], v: [0, 0, 0.08], divisions: [1, divisions] }),
    thickness: 0.006,
    material: { young: 3.5e6, poisson: 0.3, density: 1160 },
    supports: [{ where: { z: 0 }, fix: 'all' }],
    inFluid: true,
  });

const box = (dimensions, { name = 'box', x = 0.2, y = 0 } = {}) =>
  createRigidBody({
    name,
    dimensions,
    density: 500,
    surface: boxSurface({ min: [x, y, 0.1], max: [x + 0.04, y + 0.1, 0.14] }),
  });

/** Builds water around `wet`, and returns a function that prepares a run of it. */
async function water(dimensions, wet) {
  const fluid = await createFluid({
    dimensions,
    spacing: 0.02,
    density: 1000,
    kinematicViscosity: 1e-6,
    threads: 1,
    fill: [{ box: { min: [0, 0, 0], max: [0.1, 0.1, 0.1] } }],
    walls: [{ name: 'tank', surface: boxSurface({ min: [0, 0, 0], max: [0.4, 0.1, 0.3] }) }],
    structures: wet,
  });
  onTestFinished(() => fluid.close());
  return ({ structures = wet, limits = 0.5 } = {}) =>
    createRun({ fluid, structures, step: limits * fluid.plan.stepLimit, end: 8 * fluid.plan.stepLimit });
}

test.each([2, 3])('parts that fit run in %i dimensions', async (dimensions) => {
  const prepare = await water(dimensions, [plate(dimensions), box(dimensions)]);
  expect((await prepare().execute()).status).toBe('completed');
});

test.each([
  ['plate', 3, 2],
  ['plate', 2, 3],
  ['box', 3, 2],
  ['box', 2, 3],
])('a %s in %i dimensions is refused by a fluid in %i', async (name, own, fluid) => {
  const prepare = await water(fluid, [{ plate, box }[name](own)]);
  expect(prepare).toThrow(`structure "${name}" has ${own} dimensions, but the fluid has ${fluid}`);
});

test('a step of four times the limit is refused', async () => {
  const prepare = await water(2, [plate(2)]);
  expect(() => prepare({ limits: 4 })).toThrow(/is too long: the fluid is unstable above/);
});

test('a body that misses the slice is refused', async () => {
  expect(await water(2, [box(2, { y: 0.2 })])).toThrow(
    "from y = 0.2 to 0.3 m, and misses the fluid's slice at y = 0.05 m",
  );
});

test("structures that are not the fluid's are refused", async () => {
  const [left, right] = [box(2, { name: 'left' }), box(2, { name: 'right', x: 0.3 })];
  const prepare = await water(2, [left, right]);
  expect(() => prepare({ structures: [right, left] })).toThrow(
    `are "left", "right", but the run's are "right", "left"`,
  );
  expect(() => prepare({ structures: [] })).toThrow("but the run's are none");
  expect(() => prepare({ structures: [left, plate(2)] })).toThrow(
    /"plate" has \d+ nodes, but its surface in the fluid/,
  );
});

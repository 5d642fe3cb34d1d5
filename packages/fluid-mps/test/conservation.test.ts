import type { InterfaceMesh } from '@hydroflex/coupler';
import {
  add,
  boxSurface,
  cross,
  length,
  pointAt,
  rectangleSurface,
  scale,
  subtract,
  type Vec3,
} from '@hydroflex/geometry';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Fluid, Method } from '../src/index.ts';
import { cells, DENSITY, particlesOf, SPACING, tank, total, water } from './scenes.ts';

const WEIGHTLESS: Vec3 = [0, 0, 0];
const GRAVITY = 9.81;

function momentaOf(fluid: Fluid, dimensions: number): { linear: Vec3; angular: Vec3 } {
  const mass = DENSITY * SPACING ** dimensions;
  const particles = particlesOf(fluid);
  return {
    linear: scale(total(particles.map(({ velocity }) => velocity)), mass),
    angular: scale(total(particles.map(({ position, velocity }) => cross(position, velocity))), mass),
  };
}

const relativeGap = (found: Vec3, expected: Vec3): number => length(subtract(found, expected)) / length(expected);

test('two blobs that crash keep their momentum, and without viscosity their angular momentum', () => {
  const speed = fc.noBias(fc.integer({ min: -50, max: 50 })).map((it) => it / 100);
  const cases = fc.record({
    dimensions: fc.noBias(fc.constantFrom(2 as const, 3 as const)),
    drift: fc.tuple(speed, speed, speed),
    kinematicViscosity: fc.noBias(fc.constantFrom(0, 1e-3)),
    method: fc.noBias(
      fc.constantFrom<Method>({}, {}, { weight: 'rational' }, { collision: 'pairwise' }, { density: 'summed' }),
    ),
  });
  const property = fc.asyncProperty(cases, async ({ drift, ...scene }) => {
    const { fluid, run } = await water({
      ...scene,
      gravity: WEIGHTLESS,
      domain: { min: [-9, -9, -9], max: [9, 9, 9] },
      fill: [
        { box: cells([0, 0, 0], [5, 4, 5]), velocity: add(drift, [1.5, 0, 0]) },
        { box: cells([6, 0, 1.3], [9, 4, 6.3]), velocity: add(drift, [-0.5, 0, 0.1]) },
      ],
    });
    const [before, { kinetic }] = [momentaOf(fluid, scene.dimensions), fluid.energy()];
    run(200);
    const after = momentaOf(fluid, scene.dimensions);
    expect(fluid.energy().kinetic, 'they did crash').toBeLessThan(0.98 * kinetic);
    expect(relativeGap(after.linear, before.linear)).toBeLessThan(1e-5);
    if (scene.kinematicViscosity === 0) expect(relativeGap(after.angular, before.angular)).toBeLessThan(1e-4);
  });
  return fc.assert(property, { seed: 1, numRuns: 20, endOnFailure: true });
});

const atRest = ({ positions }: InterfaceMesh) => ({
  displacement: new Float64Array(positions.length),
  velocity: new Float64Array(positions.length),
});

/** The nodal forces, and their moment about the origin. */
function resultantOf(positions: Float64Array, force: Float64Array): { force: Vec3; moment: Vec3 } {
  const nodes = Array.from({ length: force.length / 3 }, (_, node) => node);
  return {
    force: total(nodes.map((node) => pointAt(force, node))),
    moment: total(nodes.map((node) => cross(pointAt(positions, node), pointAt(force, node)))),
  };
}

describe.each([2, 3] as const)('in %iD', (dimensions) => {
  /** In two dimensions all is per metre, and a moment has a meaning about y alone. */
  const width = dimensions === 3 ? 5 * SPACING : 1;

  test('what sloshing water loses in momentum, gravity aside, its walls gain', async () => {
    const baffle = { name: 'baffle', surface: rectangleSurface([0.08, 0, 0], [0, 0.05, 0], [0.01, 0, 0.03]) };
    const fill = [{ box: cells([0, 0, 0], [5, 5, 6]), velocity: [1, 0.2, 0] as Vec3 }];
    const { fluid, run, time } = await water({
      dimensions,
      fill,
      walls: [tank([12, 5, 10], { slip: 'free' }), baffle],
    });
    const before = momentaOf(fluid, dimensions).linear;
    run(500);
    const weight: Vec3 = [0, 0, -DENSITY * 0.05 * 0.06 * width * GRAVITY * time()];
    const lost = subtract(add(before, weight), momentaOf(fluid, dimensions).linear);
    expect(fluid.impulseOn('baffle')[0]).toBeGreaterThan(0.2 * before[0]);
    expect(relativeGap(add(fluid.impulseOn('tank'), fluid.impulseOn('baffle')), lost)).toBeLessThan(1e-4);
  });

  test("a moving structure's nodes get the force and the moment that the water loses", async () => {
    const mesh = rectangleSurface([0.06, -0.2, -0.2], [0, 0.45, 0], [0.1, 0, 0.5]);
    const { fluid, run, time } = await water({
      dimensions,
      gravity: WEIGHTLESS,
      fill: [{ box: cells([2, 0, 5], [8, 5, 11]), velocity: [1, 0, 0] }],
      structures: [{ name: 'plate', mesh }],
      domain: { min: [-9, -9, -9], max: [9, 9, 9] },
    });
    const before = momentaOf(fluid, dimensions);
    const { step } = fluid.plan;
    const velocity = mesh.positions.map((_, k) => (k % 3 === 0 ? -0.2 : 0));
    let [linear, angular]: Vec3[] = [WEIGHTLESS, WEIGHTLESS];
    while (time() < 0.08) {
      const positions = mesh.positions.map((it, k) => it + velocity[k] * time());
      const [loads] = run(1, [{ velocity, displacement: velocity.map((it) => it * (time() + step)) }]);
      const { force, moment } = resultantOf(positions, loads.force);
      [linear, angular] = [add(linear, scale(force, step)), add(angular, scale(moment, step))];
    }
    const after = momentaOf(fluid, dimensions);
    expect(linear[0]).toBeGreaterThan(0.5 * before.linear[0]);
    expect(relativeGap(linear, subtract(before.linear, after.linear))).toBeLessThan(1e-4);
    expect(relativeGap(fluid.impulseOn('plate'), linear)).toBeLessThan(1e-5);
    // Friction acts on the water half a spacing from where it acts on the wall.
    expect(Math.abs(angular[1] / (before.angular[1] - after.angular[1]) - 1)).toBeLessThan(0.005);
  });

  test("still water gives a structure's nodes the hydrostatic force and moment", async () => {
    const depth = 10 * SPACING;
    const mesh = rectangleSurface([0, 0, 0], [0, 5 * SPACING, 0], [0, 0, 0.14]);
    const { run } = await water({
      dimensions,
      fill: [{ box: cells([0, 0, 0], [6, 5, 10]) }],
      walls: [{ name: 'tank', surface: boxSurface(cells([0, 0, 0], [6, 5, 14]), ['xmin']) }],
      structures: [{ name: 'dam', mesh }],
    });
    run(200, [atRest(mesh)]);
    const { force, moment } = resultantOf(mesh.positions, run(200, [atRest(mesh)])[0].force);
    const thrust = (-DENSITY * GRAVITY * depth ** 2 * width) / 2;
    expect(Math.abs(force[0] / thrust - 1)).toBeLessThan(0.02);
    expect(Math.abs(moment[1] / ((thrust * depth) / 3) - 1)).toBeLessThan(0.03);
  });
});

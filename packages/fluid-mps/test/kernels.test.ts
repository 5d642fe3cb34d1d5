import {
  add,
  cross,
  dot,
  length,
  normalise,
  perAxis,
  poseOf,
  rectangleSurface,
  scale,
  subtract,
  type Vec3,
} from '@hydroflex/geometry';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Setting } from '../kernels/layout.ts';
import type { Fill, Method, Wall } from '../src/index.ts';
import { setUp } from '../src/setup/plan.ts';
import { chooseStep } from '../src/solver/method.ts';
import { createSolver } from '../src/solver/solver.ts';
import { type Constants, compressionAt, type Plane, type State, stepAllPairs } from './oracle.ts';
import { cells, DENSITY, optionsOf, type Particle, particlesOf, type Scene, SPACING, water } from './scenes.ts';

const SOUND = 10;
const TIME = SPACING / SOUND;
const VISCOSITY = 5e-3;
/** Few enough that no pair can come within the radius without being listed. */
const STEPS = 3;

const plane = (normal: Vec3, noSlip: boolean, velocity: Vec3 = [0, 0, 0]): Plane => ({
  point: [0, 0, 0],
  normal,
  velocity,
  noSlip,
});
const slope = (degrees: number): Vec3 => [Math.sin((degrees * Math.PI) / 180), 0, -Math.cos((degrees * Math.PI) / 180)];
const [X, Y, Z]: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

function wallOf({ normal, velocity, noSlip }: Plane, index: number): Wall {
  const u = normalise(cross(normal, normal === Y ? X : Y));
  const v = cross(normal, u);
  return {
    name: `wall ${index}`,
    surface: rectangleSurface(add(scale(u, -0.23), scale(v, -0.21)), scale(u, 0.5), scale(v, 0.5)),
    slip: noSlip ? 'none' : 'free',
    motion: length(velocity) > 0 ? (time) => poseOf([0, 0, 0], Z, 0, scale(velocity, SOUND * time)) : undefined,
  };
}

/** A fill for each particle of a block, out of place by up to a fifth of a spacing and with a velocity of its own. */
function disorder(dimensions: 2 | 3, planes: readonly Plane[]): Fill[] {
  const size = dimensions === 3 ? [6, 5, 5] : [10, 1, 9];
  const fraction = fc.noBias(fc.integer({ min: -1000, max: 1000 })).map((it) => it / 1000);
  const vectors = fc.sample(fc.tuple(fraction, fraction, fraction), {
    seed: 3,
    numRuns: 2 * size[0] * size[1] * size[2],
  });
  return Array.from({ length: vectors.length / 2 }, (_, k) => {
    const site = [k % size[0], Math.floor(k / size[0]) % size[1], Math.floor(k / (size[0] * size[1]))];
    const corner = perAxis((axis) => (size[axis] === 1 ? 0 : site[axis] + 0.2 * vectors[2 * k][axis]));
    const isWet = planes.every(({ normal }) => dot(add(corner, [0.5, 0.5, 0.5]), normal) > 0.25);
    return isWet
      ? { box: cells(corner, add(corner, [1, 1, 1])), velocity: scale(vectors[2 * k + 1], 0.01 * SOUND) }
      : [];
  }).flat();
}

/** The method's constants are taken as the solver sets them; all that follows from them is the oracle's own. */
function constantsOf(scene: Scene, step: number, start: readonly State[]): Constants {
  const { machine, stopThreads } = createSolver(setUp(optionsOf(scene)));
  stopThreads();
  chooseStep(machine, step, scene.method?.density);
  return {
    dimensions: scene.dimensions ?? 3,
    method: scene.method ?? {},
    step,
    gravity: scale(scene.gravity as Vec3, TIME / SOUND),
    viscosity: VISCOSITY / (SPACING * SOUND),
    radius: machine.real(Setting.Radius),
    bulkViscosity: machine.real(Setting.BulkViscosity),
    diffusionTime: machine.real(Setting.DiffusionTime),
    anchoring: machine.real(Setting.Anchoring),
    anchorRange: machine.real(Setting.AnchorRange),
    collisionRate: machine.real(Setting.CollisionRate),
    leastCollisionPressure: machine.real(Setting.LeastCollisionPressure),
    restCompression: start.reduce((sum, { compression }) => sum + compression, 0) / start.length,
  };
}

const scaled = ({ position, velocity, pressure }: Particle): Particle => ({
  position: scale(position, 1 / SPACING),
  velocity: scale(velocity, 1 / SOUND),
  pressure: pressure / (DENSITY * SOUND ** 2),
});

async function expectOracle(dimensions: 2 | 3, planes: Plane[], gravity: Vec3, method: Method = {}, steps = STEPS) {
  const scene: Scene = {
    dimensions,
    gravity,
    method,
    soundSpeed: SOUND,
    kinematicViscosity: VISCOSITY,
    fill: disorder(dimensions, planes),
    walls: planes.map(wallOf),
    duration: 0.01,
  };
  const { fluid, run } = await water(scene);
  const start = particlesOf(fluid)
    .map(scaled)
    .map((it) => ({ ...it, compression: compressionAt(it.pressure) }));
  expect(start).toHaveLength(scene.fill.length);
  const constants = constantsOf(scene, fluid.plan.step / TIME, start);
  let expected: State[] = start;
  for (let k = 0; k < steps; k++) {
    const moved = planes.map((it) => ({ ...it, point: scale(it.velocity, k * constants.step) }));
    const topSpeed = k === 0 ? 0 : Math.max(...expected.map(({ velocity }) => length(velocity)));
    expected = stepAllPairs(expected, moved, constants, topSpeed);
    run(1);
  }
  const found = particlesOf(fluid).map(scaled);
  for (const field of ['position', 'velocity', 'pressure'] as const) {
    const gap = (a: Particle, b: Particle) =>
      field === 'pressure' ? Math.abs(a.pressure - b.pressure) : length(subtract(a[field], b[field]));
    const worst = (others: readonly Particle[]) => Math.max(...expected.map((it, k) => gap(it, others[k])));
    expect(worst(found) / worst(start), `the error in ${field}, over its change`).toBeLessThan(5e-4);
  }
}

const DOWN: Vec3 = [-3, 0, -9.81];
const WEIGHTLESS: Vec3 = [0, 0, 0];

describe.each([2, 3] as const)('in %iD the kernels follow the all-pairs equations', (dimensions) => {
  const corner = [plane(Z, true), plane(X, false), ...(dimensions === 3 ? [plane(Y, true)] : [])];

  test.each<[string, Plane[], Vec3]>([
    ['without walls', [], DOWN],
    ['on a free-slip floor', [plane(Z, false)], DOWN],
    ['on a no-slip floor', [plane(Z, true)], DOWN],
    ['on a floor that slides and rises', [plane(Z, true, [0.01, 0, 0.005])], DOWN],
    ['under a ceiling', [plane(Z, true)], [0, 0, 9.81]],
    ['in a square corner', corner, DOWN],
    ['in a wedge of 60°', [plane(Z, false), plane(slope(60), false)], WEIGHTLESS],
    ['in a no-slip wedge of 45°', [plane(Z, true), plane(slope(45), true)], WEIGHTLESS],
  ])('%s', (_, planes, gravity) => expectOracle(dimensions, planes, gravity));

  // The kernels keep their matrices for as long as their lists, and the oracle renews its own, so one step is compared.
  test.each<[string, Plane[], Vec3]>([
    ['in a square corner', corner, DOWN],
    ['in a wedge of 60°', [plane(Z, false), plane(slope(60), false)], WEIGHTLESS],
  ])('with the corrected operators %s', (_, planes, gravity) =>
    expectOracle(dimensions, planes, gravity, { operators: 'corrected' }, 1),
  );

  test.each<[Method, number]>([
    [{ radius: 2.6 }, STEPS],
    [{ weight: 'rational' }, STEPS],
    [{ density: 'continuity', collision: 'pairwise' }, STEPS],
    // The summed density of such disorder throws the particles out of their lists in the second step.
    [{ density: 'summed' }, 1],
    [{ density: 'summed', weight: 'rational', collision: 'pairwise' }, 1],
  ])('in a corner with %j', (method, steps) => expectOracle(dimensions, corner, DOWN, method, steps));
});

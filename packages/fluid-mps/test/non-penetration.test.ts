import {
  add,
  boxSurface,
  cross,
  dot,
  IDENTITY_POSE,
  length,
  type Pose,
  place,
  poseOf,
  type RigidMotion,
  rectangleSurface,
  type Surface,
  scale,
  subtract,
  unplace,
  type Vec3,
} from '@hydroflex/geometry';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Wall } from '../src/index.ts';
import { cells, particlesOf, type Scene, SPACING, tank, water } from './scenes.ts';

type Triangle = readonly Vec3[];

const between = (min: number, max: number) =>
  fc.noBias(fc.integer({ min: 0, max: 1000 })).map((it) => min + ((max - min) * it) / 1000);
const vector = (size: number): fc.Arbitrary<Vec3> =>
  fc.tuple(between(-size, size), between(-size, size), between(-size, size));
const direction = vector(1).filter((it) => length(it) > 0.1);
const dimensions = fc.noBias(fc.constantFrom(2 as const, 3 as const));
const ORIGIN: Vec3 = [0, 0, 0];

/** A prism or a pyramid along y, whose sides all keep `INNER` from the origin. Three sides make sharp corners. */
const INNER = 4.5 * SPACING;
function convexTank(sides: number, isPyramid: boolean): Triangle[] {
  const radius = ((isPyramid ? 1.7 : 1) * INNER) / Math.cos(Math.PI / sides);
  const featureEdge = (k: number, y: number): Vec3 => {
    const angle = (2 * Math.PI * (k % sides)) / sides;
    return [radius * Math.cos(angle), y, radius * Math.sin(angle)];
  };
  return Array.from({ length: sides }, (_, k): Triangle[] => {
    const [a, b, c, d] = [
      featureEdge(k, -INNER),
      featureEdge(k + 1, -INNER),
      featureEdge(k + 1, INNER),
      featureEdge(k, INNER),
    ];
    const rest: Triangle[] = isPyramid
      ? [[a, b, [0, 3 * INNER, 0]]]
      : [
          [a, b, c],
          [a, c, d],
          [c, d, [0, INNER, 0]],
        ];
    return [[a, b, [0, -INNER, 0]], ...rest];
  }).flat();
}

/** As CAD exports it: each triangle is cut in two at some place on an edge, which leaves T-junctions and slivers. */
const flaws = fc.array(
  fc.record({ cut: fc.oneof(between(0.1, 0.9), fc.constantFrom(0, 1e-5, 1e-3)), flip: fc.boolean() }),
  { minLength: 5, maxLength: 9 },
);
type Flaws = readonly { cut: number; flip: boolean }[];

function flawed(triangles: readonly Triangle[], given: Flaws): Surface {
  const pieces = triangles.flatMap(([a, b, c], k) => {
    const { cut, flip } = given[k % given.length];
    const middle = add(b, scale(subtract(c, b), cut));
    return flip ? [a, middle, b, a, middle, c] : [a, b, middle, a, c, middle];
  });
  return { positions: Float64Array.from(pieces.flat()), triangles: Uint32Array.from(pieces, (_, k) => k) };
}

/** Shaken at up to 5 g each way, and spun at up to two turns a second. In 2D it stays in its plane. */
const shaking = fc.record({ shift: vector(0.03), frequency: between(0, 40), axis: direction, spin: between(-12, 12) });
type Shaking = { shift: Vec3; frequency: number; axis: Vec3; spin: number };

function motionOf({ shift, frequency, axis, spin }: Shaking, flat: boolean): RigidMotion {
  const way: Vec3 = flat ? [shift[0], 0, shift[2]] : shift;
  return (t) => poseOf(ORIGIN, flat ? [0, 1, 0] : axis, spin * t, scale(way, Math.sin(frequency * t)));
}

/**
 * Runs a scene for a quarter of a second, and looks at the particles ten times on the way. Returns its highest energy
 * over its first.
 */
async function watch(scene: Scene, look: (positions: Vec3[], time: number) => void): Promise<number> {
  const { fluid, run, time } = await water({ duration: 0.25, ...scene });
  const energy = () => fluid.energy().kinetic + fluid.energy().potential;
  const energies = [energy()];
  for (let k = 0; k < 10; k++) {
    run(Math.ceil(0.025 / fluid.plan.step));
    expect(fluid.status().escapedParticles).toBe(0);
    look(
      particlesOf(fluid).map(({ position }) => position),
      time(),
    );
    energies.push(energy());
  }
  return Math.max(...energies) / energies[0];
}

test('nothing leaves a closed tank, whatever its shape, orientation, flaws and motion', () => {
  const cases = fc.record({
    dimensions,
    sides: fc.noBias(fc.integer({ min: 3, max: 24 })),
    isPyramid: fc.boolean(),
    tilt: fc.tuple(direction, between(0, 6)),
    flaws,
    shaking: fc.option(shaking, { freq: 4 }),
    slip: fc.constantFrom('free' as const, 'none' as const),
    velocity: vector(1.5),
  });
  const property = fc.asyncProperty(cases, async (it) => {
    const flat = it.dimensions === 2;
    const tilt = poseOf(ORIGIN, it.tilt[0], it.tilt[1]);
    const faces = convexTank(it.sides, it.isPyramid).map((face) => face.map((corner) => place(tilt, corner)));
    const motion = it.shaking ? motionOf(it.shaking, flat) : undefined;
    const isInside = (point: Vec3) =>
      faces.every(([a, b, c]) => {
        const normal = cross(subtract(b, a), subtract(c, a));
        return dot(subtract(point, a), normal) * dot(a, normal) < 0;
      });
    const half = flat ? 3 : 2.5;
    const fill = [{ box: cells([-half, -half, -half], [half, half, half]), velocity: it.velocity }];
    const walls = [{ name: 'tank', surface: flawed(faces, it.flaws), slip: it.slip, motion }];
    await watch({ dimensions: it.dimensions, fill, walls }, (positions, time) => {
      expect(positions.filter((point) => !isInside(motion ? unplace(motion(time), point) : point))).toEqual([]);
    });
  });
  return fc.assert(property, { seed: 1, numRuns: 16, endOnFailure: true });
});

test('water keeps to its side of a thin wall that swings through both', () => {
  const cases = fc.record({
    dimensions,
    swing: between(0, 0.4),
    lean: between(-0.1, 0.1),
    frequency: between(5, 30),
    velocity: vector(1),
  });
  const property = fc.asyncProperty(cases, async ({ dimensions, swing, lean, frequency, velocity }) => {
    const motion = (t: number): Pose => poseOf([6 * SPACING, 0, 0], [0, 1, 0], lean + swing * Math.sin(frequency * t));
    // It reaches through the tank's walls, and so meets them in T-junctions of every angle.
    const divider = {
      name: 'divider',
      surface: rectangleSurface([6 * SPACING, -0.1, -0.1], [0, 0.3, 0], [0, 0, 0.4]),
      motion,
    };
    const fill = [
      { box: cells([0, 0, 0], [6, 4, 4]), velocity },
      { box: cells([6, 0, 0], [12, 4, 2]), velocity: scale(velocity, -1) },
    ];
    const first = 24 * (dimensions === 3 ? 4 : 1);
    await watch({ dimensions, fill, walls: [tank([12, 4, 10]), divider] }, (positions, time) => {
      const isLeft = positions.map((point) => unplace(motion(time), point)[0] < 6 * SPACING);
      expect(isLeft).toEqual(positions.map((_, id) => id < first));
    });
  });
  return fc.assert(property, { seed: 1, numRuns: 8, endOnFailure: true });
});

test.each([2, 3] as const)('in %iD water does not feel the water behind a thin wall', async (dimensions) => {
  const divider = { name: 'divider', surface: rectangleSurface([6 * SPACING, 0, 0], [0, 0.04, 0], [0, 0, 0.1]) };
  const left = { box: cells([2, 0, 0], [6, 4, 5]) };
  const after = async (...fill: Scene['fill']) => {
    const { fluid, run } = await water({ dimensions, soundSpeed: 10, fill, walls: [tank([12, 4, 10]), divider] });
    run(100);
    return particlesOf(fluid);
  };
  const [alone, beside] = [
    await after(left),
    await after(left, { box: cells([6, 0, 0], [10, 4, 7]), velocity: [-0.5, 0, 0] }),
  ];
  const gaps = alone.map(({ position }, id) => length(subtract(position, beside[id].position)) / SPACING);
  expect(Math.max(...gaps)).toBeLessThan(0.01);
});

test.each([
  [2, 0.02],
  [3, 0.02],
  [2, 0.15],
  [3, 0.15],
] as const)(
  'in %iD a crack of %f spacings in a floor, and another along a wall, hold an impact',
  (dimensions, width) => {
    const floor = (from: number, to: number): Wall => ({
      name: `floor ${from}`,
      surface: rectangleSurface([from * SPACING, 0, 3 * SPACING], [(to - from) * SPACING, 0, 0], [0, 4 * SPACING, 0]),
    });
    // The first crack lies right under a row of particles.
    const walls = [tank([8, 4, 14]), floor(width, 3.5 - width / 2), floor(3.5 + width / 2, 8)];
    return watch(
      { dimensions, fill: [{ box: cells([0, 0, 4], [8, 4, 9]), velocity: [0, 0, -1] }], walls },
      (positions) => {
        expect(positions.filter(([, , z]) => z < 2.5 * SPACING)).toEqual([]);
      },
    );
  },
);

const SLOTS: [2 | 3, number][] = [
  [2, 0.4],
  [2, 0.6],
  [3, 0.3],
  [3, 0.9],
  [3, 0.5],
  [3, 0.6],
  [3, 0.7],
];

test.each(SLOTS)(
  'in %iD water that is driven into a slot of %f spacings gains no energy, and keeps out of the walls',
  async (dimensions, slot) => {
    const block = cells([6, -1, slot], [11.5, 5, 5]);
    const walls = [tank([12, 4, 12]), { name: 'block', surface: boxSurface(block), solid: true }];
    const gain = await watch(
      { dimensions, fill: [{ box: cells([0, 0, 0], [5, 4, 8]), velocity: [1, 0, 0] }], walls },
      (positions) => {
        const isIn = ({ min, max }: typeof block, point: Vec3) =>
          point.every((it, axis) => it > min[axis] && it < max[axis]);
        expect(positions.filter((point) => isIn(block, point) || !isIn(cells([0, 0, 0], [12, 4, 12]), point))).toEqual(
          [],
        );
      },
    );
    expect(gain).toBeLessThan(1.01);
  },
);

test('a block that closes on the floor squeezes the water out, and the drops that it traps do no harm', async () => {
  const block = cells([9, -1, 3], [21, 5, 14]);
  const motion = (t: number) => ({ ...IDENTITY_POSE, translation: [0, 0, -0.2 * t] as const });
  const { fluid, run } = await water({
    dimensions: 2,
    fill: [{ box: cells([0, 0, 0], [30, 4, 6]) }],
    walls: [tank([30, 4, 30]), { name: 'block', surface: boxSurface(block), solid: true, motion }],
  });
  run(Math.round(0.4 / fluid.plan.step));
  const outside = particlesOf(fluid).filter(({ position: [x] }) => x < block.min[0] || x > block.max[0]);
  // Of the three layers under the block, less than one is trapped.
  expect(fluid.plan.particles - outside.length).toBeLessThan(12);
  expect(Math.max(...fluid.particles().pressure)).toBeLessThan(1e4);
});

test.each([2, 3] as const)('in %iD a drop does not fling a light sheet, and does not pass it', async (dimensions) => {
  const surface = rectangleSurface([0.01, -0.01, -0.01], [0, 0.03, 0], [0, 0, 0.03]);
  const displacement = Float64Array.from({ length: 12 }, (_, k) => (k % 3 === 0 ? -0.005 : 0));
  /** The sheet goes to the drop's place in one step. Returns the drop's speed over the sheet's. */
  async function blow(massPerArea?: number) {
    const { fluid, run } = await water({
      dimensions,
      gravity: [0, 0, 0],
      fill: [{ box: cells([0, 0, 0], [1, 1, 1]) }],
      structures: [{ name: 'sheet', mesh: { ...surface, massPerArea } }],
    });
    run(1, [{ displacement, velocity: new Float64Array(12) }]);
    const [{ position, velocity }] = particlesOf(fluid);
    expect(position[0]).toBeLessThan(0.005);
    expect(fluid.impulseOn('sheet')[0] / (1000 * SPACING ** dimensions * velocity[0])).toBeCloseTo(-1, 3);
    return velocity[0] / (-0.005 / fluid.plan.step);
  }
  expect(await blow()).toBeCloseTo(1, 3);
  expect(await blow(0.01)).toBeLessThan(0.05);
});

test('in 2D, a push along y as small as rounding takes no particle out of the slice', async () => {
  const motion = (t: number) => poseOf([0, 0, 0], [1e-5, 1, 0], t, [0, 0, 0]);
  const { fluid, run } = await water({
    dimensions: 2,
    fill: [{ box: cells([0, 0, 0], [6, 4, 4]) }],
    walls: [tank([6, 4, 8], { motion })],
  });
  run(100);
  expect(particlesOf(fluid).map(({ position }) => position[1])).toEqual(Array(24).fill(0.02));
});

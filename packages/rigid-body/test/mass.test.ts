import { boxSurface, place, pointAt, poseOf, rotate } from '@hydroflex/geometry';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cylinderSurface, type RigidBodyOptions, sphereSurface } from '../src/index.ts';
import { box, brick, expectNear, FLOOR, joined } from './bodies.ts';

const diagonal = (x: number, y: number, z: number) => [x, 0, 0, 0, y, 0, 0, 0, z];
const BRICK_INERTIA = [0.05, 0.17, 0.2].map((squares) => (8 * squares) / 12);

it('a box has its mass, centre and inertia, wherever it lies and however it is wound', () => {
  const { positions, triangles } = box([-0.2, -0.1, -0.05], [0.2, 0.1, 0.05]);
  const flips = fc.array(fc.boolean(), { minLength: 12, maxLength: 12 });
  const property = fc.property(flips, fc.double({ min: 0, max: 6, noNaN: true }), (flipped, angle) => {
    const pose = poseOf([0, 0, 0], [1, 2, 3], angle, [300, -20, 1]);
    const surface = {
      positions: positions.map((_, k) => place(pose, pointAt(positions, Math.floor(k / 3)))[k % 3]),
      triangles: triangles.map((node, k) => (flipped[Math.floor(k / 3)] ? triangles[k + 2 - 2 * (k % 3)] : node)),
    };
    const { mass, centre, inertia } = brick({ surface }).properties;
    expectNear([mass, ...centre], [8, 300, -20, 1], 1e-10);
    const longAxis = rotate(pose, [1, 0, 0]);
    expectNear(
      rotate({ ...pose, rotation: inertia }, longAxis),
      longAxis.map((part) => part * BRICK_INERTIA[0]),
      1e-10,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

it('a sphere and a cylinder have their true masses, and their inertias to 0.1%', () => {
  const ball = brick({ surface: sphereSurface([1, 2, 3], 1), density: 3 / (4 * Math.PI) }).properties;
  expectNear([ball.mass, ...ball.centre], [1, 1, 2, 3], 1e-12);
  expectNear(ball.inertia.flat(), diagonal(0.4, 0.4, 0.4), 4e-4);
  const drum = brick({ surface: cylinderSurface([0, 0, 0], [0, 0, 3], 1), density: 1 / (3 * Math.PI) }).properties;
  expectNear([drum.mass, ...drum.centre], [1, 0, 0, 1.5], 1e-12);
  expectNear(drum.inertia.flat(), diagonal(1, 1, 0.5), 1e-5);
});

it('a shell inside another is a cavity, and one beside it is not', () => {
  const [outer, inner] = [box([0, 0, 0], [3, 3, 3]), box([1, 1, 1], [2, 2, 2])];
  expect(brick({ surface: joined(outer, inner), density: 1 }).properties.mass).toBeCloseTo(26, 12);
  expect(brick({ surface: joined(box([4, 0, 0], [6, 2, 2]), inner), density: 1 }).properties.mass).toBeCloseTo(9, 12);
  expect(brick({ surface: joined(outer, inner), density: 1, dimensions: 2 }).properties.mass).toBeCloseTo(8, 12);
});

it('a given mass scales the inertia, and a given centre and inertia stand', () => {
  expectNear(
    brick({ density: undefined, mass: 16 }).properties.inertia.flat(),
    diagonal(...BRICK_INERTIA).map((x) => 2 * x),
    1e-12,
  );
  const surface = boxSurface({ min: [0, 0, 0], max: [1, 1, 1] }, ['zmax']);
  const { properties } = brick({ surface, density: undefined, mass: 5, centre: [0.5, 0.5, 0.1], inertia: [1, 2, 2] });
  expect([properties.mass, properties.centre, properties.inertia.flat()]).toEqual([
    5,
    [0.5, 0.5, 0.1],
    diagonal(1, 2, 2),
  ]);
});

it('a slice is per metre, whether density or mass is given', () => {
  for (const given of [{}, { density: undefined, mass: 8 }]) {
    const { mass, centre, inertia } = brick({ ...given, dimensions: 2, midWidth: 0.03 }).properties;
    expectNear([mass, ...centre, inertia[1][1]], [40, 0, 0.03, 0.05, BRICK_INERTIA[1] / 0.2], 1e-12);
  }
  const disc = brick({ surface: sphereSurface([0, 0, 0], 1), density: 1, dimensions: 2 }).properties;
  expect(disc.mass / Math.PI).toBeCloseTo(1, 2);
});

it.each<[Partial<RigidBodyOptions>, string, RegExp]>([
  [{ surface: boxSurface({ min: [0, 0, 0], max: [1, 1, 1] }, ['zmax']) }, '', /is open at \[., ., 1\].*give mass/],
  [{ surface: box([0, 0, 0], [1, 1, 0]) }, '', /encloses no volume/],
  [{ surface: box([0, 0, 0], [1, 1, NaN]) }, 'surface', /finite/],
  [{ mass: 1 }, '', /exactly one/],
  [{ density: 0 }, 'density', /greater than 0/],
  [
    {
      inertia: [
        [1, 2, 0],
        [2, 1, 0],
        [0, 0, 1],
      ],
    },
    'inertia',
    /positive/,
  ],
  [
    {
      inertia: [
        [1, 0.1, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
    },
    'inertia',
    /symmetric/,
  ],
  [{ springs: [{ stiffness: NaN }] }, 'springs.0.stiffness', /finite/],
  [{ fix: ['ry'], initialAngularVelocity: [0, 1, 0] }, 'initialAngularVelocity', /moves ry/],
  [{ dimensions: 2, midWidth: 1 }, '', /misses the slice/],
  [{ dimensions: 2, initialRotation: { axis: [1, 0, 0], angle: 1 } }, 'initialRotation.axis', /y axis/],
  [{ contact: { walls: [], restitution: 2 } }, 'contact.restitution', /0 to 1/],
  [{ contact: { walls: [FLOOR] }, initialRotation: { axis: [0, 1, 0], angle: 0.1 } }, '', /starts in the wall "floor"/],
  [{ contact: { walls: [{ name: 'post', surface: box([0.1, 0, -1], [0.11, 0.01, 1]) }] } }, '', /in the wall "post"/],
])('refuses bad options (%#)', (options, option, message) => {
  expect(() => brick(options)).toThrow(expect.objectContaining({ option, message: expect.stringMatching(message) }));
});

it('a body states its dimensions', () => {
  expect([brick().dimensions, brick({ dimensions: 2 }).dimensions]).toEqual([3, 2]);
});

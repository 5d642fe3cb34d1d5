import { add, cross, dot, pointAt, poseOf, rotate, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import { expect, it } from 'vitest';
import { brick, expectNear, FLOOR, fly, G, WEIGHTLESS } from './bodies.ts';

it('a thrown body follows its parabola, but along locked axes', () => {
  const thrown = brick({ initialVelocity: [1, 2, 3] });
  expectNear(fly(thrown, 2, 7)[6].position, [2, 4, 0.05 + 6 - 2 * G], 1e-12);
  expectNear(fly(brick({ initialVelocity: [1, 0, 0], fix: ['z'] }), 2, 7)[6].position, [2, 0, 0.05], 1e-12);
});

it('a held body falls from its release, also within a window', () => {
  expectNear(
    fly(brick({ release: 0.7 }), 1, 2).map(({ position }) => position[2]),
    [0.05, 0.05 - (G * 0.3 ** 2) / 2],
    1e-12,
  );
});

it('a symmetric top precesses about its angular momentum, to second order', () => {
  // With inertias 1, 1, 2 the axis circles L at the rate |L|/1.
  const momentum: Vec3 = [1, 0, 6];
  const exact = rotate(poseOf([0, 0, 0], momentum, Math.hypot(...momentum)), [0, 0, 1]);
  const [coarse, fine] = [200, 400].map((windows) => {
    const top = brick({ ...WEIGHTLESS, centre: [0, 0, 0], inertia: [1, 1, 2], initialAngularVelocity: [1, 0, 3] });
    fly(top, 1, windows);
    return Math.hypot(...subtract(add(top.displacementAt([0, 0, 1]), [0, 0, 1]), exact));
  });
  expect(fine).toBeLessThan(1e-5);
  expect(Math.log2(coarse / fine)).toBeCloseTo(2, 1);
});

it('a spin about the middle axis flips, and keeps its energy', () => {
  const body = brick({ ...WEIGHTLESS, initialAngularVelocity: [0.1, 10, 0] });
  const { kinetic } = body.energy();
  const sides = Array.from({ length: 200 }, () => fly(body, 0.01, 5) && body.displacementAt([0, 1, 0.05])[1]);
  expect(Math.min(...sides)).toBeLessThan(-1.99);
  expect(body.energy().kinetic / kinetic).toBeCloseTo(1, 4);
});

it('nodal forces give their impulse and its moment, and do the work that the body gains', () => {
  const body = brick({ ...WEIGHTLESS, initialRotation: { axis: [1, 1, 0], angle: 1 } });
  const force = body.mesh.positions.map((_, k) => Math.sin(k * k));
  const before = body.motion().displacement.slice();
  fly(body, 0.5, 500, force);
  const work = force.reduce((sum, part, k) => sum + part * (body.motion().displacement[k] - before[k]), 0);
  expect(body.energy().kinetic / work).toBeCloseTo(1, 5);
  const { position, linearVelocity, angularVelocity } = body.kinematics();
  const total = Array.from({ length: 8 }, (_, node) => pointAt(force, node)).reduce(add);
  expectNear(linearVelocity, scale(total, 0.5 / 8), 1e-12);
  const corner = add(pointAt(body.mesh.positions, 7), pointAt(body.motion().displacement, 7));
  expectNear(
    pointAt(body.motion().velocity, 7),
    add(linearVelocity, cross(angularVelocity, subtract(corner, position))),
    1e-12,
  );
});

it('on one free axis a body turns with its moment of inertia about that axis', () => {
  const inertia = [
    [2, 0.5, 0.3],
    [0.5, 3, 0.4],
    [0.3, 0.4, 4],
  ] as const;
  const body = brick({ inertia, fix: ['x', 'y', 'z', 'rx', 'rz'] });
  // A force along x on the top corner, 0.05 m above the centre, for a rotation too small to change that.
  const force = body.mesh.positions.map((_, k) => (k === 21 ? 1 : 0));
  expectNear(fly(body, 0.01, 1, force)[0].angularVelocity, [0, (0.05 * 0.01) / 3, 0], 1e-9);
});

it.each([2, 3] as const)('a damped spring rings down as it must, in %iD', (dimensions) => {
  const body = brick({
    ...WEIGHTLESS,
    dimensions,
    initialVelocity: [1, 0, 0],
    springs: [{ stiffness: 800, damping: 16 }],
  });
  const exact = Array.from(
    { length: 10 },
    (_, k) => (Math.exp(-(k + 1) / 10) * Math.sin((Math.sqrt(99) * (k + 1)) / 10)) / Math.sqrt(99),
  );
  expectNear(
    fly(body, 1, 10).map(({ position }) => position[0]),
    exact,
    2e-5,
  );
});

it('a spring off the centre trades its energy with the swing', () => {
  const body = brick({ springs: [{ at: [0.2, 0.1, 0.1], anchor: [0, 0, 1], stiffness: 500, length: 0.7 }] });
  const total = () => dot(Object.values(body.energy()) as unknown as Vec3, [1, 1, 1]);
  const start = total();
  const spins = fly(body, 1, 2000).map(({ angularVelocity }) => Math.hypot(...angularVelocity));
  expect(Math.max(...spins)).toBeGreaterThan(3);
  expect(total() / start).toBeCloseTo(1, 4);
});

it('a rope lets a body fall until it is taut, and then carries it', () => {
  const path = fly(
    brick({ springs: [{ anchor: [0, 0, 1.05], length: 1.5, stiffness: 8000, damping: 400, rope: true }] }),
    2,
    20,
  );
  expect(path[2].position[2]).toBeCloseTo(0.05 - (G * 0.3 ** 2) / 2, 12);
  expect(path[19].position[2]).toBeCloseTo(0.05 - 0.5 - (8 * G) / 8000, 8);
});

it('restore and resume repeat a tumble bit for bit', () => {
  const options = {
    initialVelocity: [1, 0, -0.1],
    initialAngularVelocity: [1, 3, 2],
    contact: { walls: [FLOOR] },
  } as const;
  const [body, twin] = [brick(options), brick(options)];
  fly(body, 0.01, 2);
  body.save();
  twin.resume(structuredClone(body.snapshot()));
  expect(twin.motion()).toEqual(body.motion());
  const path = fly(body, 0.02, 4);
  body.restore();
  expect(fly(body, 0.02, 4)).toEqual(path);
  expect(fly(twin, 0.02, 4)).toEqual(path);
});

it('an absurd spring is an error, not a hang', () => {
  expect(() => fly(brick({ springs: [{ stiffness: 1e30 }] }), 1, 1)).toThrow(/"brick" moves too fast/);
});

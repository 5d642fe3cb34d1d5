import { poseOf, type RigidMotion, rectangleSurface } from '@hydroflex/geometry';
import { describe, expect, it } from 'vitest';
import { cylinderSurface, type RigidBodyOptions, sphereSurface } from '../src/index.ts';
import { box, brick, expectNear, FLOOR, fly, G, joined, WEIGHTLESS } from './bodies.ts';

const shifting =
  (x: (t: number) => number, z = (_t: number) => 0): RigidMotion =>
  (t) =>
    poseOf([0, 0, 0], [0, 1, 0], 0, [x(t), 0, z(t)]);
const upright = (name: string, x: number) => ({ name, surface: rectangleSurface([x, -1, -1], [0, 2, 0], [0, 0, 2]) });
const slope = (angle: number) => [G * Math.sin(angle), 0, -G * Math.cos(angle)] as const;

describe.each([2, 3] as const)('in %iD', (dimensions) => {
  const after = (end: number, options: Partial<RigidBodyOptions>) =>
    fly(brick({ dimensions, ...options }), end, 100)[99];

  it('a box rests on a slope below the angle of friction, and slides on one above it', () => {
    const contact = { walls: [FLOOR], friction: 0.3 };
    expectNear(after(0.5, { contact, gravity: slope(0.28) }).position, [0, 0, 0.05], 1e-5);
    const slid = (G * (Math.sin(0.4) - 0.3 * Math.cos(0.4)) * 0.04) / 2;
    expectNear(after(0.2, { contact, gravity: slope(0.4) }).position, [slid, 0, 0.05], 1e-5);
  });

  it('the seams of a floor do not slow a box', () => {
    const tiles = Array.from({ length: 12 }, (_, k) =>
      rectangleSurface([0.07 * k - 0.3, -0.15, 0], [0.07, 0, 0], [0, 0.3, 0]),
    );
    const contact = { walls: [{ name: 'tiles', surface: joined(...tiles) }], friction: 0 };
    expectNear(after(0.05, { contact, initialVelocity: [1, 0, 0] }).linearVelocity, [1, 0, 0], 1e-5);
  });

  it('a ball bounces to e² of its height', () => {
    const ball = brick({
      dimensions,
      surface: sphereSurface([0, 0, 0.3], 0.1),
      fix: ['rx', 'ry', 'rz'],
      contact: { walls: [FLOOR], restitution: 0.5 },
    });
    const heights = fly(ball, 0.35, 350).map(({ position }) => position[2] - 0.1);
    expect(Math.max(...heights.slice(250)) / 0.2).toBeCloseTo(0.25, 2);
  });

  it('no speed takes a box through a thin wall', () => {
    const contact = { walls: [upright('sheet', 1)] };
    const { position, linearVelocity } = after(1, { ...WEIGHTLESS, contact, initialVelocity: [300, 0, 0] });
    expectNear([position[0], linearVelocity[0]], [0.8, 0], 2e-3);
  });

  it('a moving wall carries a box by friction, throws it, and strikes it', () => {
    const carried = after(0.1, {
      contact: {
        walls: [
          {
            ...FLOOR,
            motion: shifting(
              (t) => t * t,
              (t) => t * t,
            ),
          },
        ],
        friction: 0.5,
      },
    });
    expectNear(carried.position, [0.01, 0, 0.06], 1e-4);
    const thrown = after(0.12, {
      contact: {
        walls: [
          {
            ...FLOOR,
            motion: shifting(
              () => 0,
              (t) => Math.min(t, 0.02),
            ),
          },
        ],
      },
    });
    expect(thrown.linearVelocity[2]).toBeCloseTo(1 - G * 0.1, 2);
    const bat = { ...upright('bat', -0.3), motion: shifting((t) => 2 * t) };
    expectNear(
      after(0.1, { ...WEIGHTLESS, contact: { walls: [bat], restitution: 1 } }).linearVelocity,
      [4, 0, 0],
      1e-3,
    );
  });

  it('a box lies across two edges that touch none of its corners, and tips over one', () => {
    const edge = (x: number) => ({ name: `${x}`, surface: rectangleSurface([x, -1, -1], [0, 2, 0], [0, 0, 1]) });
    expectNear(after(0.3, { contact: { walls: [edge(-0.1), edge(0.15)] } }).position, [0, 0, 0.05], 1e-5);
    // About the edge, the weight's moment is m·g·0.1, and the inertia m·(0.17/12 + 0.1² + 0.05²).
    const { angularVelocity } = after(0.01, { contact: { walls: [edge(-0.1)], friction: 2 } });
    expect(angularVelocity[1] / ((0.01 * G * 0.1) / (0.17 / 12 + 0.0125))).toBeCloseTo(1, 2);
  });

  it('a box comes to rest in the corner of a tank', () => {
    const walls = [{ name: 'tank', surface: box([-1, -1, -0.02], [0.25, 1, 1]) }];
    const { position, linearVelocity } = after(0.5, { gravity: slope(0.7), contact: { walls } });
    expectNear([...position, ...linearVelocity], [0.05, 0, 0.03, 0, 0, 0], 1e-4);
  });

  it('a box between a wall and a ram is reported crushed', () => {
    const walls = [upright('anvil', 0.2), { ...upright('ram', -0.21), motion: shifting((t) => t) }];
    expect(() => after(0.1, { ...WEIGHTLESS, contact: { walls } })).toThrow(
      /"brick" is crushed by the wall .* t = 0\.01/,
    );
  });
});

it('a cylinder rolls down a slope at two thirds of the acceleration of sliding', () => {
  const surface = cylinderSurface([0, -0.1, 0.1002], [0, 0.1, 0.1002], 0.1);
  const drum = brick({ surface, dimensions: 2, gravity: slope(0.5), contact: { walls: [FLOOR], friction: 1 } });
  const { linearVelocity, angularVelocity } = fly(drum, 0.2, 200)[199];
  expect(Math.abs(linearVelocity[0] / ((2 / 3) * G * Math.sin(0.5) * 0.2) - 1)).toBeLessThan(0.05);
  expect(Math.abs((0.1 * angularVelocity[1]) / linearVelocity[0] - 1)).toBeLessThan(0.02);
});

it('a box that lands on a corner never gains energy, and ends flat', () => {
  const body = brick({
    surface: box([-0.2, -0.1, 0.2], [0.2, 0.1, 0.3]),
    initialRotation: { axis: [1, 2, 0], angle: 0.6 },
    contact: { walls: [FLOOR], friction: 0.5, restitution: 0.2 },
  });
  const start = body.energy().potential;
  const energies = Array.from(
    { length: 200 },
    () => fly(body, 0.005, 1) && body.energy().kinetic + body.energy().potential,
  );
  expect(Math.max(...energies)).toBeLessThanOrEqual(start * (1 + 1e-12));
  expect(energies[199] / (8 * G * 0.05)).toBeCloseTo(1, 3);
});

it('a box slips from a tilting floor at the angle of friction', () => {
  const walls = [{ ...FLOOR, motion: (t: number) => poseOf([0, 0, 0], [0, 1, 0], 0.1 * t * t) }];
  const body = brick({ dimensions: 2, contact: { walls, friction: 0.2 } });
  const slips = fly(body, 1.6, 320).map(
    ({ position: [x, , z], rotation }) => x * Math.cos(rotation[1]) - z * Math.sin(rotation[1]),
  );
  const onset = (slips.findIndex((slip) => slip > 2e-5) + 1) / 200;
  expect(Math.abs(0.1 * onset ** 2 - Math.atan(0.2))).toBeLessThan(0.015);
});

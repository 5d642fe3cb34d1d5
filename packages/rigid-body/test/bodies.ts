import { boxSurface, rectangleSurface, type Surface, type Vec3 } from '@hydroflex/geometry';
import { expect } from 'vitest';
import { createRigidBody, type RigidBody, type RigidBodyOptions } from '../src/index.ts';

export const G = 9.81;
export const WEIGHTLESS = { gravity: [0, 0, 0] } as const;

export const box = (min: Vec3, max: Vec3) => boxSurface({ min, max });
export const FLOOR = { name: 'floor', surface: rectangleSurface([-2, -2, 0], [4, 0, 0], [0, 4, 0]) };

/** 0.4 × 0.2 × 0.1 m and 8 kg, lying on z = 0. */
export const brick = (options: Partial<RigidBodyOptions> = {}) =>
  createRigidBody({ name: 'brick', surface: box([-0.2, -0.1, 0], [0.2, 0.1, 0.1]), density: 1000, ...options });

export function joined(...parts: Surface[]): Surface {
  const [positions, triangles]: number[][] = [[], []];
  for (const part of parts) {
    triangles.push(...part.triangles.map((node) => node + positions.length / 3));
    positions.push(...part.positions);
  }
  return { positions: Float64Array.from(positions), triangles: Uint32Array.from(triangles) };
}

/** Runs from time 0 in equal windows, and returns the kinematics after each. */
export function fly(
  body: RigidBody,
  end: number,
  windows: number,
  force = new Float64Array(body.mesh.positions.length),
) {
  return Array.from({ length: windows }, (_, k) => {
    body.advance({ start: (k * end) / windows, duration: end / windows }, { force });
    return body.kinematics();
  });
}

export function expectNear(actual: ArrayLike<number>, expected: ArrayLike<number>, tolerance: number) {
  const error = Math.max(...Array.from(expected, (value, k) => Math.abs(actual[k] - value)));
  expect(error, `${Array.from(actual)} against ${Array.from(expected)}`).toBeLessThanOrEqual(tolerance);
}

import { expect, test } from 'vitest';
import { footprintOf } from '../src/walls/footprint.ts';

const SIDE = 13;

/** A square of 12 by 12 cells of 0.1 m, bent about z. */
function sheet(curvature) {
  const [positions, triangles] = [[], []];
  for (let k = 0; k < SIDE * SIDE; k++) {
    const [s, z] = [0.1 * (k % SIDE), 0.1 * Math.floor(k / SIDE)];
    positions.push(...(curvature ? [Math.sin(s * curvature), Math.cos(s * curvature), z] : [s, 0, z]));
    if (s < 1.15 && z < 1.15) triangles.push(k, k + 1, k + SIDE + 1, k, k + SIDE + 1, k + SIDE);
  }
  return { positions: Float64Array.from(positions), triangles: Uint32Array.from(triangles) };
}

const total = (values) => values.reduce((sum, value) => sum + value);

test('a flat sheet has no filter', () => {
  expect(footprintOf(sheet(0), 0.1)).toBeUndefined();
});

test('on a curved sheet the filter spreads a point load, and keeps its force and its work', () => {
  const surface = sheet(1);
  const { spreadForces, smoothMotion } = footprintOf(surface, 0.1);
  const middle = (3 * (SIDE * SIDE - 1)) / 2;
  const force = surface.positions.map((_, k) => (k === middle ? 1 : 0));
  const motion = surface.positions.map((_, k) => Math.sin(k * k));
  spreadForces(force);
  const work = total(force.map((value, k) => value * motion[k]));
  smoothMotion(motion);
  expect(force[middle]).toBeLessThan(0.3);
  expect(total(force)).toBeCloseTo(1, 12);
  expect(work).toBeCloseTo(motion[middle], 12);
});

import { expect } from 'vitest';
import { createStructure, rectangleMesh } from '../src/index.ts';

export const RUBBER = { young: 3.5e6, poisson: 0.3, density: 1200 };
export const STEEL = { young: 2e11, poisson: 0.3, density: 7800 };

/** Numbers between −1 and 1, the same on every run. */
export function seeded(seed = 1) {
  let state = seed;
  return () => {
    state = (state * 16807) % 2147483647;
    return (2 * state) / 2147483647 - 1;
  };
}

export const sheet = (length, width, divisions) =>
  rectangleMesh({ origin: [0, 0, 0], u: [length, 0, 0], v: [0, width, 0], divisions });

/** An upright rubber plate, clamped to the floor. */
export const flap = (extra = {}) => ({
  name: 'flap',
  mesh: rectangleMesh({ origin: [0, 0, 0], u: [0, 0.1, 0], v: [0, 0, 0.1], divisions: [3, 4] }),
  thickness: 0.004,
  material: RUBBER,
  damping: { stiffness: 1e-3 },
  supports: [{ where: { z: 0 }, fix: 'all' }],
  ...extra,
});

/** Spreads `total` over the interface, as a uniform traction on facets of equal area would be. */
export function evenLoad(structure, total) {
  const { positions, triangles } = structure.mesh;
  const force = new Float64Array(positions.length);
  for (const vertex of triangles) for (let k = 0; k < 3; k++) force[3 * vertex + k] += total[k] / triangles.length;
  return { force };
}

export function run(structure, steps, duration, loads = undefined, first = 0) {
  for (let step = first; step < first + steps; step++) structure.advance({ start: step * duration, duration }, loads);
  return structure.motion();
}

/** A structure at the end of a static analysis. */
export function solved(options, increments = 1) {
  const structure = createStructure({ name: 'part', material: STEEL, ...options });
  Array.from(structure.loadSteps(increments));
  return structure;
}

export const clampedAt = (where) => [{ where, fix: 'all' }];

export function expectWithin(value, exact, tolerance) {
  expect(Math.abs(value / exact - 1), `${value} against ${exact}`).toBeLessThan(tolerance);
}

/** A mesh with each node moved to `place(x, y, z)`. */
export function mapped(mesh, place) {
  const positions = mesh.positions.slice();
  for (let at = 0; at < positions.length; at += 3) positions.set(place(...positions.subarray(at, at + 3)), at);
  return { ...mesh, positions };
}

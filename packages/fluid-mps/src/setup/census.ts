// Finds out what a fill's lattice holds without a look at every cell.
import { dot, perAxis, type Vec3 } from '@hydroflex/geometry';
import type { Lattice } from './lattice.ts';

/** This many cells give the filled fraction of a lattice to well within `ESTIMATE_ERROR`. */
const SAMPLES = 200_000;
export const ESTIMATE_ERROR = 0.005;

/** Estimates the number of cells that hold a particle, from a sample that spreads evenly over the lattice. */
export function estimateCount({ counts: [nx, ny, nz], cellCount }: Lattice, holds: (cell: number) => boolean): number {
  const samples = Math.min(SAMPLES, cellCount);
  let found = 0;
  for (let k = 0; k < samples; k++) {
    const [x, y, z] = [nx * ((k * Math.SQRT2) % 1), ny * ((k * Math.sqrt(3)) % 1), (nz * (k + 0.5)) / samples];
    if (holds(Math.floor(x) + nx * (Math.floor(y) + ny * Math.floor(z)))) found++;
  }
  return found && (cellCount * found) / samples;
}

/** These point to the corners of a cube, and then to its faces. */
const DIRECTIONS: readonly Vec3[] = [
  ...Array.from({ length: 8 }, (_, corner) => perAxis((axis) => ((corner >> axis) & 1 ? 1 : -1))),
  ...Array.from({ length: 6 }, (_, face) => perAxis((axis) => (axis === face >> 1 ? 2 * (face & 1) - 1 : 0))),
];

/** Returns the centres that lie farthest in each of several directions. `runs` lists starts and ends of filled cells. */
export function outermostOf(lattice: Lattice, runs: readonly number[]): Vec3[] {
  const [nx] = lattice.counts;
  const farthest: Vec3[] = [];
  const consider = (point: Vec3): void =>
    DIRECTIONS.forEach((direction, k) => {
      if (!farthest[k] || dot(point, direction) > dot(farthest[k], direction)) farthest[k] = point;
    });
  for (let run = 0; run < runs.length; run += 2) {
    for (let first = runs[run]; first < runs[run + 1]; ) {
      const end = Math.min(runs[run + 1], first - (first % nx) + nx);
      consider(lattice.centre(first));
      consider(lattice.centre(end - 1));
      first = end;
    }
  }
  return farthest;
}

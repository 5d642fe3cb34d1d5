// Walls are two-sided, so a surface that touches one gives no contact normal. Contact therefore uses the body's core,
// which is its surface shrunk by a margin and so stays clear of the wall.

import { ZERO } from '../matrix.ts';
import type { Outline } from '../mesh/outline.ts';
import { cornersOf, normalOf } from '../mesh/outline.ts';
import { type SphereTree, sphereTree } from '../tree/sphere-tree.ts';
import { add, boundsOf, dot, length, scale, subtract, type Vec3 } from '../vector.ts';

/** The contact margin is this fraction of the body's mean extent. Contact rounds the body's edges with that radius. */
const MARGIN = 0.003;
const SWEEPS = 12;

export interface Core {
  readonly tree: SphereTree;
  readonly margin: number;
}

/** Shrinks an outline by the contact margin. An open surface has no inside, and is its own core. */
export function coreOf(outline: Outline, closed: boolean, dimensions: 2 | 3): Core {
  const { min, max } = boundsOf(outline.points.flat());
  const margin = (MARGIN * dot(subtract(max, min), [1, 1, 1])) / dimensions;
  const normals = cornersOf(outline).map(normalOf);
  const shifts: Vec3[] = outline.points.map(() => ZERO);
  // Each point moves until it is a margin below all the cells that meet in it.
  for (let sweep = 0; closed && sweep < SWEEPS; sweep++) {
    for (const [index, cell] of outline.cells.entries()) {
      const size = length(normals[index]);
      if (size <= 1e-6 * margin ** (cell.length - 1)) continue;
      const inward = scale(normals[index], -1 / size);
      for (const point of cell) {
        shifts[point] = add(shifts[point], scale(inward, Math.max(0, margin - dot(shifts[point], inward))));
      }
    }
  }
  const points = outline.points.map((point, index) => add(point, shifts[index]));
  return { tree: sphereTree(cornersOf({ points, cells: outline.cells })), margin };
}

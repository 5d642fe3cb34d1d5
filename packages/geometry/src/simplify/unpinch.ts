import { DisjointSets } from '../mesh/disjoint-sets.ts';
import { nextCorner, twinEdges } from '../mesh/winding.ts';
import type { Surface } from '../surface.ts';

/** Gives each sheet its own copy of a vertex at which sheets touch without sharing an edge, as along a T-junction. */
export function unpinched({ positions, triangles }: Surface): Surface {
  const fans = new DisjointSets(triangles.length);
  const twins = twinEdges(triangles);
  for (let edge = 0; edge < twins.length; edge++) {
    const twin = twins[edge];
    if (twin === edge) continue;
    const alike = triangles[edge] === triangles[twin];
    fans.join(edge, alike ? twin : nextCorner(twin));
    fans.join(nextCorner(edge), alike ? nextCorner(twin) : twin);
  }
  const copies: number[] = [];
  const corners = new Uint32Array(triangles.length);
  for (let corner = 0; corner < corners.length; corner++) {
    corners[corner] = fans.root(corner) === corner ? copies.push(triangles[corner]) - 1 : corners[fans.root(corner)];
  }
  const copied = new Float64Array(3 * copies.length);
  for (let k = 0; k < copied.length; k++) copied[k] = positions[3 * copies[Math.floor(k / 3)] + (k % 3)];
  return { positions: copied, triangles: corners };
}

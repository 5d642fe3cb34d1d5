import { firstTwins } from '../files/twins.ts';
import type { Surface } from '../surface.ts';

/** The next corner of the same triangle. An edge goes by the corner at which it starts. */
export const nextCorner = (corner: number): number => (corner % 3 === 2 ? corner - 2 : corner + 1);

/** For each edge, the first edge with the same ends. */
export function twinEdges(triangles: Uint32Array): Uint32Array {
  const ends = new Uint32Array(2 * triangles.length);
  for (let edge = 0; edge < triangles.length; edge++) {
    ends[2 * edge] = triangles[edge];
    ends[2 * edge + 1] = triangles[nextCorner(edge)];
  }
  return firstTwins(ends, 2);
}

export const FREE = -1;
const BRANCHED = -2;

/** For each edge, the same edge of the one other triangle that has it; `FREE` if none has, and below that if several. */
export function oppositeEdges(triangles: Uint32Array): Int32Array {
  const twins = twinEdges(triangles);
  const opposite = new Int32Array(triangles.length).fill(FREE);
  for (let edge = 0; edge < twins.length; edge++) {
    if (twins[edge] !== edge) opposite[twins[edge]] = opposite[twins[edge]] === FREE ? edge : BRANCHED;
  }
  for (let edge = 0; edge < twins.length; edge++) {
    if (twins[edge] !== edge) opposite[edge] = opposite[twins[edge]] === BRANCHED ? BRANCHED : twins[edge];
  }
  return opposite;
}

/** Gives each sheet its own copy of a vertex at which sheets touch without sharing an edge, as along a T-junction. */
export function unpinched({ positions, triangles }: Surface): Surface {
  const parent = new Uint32Array(triangles.length);
  for (let corner = 0; corner < parent.length; corner++) parent[corner] = corner;
  const root = (corner: number): number => {
    let k = corner;
    while (parent[k] !== k) k = parent[k] = parent[parent[k]];
    return k;
  };
  const join = (a: number, b: number): void => {
    parent[Math.max(root(a), root(b))] = Math.min(root(a), root(b));
  };
  const twins = twinEdges(triangles);
  for (let edge = 0; edge < twins.length; edge++) {
    const twin = twins[edge];
    if (twin === edge) continue;
    const alike = triangles[edge] === triangles[twin];
    join(edge, alike ? twin : nextCorner(twin));
    join(nextCorner(edge), alike ? nextCorner(twin) : twin);
  }
  const copies: number[] = [];
  const corners = new Uint32Array(triangles.length);
  for (let corner = 0; corner < corners.length; corner++) {
    corners[corner] = root(corner) === corner ? copies.push(triangles[corner]) - 1 : corners[root(corner)];
  }
  const copied = new Float64Array(3 * copies.length);
  for (let k = 0; k < copied.length; k++) copied[k] = positions[3 * copies[Math.floor(k / 3)] + (k % 3)];
  return { positions: copied, triangles: corners };
}

/** Numbers the sheets, which end at free and branched edges, and gives each triangle the sign that winds its sheet one way. */
export function sheetsOf(triangles: Uint32Array, opposite: Int32Array): { sheets: Int32Array; signs: Int8Array } {
  const sheets = new Int32Array(triangles.length / 3);
  const signs = new Int8Array(sheets.length);
  for (let seed = 0; seed < sheets.length; seed++) {
    if (signs[seed]) continue;
    signs[seed] = 1;
    for (const pending = [seed]; pending.length > 0; ) {
      const triangle = pending.pop() as number;
      sheets[triangle] = seed;
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        const neighbour = Math.floor(opposite[edge] / 3);
        if (neighbour < 0 || signs[neighbour]) continue;
        signs[neighbour] = triangles[edge] === triangles[opposite[edge]] ? -signs[triangle] : signs[triangle];
        pending.push(neighbour);
      }
    }
  }
  return { sheets, signs };
}

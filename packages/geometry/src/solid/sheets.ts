// Splits a surface into the sheets of its separate parts, which may share vertices, edges and faces.
import { firstTwins } from '../files/twins.ts';
import { DisjointSets } from '../mesh/disjoint-sets.ts';
import { FREE, nextCorner, sheetsOf, twinEdges } from '../mesh/winding.ts';
import type { Surface } from '../surface.ts';

export interface Sheet {
  /** Three vertices of the whole surface for each triangle. All are wound alike, unless the sheet has only one side. */
  readonly corners: number[];
  isClosed: boolean;
  isOneSided: boolean;
  /** This tells whether an edge of the sheet belongs to more than two triangles of the surface. */
  isJoined: boolean;
}

/**
 * Returns the same edge in the neighbouring triangle, or `FREE`. Where parts meet in an edge, its triangles pair up in
 * their order, since a file lists one part after another. An odd number of them cannot pair up, and ends the sheets.
 */
function pairedEdges(triangles: Uint32Array, twins: Uint32Array, counts: Uint32Array): Int32Array {
  const opposite = new Int32Array(triangles.length).fill(FREE);
  const apexOf = (edge: number): number => triangles[nextCorner(nextCorner(edge))];
  const waiting = new Map<number, number[]>();
  twins.forEach((twin, edge) => {
    if (counts[twin] % 2 === 1) return;
    let other = twin === edge ? undefined : twin;
    if (counts[twin] > 2) {
      const queue = waiting.get(twin) ?? [];
      waiting.set(twin, queue);
      // A file may list both sides of each triangle, and those two are no neighbours.
      const place = queue.findIndex((earlier) => apexOf(earlier) !== apexOf(edge));
      other = place < 0 ? undefined : queue.splice(place, 1)[0];
      if (place < 0) queue.push(edge);
    }
    if (other === undefined) return;
    opposite[edge] = other;
    opposite[other] = edge;
  });
  return opposite;
}

function countsOf(twins: Uint32Array): Uint32Array {
  const counts = new Uint32Array(twins.length);
  for (const twin of twins) counts[twin]++;
  return counts;
}

export function sheetsOfParts(triangles: Uint32Array): Sheet[] {
  const twins = twinEdges(triangles);
  const counts = countsOf(twins);
  const opposite = pairedEdges(triangles, twins, counts);
  const { sheets, signs, order } = sheetsOf(triangles, opposite);
  const found: Sheet[] = [];
  for (const triangle of order) {
    if (sheets[triangle] === triangle) found.push({ corners: [], isClosed: true, isOneSided: false, isJoined: false });
    const [sheet, sign] = [found[found.length - 1], signs[triangle]];
    for (let k = 0; k < 3; k++) {
      const [edge, other] = [3 * triangle + k, opposite[3 * triangle + k]];
      sheet.corners.push(triangles[3 * triangle + (sign > 0 ? k : (3 - k) % 3)]);
      sheet.isJoined ||= counts[twins[edge]] > 2;
      if (other === FREE) sheet.isClosed = false;
      else sheet.isOneSided ||= (triangles[edge] === triangles[other]) === (sign === signs[Math.floor(other / 3)]);
    }
  }
  return found;
}

/** Returns the two ends of each edge that an odd number of the triangles share. */
export function freeEdgesOf(corners: readonly number[]): number[][] {
  const counts = countsOf(twinEdges(Uint32Array.from(corners)));
  return corners.flatMap((vertex, edge) => (counts[edge] % 2 === 1 ? [[vertex, corners[nextCorner(edge)]]] : []));
}

/** Keeps the first of the triangles that have the same corners. */
export function withoutCopies(corners: readonly number[]): number[] {
  const twins = firstTwins(Uint32Array.from(corners), 3);
  return corners.filter((_, k) => twins[Math.floor(k / 3)] === Math.floor(k / 3));
}

/** Groups lists of vertices that are connected through the vertices which they share. */
export function connectedGroups(lists: readonly number[][]): number[][][] {
  const sets = new DisjointSets(lists.length);
  const owners = new Map<number, number>();
  lists.forEach((list, index) => {
    for (const vertex of list) {
      sets.join(index, owners.get(vertex) ?? index);
      owners.set(vertex, index);
    }
  });
  const groups = new Map<number, number[][]>();
  lists.forEach((list, index) => {
    const root = sets.root(index);
    if (root === index) groups.set(root, []);
    groups.get(root)?.push(list);
  });
  return [...groups.values()];
}

/** Returns some triangles as a surface of their own, at a cost that does not grow with the whole. */
export function surfaceOfCorners(positions: Float64Array, corners: readonly number[]): Surface {
  const indices = new Map<number, number>();
  const own: number[] = [];
  const triangles = Uint32Array.from(corners, (vertex) => {
    if (!indices.has(vertex)) {
      indices.set(vertex, indices.size);
      own.push(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    }
    return indices.get(vertex) as number;
  });
  return { positions: Float64Array.from(own), triangles };
}

/** Returns several surfaces as one. They share no vertex in it. */
export function joinSurfaces(parts: readonly Surface[]): Surface {
  let count = 0;
  const triangles = parts.flatMap((part) => {
    const first = count;
    count += part.positions.length / 3;
    return Array.from(part.triangles, (vertex) => first + vertex);
  });
  return {
    positions: Float64Array.from(parts.flatMap(({ positions }) => Array.from(positions))),
    triangles: Uint32Array.from(triangles),
  };
}

/** Returns a surface in pieces, such that no closed part shares an edge with another part in the same piece. */
export function separateParts(surface: Surface): Surface[] {
  const sheets = sheetsOfParts(surface.triangles);
  const isApart = ({ isClosed, isJoined }: Sheet): boolean => isClosed && isJoined;
  if (!sheets.some(isApart)) return [surface];
  const rest = sheets.filter((sheet) => !isApart(sheet)).flatMap(({ corners }) => corners);
  return [...sheets.filter(isApart).map(({ corners }) => corners), rest]
    .filter((corners) => corners.length > 0)
    .map((corners) => surfaceOfCorners(surface.positions, corners));
}

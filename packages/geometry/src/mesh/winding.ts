// Finds the neighbours of polygons across their edges, and a consistent winding for each connected sheet of them.
// `corners` lists the vertices of each polygon in turn, `width` to a polygon. An edge has the index of its first corner.
import { firstTwins } from '../files/twins.ts';

/** Returns the next corner of the same polygon. */
export const nextCorner = (corner: number, width = 3): number =>
  corner % width === width - 1 ? corner - width + 1 : corner + 1;

/** Returns, for each edge, the first edge that has the same two ends. */
export function twinEdges(corners: Uint32Array, width = 3): Uint32Array {
  const ends = new Uint32Array(2 * corners.length);
  for (let edge = 0; edge < corners.length; edge++) {
    ends[2 * edge] = corners[edge];
    ends[2 * edge + 1] = corners[nextCorner(edge, width)];
  }
  return firstTwins(ends, 2);
}

/** A free edge belongs to one polygon, and a non-manifold edge to three or more. */
export const FREE = -1;
export const NON_MANIFOLD = -2;

/** Returns, for each edge, the same edge in the neighbouring polygon, or `FREE`, or `NON_MANIFOLD`. */
export function oppositeEdges(corners: Uint32Array, width = 3): Int32Array {
  const twins = twinEdges(corners, width);
  const opposite = new Int32Array(corners.length).fill(FREE);
  for (let edge = 0; edge < twins.length; edge++) {
    if (twins[edge] !== edge) opposite[twins[edge]] = opposite[twins[edge]] === FREE ? edge : NON_MANIFOLD;
  }
  for (let edge = 0; edge < twins.length; edge++) {
    if (twins[edge] !== edge) opposite[edge] = opposite[twins[edge]] === NON_MANIFOLD ? NON_MANIFOLD : twins[edge];
  }
  return opposite;
}

/** A sheet is a connected set of polygons that ends at free and non-manifold edges. */
export interface Sheets {
  /** Each polygon's sheet, which is named by the index of its first polygon. */
  readonly sheets: Int32Array;
  /** Each polygon's sign: 1 if it is wound like the first polygon of its sheet, and −1 if it must be flipped. */
  readonly signs: Int8Array;
  /** The polygons in the order in which the search reached them, one sheet after another. */
  readonly order: Int32Array;
}

/** Finds the sheets by a breadth-first search. `opposite` comes from `oppositeEdges`. */
export function sheetsOf(corners: Uint32Array, opposite: Int32Array, width = 3): Sheets {
  const count = corners.length / width;
  const [sheets, signs, order] = [new Int32Array(count), new Int8Array(count), new Int32Array(count)];
  for (let seed = 0, visited = 0, reached = 0; seed < count; seed++) {
    if (signs[seed]) continue;
    signs[seed] = 1;
    order[reached++] = seed;
    while (visited < reached) {
      const polygon = order[visited++];
      const sign = signs[polygon];
      sheets[polygon] = seed;
      for (let k = 0; k < width; k++) {
        // The edges are taken in the corrected winding, so the order does not depend on which polygons were flipped.
        const edge = width * polygon + (sign > 0 ? k : width - 1 - k);
        const neighbour = Math.floor(opposite[edge] / width);
        if (neighbour < 0 || signs[neighbour]) continue;
        // Neighbours that are wound alike run along their common edge in opposite directions.
        signs[neighbour] = corners[edge] === corners[opposite[edge]] ? -sign : sign;
        order[reached++] = neighbour;
      }
    }
  }
  return { sheets, signs, order };
}

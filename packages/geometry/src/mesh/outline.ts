import type { Surface } from '../surface.ts';
import { boundsOf, cross, length, pointAt, subtract, type Vec3 } from '../vector.ts';

/** The boundary of a shape: triangles in three dimensions, and the segments of its slice in two. */
export interface Outline {
  readonly points: readonly Vec3[];
  /** A cell lists three indices of points, or two in a slice. */
  readonly cells: readonly (readonly number[])[];
}

/** A cell's corners. */
export type Corners = readonly Vec3[];

export const cornersOf = ({ points, cells }: Outline): Corners[] =>
  cells.map((cell) => cell.map((index) => points[index]));

/** Returns a cell's right-handed normal. Its length is that of a segment, or twice the area of a triangle. */
export const normalOf = ([a, b, c]: Corners): Vec3 => cross(subtract(b, a), c ? subtract(c, a) : [0, 1, 0]);

export const edgesOf = (corners: Corners): [Vec3, Vec3][] =>
  corners.length === 2 ? [[corners[0], corners[1]]] : corners.map((corner, k) => [corner, corners[(k + 1) % 3]]);

export const wholeOutline = ({ positions, triangles }: Surface): Outline => ({
  points: Array.from({ length: positions.length / 3 }, (_, node) => pointAt(positions, node)),
  cells: Array.from({ length: triangles.length / 3 }, (_, triangle) => pointAt(triangles, triangle)),
});

/** Returns the diagonal of the box around the points, m. */
export function diagonalOf(positions: ArrayLike<number>): number {
  const { min, max } = boundsOf(positions);
  return length(subtract(max, min));
}

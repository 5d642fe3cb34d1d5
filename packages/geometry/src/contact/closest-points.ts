// These functions find closest points between points, segments and triangles, in double precision.

import { type Corners, edgesOf, normalOf } from '../mesh/outline.ts';
import { add, cross, dot, length, scale, subtract, type Vec3 } from '../vector.ts';

/** Two edges count as parallel below this squared sine of their angle. Their ends then give the closest points. */
const PARALLEL = 1e-10;

export const distance = (a: Vec3, b: Vec3): number => length(subtract(a, b));

function closestOnSegment(point: Vec3, from: Vec3, to: Vec3): Vec3 {
  const along = subtract(to, from);
  const fraction = dot(subtract(point, from), along) / dot(along, along);
  return fraction > 0 ? add(from, scale(along, Math.min(fraction, 1))) : from;
}

/** Returns the point of a segment or triangle that is closest to `point`. */
export function closestOnCell(point: Vec3, corners: Corners): Vec3 {
  if (corners.length === 2) return closestOnSegment(point, corners[0], corners[1]);
  const normal = normalOf(corners);
  let closest: Vec3 | undefined;
  for (const [from, to] of edgesOf(corners)) {
    if (dot(cross(subtract(to, from), subtract(point, from)), normal) > 0) continue;
    const candidate = closestOnSegment(point, from, to);
    if (!closest || distance(point, candidate) < distance(point, closest)) closest = candidate;
  }
  return closest ?? subtract(point, scale(normal, dot(subtract(point, corners[0]), normal) / dot(normal, normal)));
}

/** Returns the closest points of two segments, if they lie between the ends of both. */
export function closestOfEdges([a, b]: Corners, [c, d]: Corners): [Vec3, Vec3] | undefined {
  const [u, v, between] = [subtract(b, a), subtract(d, c), subtract(c, a)];
  const normal = cross(u, v);
  const squared = dot(normal, normal);
  if (squared <= PARALLEL * dot(u, u) * dot(v, v)) return undefined;
  const [s, t] = [dot(cross(between, v), normal) / squared, dot(cross(between, u), normal) / squared];
  return s > 0 && s < 1 && t > 0 && t < 1 ? [add(a, scale(u, s)), add(c, scale(v, t))] : undefined;
}

/** Returns the signed height of each of `corners` over the plane of a cell. */
export function heightsOver(cell: Corners, corners: Corners): number[] {
  const normal = normalOf(cell);
  return corners.map((corner) => dot(subtract(corner, cell[0]), normal) / length(normal));
}

/** Returns a point where an edge of `corners` passes through a cell, to within `tolerance`. */
export function piercing(corners: Corners, cell: Corners, tolerance: number): Vec3 | undefined {
  for (const [from, to] of edgesOf(corners)) {
    const [before, after] = heightsOver(cell, [from, to]);
    if (!(before * after < 0)) continue;
    const point = add(from, scale(subtract(to, from), before / (before - after)));
    if (distance(point, closestOnCell(point, cell)) <= tolerance) return point;
  }
  return undefined;
}

// Small geometric questions about the cells of parts.
import { add, cross, dot, normalise, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import type { CellPoint } from '@hydroflex/geometry/contact';
import { type Corners, normalOf } from '@hydroflex/geometry/mesh';
import type { Moment, Part } from './part.ts';
import type { Sample } from './shape.ts';

export const along = (point: Vec3, direction: Vec3, distance: number): Vec3 => add(point, scale(direction, distance));

export const centreOf = (corners: Corners): Vec3 => scale(corners.reduce(add), 1 / corners.length);

export function placeOf(part: Part, { from, to, fraction }: Sample, moment: Moment): Vec3 {
  const first = part.vertex(from, moment);
  return fraction === 0 ? first : along(first, subtract(part.vertex(to, moment), first), fraction);
}

/** Returns a cell's unit normal and two unit tangents. The second tangent of a segment lies along y. */
export function axesOf(corners: Corners): [normal: Vec3, first: Vec3, second: Vec3] {
  const [normal, first] = [normalise(normalOf(corners)), normalise(subtract(corners[1], corners[0]))];
  return [normal, first, cross(normal, first)];
}

/** A point that moves with a cell of a part. It is given by its weights on the cell's edges, and its height. */
export interface Attached {
  readonly cell: number;
  readonly weights: Vec3;
}

/** Returns a cell's two edges and its unit normal. */
function basisOf(corners: Corners): Vec3[] {
  const [a, b, c] = corners;
  return [subtract(b, a), c ? subtract(c, a) : [0, 1, 0], normalise(normalOf(corners))];
}

export function attach(point: Vec3, part: Part, cell: number, moment: Moment): Attached {
  const corners = part.corners(cell, moment);
  const [u, v, normal] = basisOf(corners);
  const [offset, volume] = [subtract(point, corners[0]), dot(cross(u, v), normal)];
  const weights: Vec3 = [
    dot(offset, cross(v, normal)) / volume,
    dot(offset, cross(normal, u)) / volume,
    dot(offset, normal),
  ];
  return { cell, weights };
}

export function locate({ cell, weights }: Attached, part: Part, moment: Moment): Vec3 {
  const corners = part.corners(cell, moment);
  return basisOf(corners).reduce((point, axis, k) => along(point, axis, weights[k]), corners[0]);
}

/** Tells whether a part's surface goes on for `margin` all round a point, so that no free edge is near the point. */
export function isOffRims(part: Part, { cell, point }: CellPoint, margin: number, moment: 'start' | 'now'): boolean {
  const corners = part.corners(cell, moment);
  const [normal, ...tangents] = axesOf(corners);
  return tangents.slice(0, corners.length - 1).every((tangent) =>
    [-margin, margin].every((shift) => {
      const beside = along(point, tangent, shift);
      return part.crossings(along(beside, normal, margin), along(beside, normal, -margin), moment).length > 0;
    }),
  );
}

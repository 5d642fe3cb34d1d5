// How two parts lie at the start: on each other, or through each other.
import { dot, length, normalise, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import { along, axesOf, centreOf, isOffRims } from './geometry.ts';
import type { Part } from './part.ts';
import type { Sample } from './shape.ts';

/** Tells whether an edge of `part` passes through `other` at the start, and goes on for `touch` at both sides. */
export function startsThrough(part: Part, other: Part, touch: number): boolean {
  return part.shape.cells.some((cell) =>
    cell.some((vertex, k) => {
      const [from, to] = [part.vertex(vertex, 'start'), part.vertex(cell[(k + 1) % cell.length], 'start')];
      const direction = normalise(subtract(to, from));
      const goesOn = (point: Vec3): boolean =>
        other.closest(point, 'start').distance > touch / 10 && part.closest(point, 'start').distance < touch / 2;
      return other
        .crossings(along(from, direction, -touch / 2), along(to, direction, touch / 2), 'start')
        .some(
          (hit) =>
            [-touch, touch].every((reach) => goesOn(along(hit.point, direction, reach))) &&
            isOffRims(other, hit, touch, 'start'),
        );
    }),
  );
}

/** Returns the upward direction from a sheet that lies flat on a wall, unless that wall may be a lid above it. */
function upFrom(point: Vec3, wall: Part, gravity: Vec3): Vec3[] {
  if (!wall.isWall || length(gravity) === 0) return [];
  const up = normalise(scale(gravity, -1));
  const depth = dot(subtract(point, centreOf([wall.bounds.min, wall.bounds.max])), up);
  return wall.isSolid || depth < wall.size / 100 ? [up] : [];
}

/**
 * Surfaces are two-sided, so a sample that lies on `other` is on neither side of it. This returns a point nearby on the
 * side where the rest of its part is, if that can be told.
 */
export function homeOf(
  part: Part,
  { cell }: Sample,
  point: Vec3,
  other: Part,
  { touch, gravity }: { readonly touch: number; readonly gravity: Vec3 },
): Vec3 | undefined {
  const corners = part.corners(cell, 'now');
  const [normal] = axesOf(corners);
  const inwards = subtract(centreOf(corners), point);
  const reach = 4 * touch;
  const onCell = length(inwards) > touch ? along(point, normalise(inwards), Math.min(reach, length(inwards))) : point;
  const isFlush = corners.every((corner) => other.closest(corner, 'now').distance <= touch);
  const isSheetOnWall = !part.isSolid && isFlush;
  const candidates = [
    onCell,
    ...[-reach, reach].map((shift) => along(onCell, normal, shift)).filter((it) => part.encloses(it, 'now')),
    ...(isSheetOnWall ? upFrom(point, other, gravity).map((up) => along(point, up, reach)) : []),
  ];
  return candidates.find((it) => other.closest(it, 'now').distance > touch);
}

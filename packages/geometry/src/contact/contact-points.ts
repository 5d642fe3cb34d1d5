// Contact points are where a body's core and a wall come closest. All coordinates are in the wall's own axes, to which
// `pose` takes the core.

import { type Corners, edgesOf } from '../mesh/outline.ts';
import { type Pose, unplace, unrotate } from '../pose.ts';
import { cellsNear, forCellPairs, type SphereTree } from '../tree/sphere-tree.ts';
import { dot, scale, subtract, type Vec3 } from '../vector.ts';
import { closestOfEdges, closestOnCell, distance, heightsOver, piercing } from './closest-points.ts';
import type { Core } from './core.ts';

/** Points within this fraction of the contact margin count as one, and a gap this small counts as closed. */
export const CONTACT_TOLERANCE = 1e-3;
/** A surface may rise at this slope beside its closest point, so that two flat faces touch at all their corners. */
const FLAT = 1e-3;

export interface ContactPoint {
  /** The point lies on the wall. */
  readonly point: Vec3;
  /** The unit normal points from the wall to the body. */
  readonly normal: Vec3;
  /** The body's surface has penetrated the wall by this depth, m. */
  readonly depth: number;
}

/**
 * Tells whether no cell around a point stands out farther along `direction`. This keeps a seam in a flat floor from
 * acting as an obstacle.
 */
const isOutermost = (tree: SphereTree, point: Vec3, direction: Vec3, tolerance: number): boolean =>
  cellsNear(tree, point, tolerance).every((cell) =>
    cell.every((corner) => dot(subtract(corner, point), direction) <= FLAT * distance(corner, point) + tolerance),
  );

function liesClear(cell: Corners, corners: Corners, reach: number): boolean {
  const heights = heightsOver(cell, corners);
  return Math.min(...heights) > reach || Math.max(...heights) < -reach;
}

/**
 * Returns the contacts, which are the local minima of the distance where the gap is closed. It also returns the least
 * gap, m, or `lookAhead` if that is smaller.
 */
export function findContacts(
  { tree, margin }: Core,
  pose: Pose,
  wall: SphereTree,
  lookAhead: number,
): { contacts: ContactPoint[]; gap: number } {
  const contacts = new Map<string, ContactPoint | undefined>();
  let gap = lookAhead;
  function consider(onCore: Vec3, point: Vec3): void {
    const apart = distance(onCore, point);
    gap = Math.min(gap, apart - margin);
    if (apart > (1 + CONTACT_TOLERANCE) * margin) return;
    // Every cell that meets in a corner finds it again.
    const key = `${[...onCore, ...point].map((x) => Math.round(x / (CONTACT_TOLERANCE * margin)))}`;
    if (contacts.has(key)) return;
    const normal = scale(subtract(onCore, point), 1 / apart);
    const isMinimum =
      isOutermost(wall, point, normal, CONTACT_TOLERANCE * margin) &&
      isOutermost(tree, unplace(pose, onCore), unrotate(pose, scale(normal, -1)), CONTACT_TOLERANCE * margin);
    contacts.set(key, isMinimum ? { point, normal, depth: margin - apart } : undefined);
  }
  const reach = (1 + CONTACT_TOLERANCE) * margin + lookAhead;
  forCellPairs(tree, pose, wall, reach, (own, other) => {
    if (liesClear(other, own, reach) || liesClear(own, other, reach)) return;
    for (const corner of own) consider(corner, closestOnCell(corner, other));
    for (const corner of other) consider(closestOnCell(corner, own), corner);
    for (const edge of edgesOf(own)) {
      for (const otherEdge of edgesOf(other)) {
        const closest = closestOfEdges(edge, otherEdge);
        if (closest) consider(...closest);
      }
    }
  });
  return { contacts: [...contacts.values()].filter((touch) => touch !== undefined), gap };
}

/** Returns a point at which the wall passes through the core, if there is one. */
export function findIntersection({ tree, margin }: Core, pose: Pose, wall: SphereTree): Vec3 | undefined {
  let found: Vec3 | undefined;
  forCellPairs(tree, pose, wall, 0, (own, other) => {
    found ??= piercing(own, other, CONTACT_TOLERANCE * margin) ?? piercing(other, own, CONTACT_TOLERANCE * margin);
  });
  return found;
}

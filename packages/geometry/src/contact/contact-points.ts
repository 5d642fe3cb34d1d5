// Where a body's core and a wall come closest. All is in the wall's own axes, to which `pose` takes the core.

import { type Corners, edgesOf } from '../mesh/outline.ts';
import { type Pose, unplace, unrotate } from '../pose.ts';
import { cellsNear, forCellPairs, type SphereTree } from '../tree/sphere-tree.ts';
import { dot, scale, subtract, type Vec3 } from '../vector.ts';
import { closestOfEdges, closestOnCell, distance, heightsOver, piercing } from './closest-points.ts';
import type { Core } from './core.ts';

/** In margins: points this near are one, and a gap this small is closed. */
export const CONTACT_TOLERANCE = 1e-3;
/** A surface may rise at this slope beside its closest point, so that two flat faces touch at all their corners. */
const FLAT = 1e-3;

export interface ContactPoint {
  /** On the wall. */
  readonly point: Vec3;
  /** From the wall to the body. */
  readonly normal: Vec3;
  /** How far the body's surface has gone into the wall. */
  readonly depth: number;
}

/** Whether nothing around a point of the tree stands out further along `direction`. A seam in a floor is no obstacle. */
const isOutermost = (tree: SphereTree, point: Vec3, direction: Vec3, tolerance: number): boolean =>
  cellsNear(tree, point, tolerance).every((cell) =>
    cell.every((corner) => dot(subtract(corner, point), direction) <= FLAT * distance(corner, point) + tolerance),
  );

function liesClear(cell: Corners, corners: Corners, reach: number): boolean {
  const heights = heightsOver(cell, corners);
  return Math.min(...heights) > reach || Math.max(...heights) < -reach;
}

/** The local minima of the distance that are closed, and the least gap, if that is below `lookAhead`. */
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

/** A point at which the wall passes through the core. */
export function findIntersection({ tree, margin }: Core, pose: Pose, wall: SphereTree): Vec3 | undefined {
  let found: Vec3 | undefined;
  forCellPairs(tree, pose, wall, 0, (own, other) => {
    found ??= piercing(own, other, CONTACT_TOLERANCE * margin) ?? piercing(other, own, CONTACT_TOLERANCE * margin);
  });
  return found;
}

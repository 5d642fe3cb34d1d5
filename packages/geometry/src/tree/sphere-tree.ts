// Contact uses a tree of bounding spheres, which unlike boxes need no refitting when a body rotates.

import { closestOnCell, distance } from '../contact/closest-points.ts';
import type { Corners } from '../mesh/outline.ts';
import { type Pose, place, unplace } from '../pose.ts';
import { add, boundsOf, scale, type Vec3 } from '../vector.ts';
import { partition } from './topology.ts';

export type SphereTree = { readonly centre: Vec3; readonly radius: number } & (
  | { readonly cell: Corners; readonly halves?: undefined }
  | { readonly cell?: undefined; readonly halves: readonly SphereTree[] }
);

/** Builds the tree of one or more cells. It splits them as the AABB tree does. */
export function sphereTree(cells: readonly Corners[]): SphereTree {
  const centres = Float64Array.from(cells.flatMap((cell) => cell.reduce(add)));
  const order = Int32Array.from(cells.keys());
  function build(from: number, to: number): SphereTree {
    const corners = Array.from(order.subarray(from, to), (index) => cells[index]).flat();
    const { min, max } = boundsOf(corners.flat());
    const centre = scale(add(min, max), 0.5);
    const radius = corners.reduce((most, corner) => Math.max(most, distance(corner, centre)), 0);
    if (to - from === 1) return { centre, radius, cell: cells[order[from]] };
    const split = partition(order, centres, from, to);
    return { centre, radius, halves: [build(from, split), build(split, to)] };
  }
  return build(0, cells.length);
}

/** Returns a lower bound on the distance from a point to the tree's cells. */
const clearance = ({ centre, radius, cell }: SphereTree, point: Vec3): number =>
  cell ? distance(point, closestOnCell(point, cell)) : distance(point, centre) - radius;

export function cellsNear(tree: SphereTree, point: Vec3, reach: number): Corners[] {
  if (clearance(tree, point) > reach) return [];
  return tree.halves ? tree.halves.flatMap((half) => cellsNear(half, point, reach)) : [tree.cell];
}

/** Visits the pairs of cells that may lie within `reach`, both in the axes of `fixed`, to which `pose` takes `moved`. */
export function forCellPairs(
  moved: SphereTree,
  pose: Pose,
  fixed: SphereTree,
  reach: number,
  visit: (moved: Corners, fixed: Corners) => void,
): void {
  if (clearance(fixed, place(pose, moved.centre)) > moved.radius + reach) return;
  if (moved.cell && clearance(moved, unplace(pose, fixed.centre)) > fixed.radius + reach) return;
  if (fixed.halves && (moved.cell || fixed.radius > moved.radius)) {
    for (const half of fixed.halves) forCellPairs(moved, pose, half, reach, visit);
  } else if (moved.halves) {
    for (const half of moved.halves) forCellPairs(half, pose, fixed, reach, visit);
  } else {
    visit(
      moved.cell.map((corner) => place(pose, corner)),
      fixed.cell as Corners,
    );
  }
}

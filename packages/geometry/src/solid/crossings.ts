// Finds where a line in a plane of constant y crosses a surface. Such lines serve two dimensions as well as three.
import { cutPolygon } from '../mesh/slice.ts';
import type { Surface } from '../surface.ts';
import { type TreeTopology, treeTopology } from '../tree/topology.ts';
import type { Vec3 } from '../vector.ts';

/** A unit vector in the x–z plane. */
export type Heading = readonly [x: number, z: number];

export interface Crossing {
  /** The distance along the heading, which is negative behind the point. */
  readonly distance: number;
  /** This is 1 or −1, according to the side from which the line meets the triangle. */
  readonly sign: number;
}

export type CrossingFinder = (point: Vec3, heading: Heading) => Crossing[];

interface BoxTree extends TreeTopology {
  /** This holds the least and then the greatest x, y, z of each node. */
  readonly boxes: Float64Array;
}

function treeOf({ positions, triangles }: Surface): BoxTree {
  const { skips, facets } = treeTopology({ positions, triangles });
  const boxes = new Float64Array(6 * skips.length);
  for (let node = skips.length - 1; node >= 0; node--) {
    for (let axis = 0; axis < 3; axis++) {
      const at = 6 * node + axis;
      if (facets[node] < 0) {
        const right = 6 * skips[node + 1] + axis;
        boxes[at] = Math.min(boxes[at + 6], boxes[right]);
        boxes[at + 3] = Math.max(boxes[at + 9], boxes[right + 3]);
      } else {
        const corner = (k: number): number => positions[3 * triangles[3 * facets[node] + k] + axis];
        boxes[at] = Math.min(corner(0), corner(1), corner(2));
        boxes[at + 3] = Math.max(corner(0), corner(1), corner(2));
      }
    }
  }
  return { skips, facets, boxes };
}

/** Returns the x and z of the two ends of a triangle's slice, in the order of its winding, if the plane cuts it. */
export function segmentOf({ positions, triangles }: Surface, triangle: number, y: number): number[] {
  const corners = [triangles[3 * triangle], triangles[3 * triangle + 1], triangles[3 * triangle + 2]];
  const cuts = cutPolygon(corners, (vertex) => positions[3 * vertex + 1], y, 'low');
  const ends: number[] = [];
  for (const { low, high, fraction } of cuts[0]?.rising ? cuts.reverse() : cuts) {
    ends.push(
      positions[3 * low] + fraction * (positions[3 * high] - positions[3 * low]),
      positions[3 * low + 2] + fraction * (positions[3 * high + 2] - positions[3 * low + 2]),
    );
  }
  return ends;
}

/**
 * Indexes a surface in double precision. A vertex on the line counts as lying to one side of it, so a line through an
 * edge or a corner of a closed surface neither slips through nor crosses twice.
 */
export function crossingFinder(surface: Surface): CrossingFinder {
  let tree: BoxTree | undefined;
  return ([x, y, z], [dx, dz]) => {
    // Many surfaces are never asked, so the tree waits for the first line.
    tree ??= treeOf(surface);
    const { skips, facets, boxes } = tree;
    const crossings: Crossing[] = [];
    const margin = 1e-12 * (Math.abs(x) + Math.abs(z));
    for (let node = 0; node < skips.length; ) {
      const at = 6 * node;
      const offset = (boxes[at] + boxes[at + 3] - 2 * x) * dz - (boxes[at + 2] + boxes[at + 5] - 2 * z) * dx;
      const reach = (boxes[at + 3] - boxes[at]) * Math.abs(dz) + (boxes[at + 5] - boxes[at + 2]) * Math.abs(dx);
      if (y < boxes[at + 1] || y >= boxes[at + 4] || Math.abs(offset) > 1.000001 * reach + margin) {
        node = skips[node];
        continue;
      }
      const triangle = facets[node++];
      if (triangle < 0) continue;
      const [ax, az, bx, bz] = segmentOf(surface, triangle, y);
      const first = (ax - x) * dz - (az - z) * dx;
      const second = (bx - x) * dz - (bz - z) * dx;
      if (first > 0 === second > 0) continue;
      const fraction = first / (first - second);
      const distance = (ax + fraction * (bx - ax) - x) * dx + (az + fraction * (bz - az) - z) * dz;
      crossings.push({ distance, sign: first > 0 ? 1 : -1 });
    }
    return crossings;
  };
}

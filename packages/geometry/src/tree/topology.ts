import type { Surface } from '../surface.ts';

/** The shape of an AABB tree in depth-first order, with one triangle per leaf. The kernels fit its boxes. */
export interface TreeTopology {
  /** For each node, this holds the index of the node after its subtree. */
  readonly skips: Int32Array;
  /** For each node, this holds its triangle, or -1. */
  readonly facets: Int32Array;
}

export const nodeCountOf = (triangleCount: number): number => Math.max(0, 2 * triangleCount - 1);

/** Moves the entries whose centre lies below the middle of the longest axis to the front, and returns where they end. */
export function partition(order: Int32Array, centres: Float64Array, from: number, to: number): number {
  let [axis, middle, longest] = [0, 0, -1];
  for (let candidate = 0; candidate < 3; candidate++) {
    let [low, high] = [Infinity, -Infinity];
    for (let k = from; k < to; k++) {
      const value = centres[3 * order[k] + candidate];
      if (value < low) low = value;
      if (value > high) high = value;
    }
    if (high - low > longest) [axis, middle, longest] = [candidate, (low + high) / 2, high - low];
  }
  let split = from;
  for (let k = from; k < to; k++) {
    const triangle = order[k];
    if (centres[3 * triangle + axis] >= middle) continue;
    order[k] = order[split];
    order[split++] = triangle;
  }
  return split === from ? (from + to) >> 1 : split;
}

export function treeTopology({ positions, triangles }: Surface): TreeTopology {
  const count = triangles.length / 3;
  const centres = new Float64Array(3 * count);
  for (let k = 0; k < triangles.length; k++) {
    for (let axis = 0; axis < 3; axis++) centres[k - (k % 3) + axis] += positions[3 * triangles[k] + axis];
  }
  const order = Int32Array.from({ length: count }, (_, triangle) => triangle);
  const skips = new Int32Array(nodeCountOf(count));
  const facets = new Int32Array(skips.length).fill(-1);
  const ranges = [0, count];
  for (let node = 0; node < skips.length; node++) {
    const to = ranges.pop() as number;
    const from = ranges.pop() as number;
    skips[node] = node + nodeCountOf(to - from);
    if (to - from === 1) {
      facets[node] = order[from];
    } else {
      const split = partition(order, centres, from, to);
      ranges.push(split, to, from, split);
    }
  }
  return { skips, facets };
}

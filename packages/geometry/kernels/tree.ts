import { atCorner } from './body';
import { Body, TreeNode } from './layout';
import { meetsFacet, toFacet } from './triangle';
import { add, dot, splat, sub, xyz } from './vector';

// @inline
function nodeAt(body: usize, index: i32): usize {
  return load<u32>(body, Body.Nodes) + index * TreeNode.Size;
}

/** Fits the boxes to the present vertices. Children follow their parent, so one backward pass does it. */
export function refit(body: usize): void {
  for (let index = load<i32>(body, Body.NodeCount) - 1; index >= 0; index--) {
    const node = nodeAt(body, index);
    const skip = load<i32>(node, TreeNode.Skip);
    const facet = load<i32>(node, TreeNode.Facet);
    let low: v128;
    let high: v128;
    if (facet >= 0) {
      const a = atCorner(body, Body.Vertices, facet, 0);
      const b = atCorner(body, Body.Vertices, facet, 1);
      const c = atCorner(body, Body.Vertices, facet, 2);
      low = f32x4.pmin(a, f32x4.pmin(b, c));
      high = f32x4.pmax(a, f32x4.pmax(b, c));
    } else {
      const left = node + TreeNode.Size;
      const right = nodeAt(body, load<i32>(left, TreeNode.Skip));
      low = f32x4.pmin(v128.load(left, TreeNode.Min), v128.load(right, TreeNode.Min));
      high = f32x4.pmax(v128.load(left, TreeNode.Max), v128.load(right, TreeNode.Max));
    }
    v128.store(node, i32x4.replace_lane(low, 3, skip), TreeNode.Min);
    v128.store(node, i32x4.replace_lane(high, 3, facet), TreeNode.Max);
  }
  store<f32>(body, 0, Body.Slack);
}

/** The first leaf from node `index` on whose box meets the one from `low` to `high`; -1 if there is none. */
export function leafIn(body: usize, index: i32, low: v128, high: v128): i32 {
  const slack = splat(load<f32>(body, Body.Slack));
  const from = sub(low, slack);
  const to = add(high, slack);
  const count = load<i32>(body, Body.NodeCount);
  while (index < count) {
    const node = nodeAt(body, index);
    const apart = v128.or(f32x4.gt(v128.load(node, TreeNode.Min), to), f32x4.lt(v128.load(node, TreeNode.Max), from));
    if (i32x4.bitmask(apart) & 7) index = load<i32>(node, TreeNode.Skip);
    else if (load<i32>(node, TreeNode.Facet) >= 0) return index;
    else index++;
  }
  return -1;
}

/** Does the same for the cube that reaches `radius` from a point. */
// @inline
export function leafNear(body: usize, index: i32, point: v128, radius: f32): i32 {
  return leafIn(body, index, sub(point, splat(radius)), add(point, splat(radius)));
}

// @inline
export function facetOf(body: usize, leaf: i32): i32 {
  return load<i32>(nodeAt(body, leaf), TreeNode.Facet);
}

/** The facet closest to a point in the body's axes; -1 if none is within `radius`. */
export function closestFacet(body: usize, point: v128, radius: f32): i32 {
  let closest = -1;
  for (let leaf = leafNear(body, 0, point, radius); leaf >= 0; leaf = leafNear(body, leaf + 1, point, radius)) {
    const offset = toFacet(body, facetOf(body, leaf), point);
    const distance = sqrt<f32>(dot(offset, offset));
    if (distance < radius) {
      radius = distance;
      closest = facetOf(body, leaf);
    }
  }
  return closest;
}

/**
 * Returns the fraction of the way from `from` to `to`, in the body's axes, at which the surface is first met; 2 if it
 * is not.
 */
export function firstHit(body: usize, from: v128, to: v128): f32 {
  const low = xyz(f32x4.pmin(from, to));
  const high = xyz(f32x4.pmax(from, to));
  let first: f32 = 2;
  for (let leaf = leafIn(body, 0, low, high); leaf >= 0; leaf = leafIn(body, leaf + 1, low, high)) {
    const fraction = meetsFacet(body, facetOf(body, leaf), from, to);
    if (fraction >= 0 && fraction < first) first = fraction;
  }
  return first;
}

// The queries behind `indexSurface`. The fluid compiles the same sources into its own module.
import { closestFacet, firstHit as firstHitOf } from './tree';
import { toFacet } from './triangle';
import { vector } from './vector';

export { updateNormals } from './body';
export { refit } from './tree';

/** Returns the closest facet within `radius`, or -1, and writes the vector to its closest point at `result`. */
export function closestPoint(body: usize, x: f32, y: f32, z: f32, radius: f32, result: usize): i32 {
  const facet = closestFacet(body, vector(x, y, z), radius);
  if (facet >= 0) v128.store(result, toFacet(body, facet, vector(x, y, z)));
  return facet;
}

export function firstHit(body: usize, x: f32, y: f32, z: f32, toX: f32, toY: f32, toZ: f32): f32 {
  return firstHitOf(body, vector(x, y, z), vector(toX, toY, toZ));
}

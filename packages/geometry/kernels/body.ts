import { Body } from './layout';
import { add, allX, allY, allZ, cross, dot4, mul, normalise, splat, sub, totals } from './vector';

/** Applies the columns of the affine map at `map`, without its translation. */
// @inline
export function rotate(map: usize, a: v128): v128 {
  return dot4(v128.load(map), v128.load(map, 16), v128.load(map, 32), allX(a), allY(a), allZ(a));
}

// @inline
export function transform(map: usize, point: v128): v128 {
  return add(rotate(map, point), v128.load(map, 48));
}

/** The inverse of `rotate`, for a pose. */
// @inline
export function rotateBack(pose: usize, a: v128): v128 {
  return totals(mul(v128.load(pose), a), mul(v128.load(pose, 16), a), mul(v128.load(pose, 32), a), splat(0));
}

/** The inverse of `transform`, for a pose. */
// @inline
export function intoBody(pose: usize, point: v128): v128 {
  return rotateBack(pose, sub(point, v128.load(pose, 48)));
}

// @inline
export function vertexIndex(body: usize, facet: i32, corner: i32): u32 {
  return load<u32>(load<u32>(body, Body.Facets) + (facet << 4) + (corner << 2));
}

/** A facet's corner's entry in the per-vertex array whose address is in `field`. */
// @inline
export function atCorner(body: usize, field: Body, facet: i32, corner: i32): v128 {
  return v128.load(load<u32>(body + field) + (vertexIndex(body, facet, corner) << 4));
}

/** Interpolates that array at the barycentric `weights` of a facet. */
// @inline
export function onFacet(body: usize, field: Body, facet: i32, weights: v128): v128 {
  const a = atCorner(body, field, facet, 0);
  const ab = sub(atCorner(body, field, facet, 1), a);
  const ac = sub(atCorner(body, field, facet, 2), a);
  return add(a, add(mul(ab, allY(weights)), mul(ac, allZ(weights))));
}

// @inline
export function normalOf(body: usize, facet: i32): v128 {
  return v128.load(load<u32>(body, Body.Normals) + (facet << 4));
}

/** Edge k runs from corner k to the next. */
// @inline
export function edgeOf(body: usize, facet: i32, edge: i32): v128 {
  return sub(
    atCorner(body, Body.Vertices, facet, edge === 2 ? 0 : edge + 1),
    atCorner(body, Body.Vertices, facet, edge),
  );
}

// @inline
export function isFlexible(body: usize): bool {
  return load<u32>(body, Body.VertexVelocities) !== 0;
}

export function updateNormals(body: usize): void {
  for (let facet = 0; facet < load<i32>(body, Body.FacetCount); facet++) {
    const normal = normalise(cross(edgeOf(body, facet, 0), edgeOf(body, facet, 1)));
    v128.store(load<u32>(body, Body.Normals) + (facet << 4), normal);
  }
}

// Near a point, the walls are a few flat mirrors, each bounded by the feature edges nearby. A contact records which
// facet and edges make a mirror, and lasts many steps. The mirror is its present place, with the point at the origin.

import { atCorner, intoBody, isFlexible, normalOf, onFacet, rotate, transform } from '../../../geometry/kernels/body';
import { Body } from '../../../geometry/kernels/layout';
import { closestWeights, toFacet } from '../../../geometry/kernels/triangle';
import { add, allW, along, dot, mul, scale, splat, sub } from '../../../geometry/kernels/vector';
import { MAX_ADJACENT_FACETS, TOUCHING_DISTANCE } from '../constants';
import { outwardOf } from './feature-edges';
import { Contact, Mirror } from './layout';

// @inline
export function planeThrough(offset: v128, normal: v128): v128 {
  return f32x4.replace_lane(normal, 3, -dot(normal, offset));
}

// @inline
export function heightOf(plane: v128, point: v128): f32 {
  return dot(plane, point) + f32x4.extract_lane(plane, 3);
}

/** The heights of four points above a plane. */
// @inline
export function heightsOf(plane: v128, x: v128, y: v128, z: v128): v128 {
  return add(along(plane, x, y, z), allW(plane));
}

/** A facet's plane as a point sees it. `local` is the point in the body's axes. */
// @inline
export function facetPlane(body: usize, facet: i32, local: v128): v128 {
  const normal = normalOf(body, facet);
  const height = dot(normal, sub(local, atCorner(body, Body.Vertices, facet, 0)));
  return scale(f32x4.replace_lane(rotate(body + Body.Pose, normal), 3, height), copysign<f32>(1, height));
}

export function featureEdgePlane(body: usize, featureEdge: i32, local: v128): v128 {
  const outward = outwardOf(body, featureEdge >> 2, featureEdge & 3);
  const height = dot(outward, sub(local, atCorner(body, Body.Vertices, featureEdge >> 2, featureEdge & 3)));
  return f32x4.replace_lane(rotate(body + Body.Pose, outward), 3, height);
}

/** The facet whose plane `contactPlane` last gave. */
export let contactFacet: i32 = 0;

/**
 * Returns the plane of a contact's facet, or of an adjacent facet that has come closer. A point that kept its old facet
 * beyond a concave crease would be driven back and forth across it, faster each time.
 */
// @inline
export function contactPlane(contact: usize, local: v128): v128 {
  const body = load<u32>(contact, Contact.Body);
  contactFacet = load<i32>(contact, Contact.Facet);
  let plane = facetPlane(body, contactFacet, local);
  for (let k = 0; k < MAX_ADJACENT_FACETS; k++) {
    const adjacent = load<i32>(contact + (k << 2), Contact.AdjacentFacets);
    if (adjacent < 0) break;
    const other = facetPlane(body, adjacent, local);
    if (f32x4.extract_lane(other, 3) >= f32x4.extract_lane(plane, 3)) continue;
    plane = other;
    contactFacet = adjacent;
  }
  return plane;
}

/** Puts the planes of a contact where they now are, as seen from `point`. Returns the point in the body's axes. */
// @inline
export function placeMirror(mirror: usize, contact: usize, point: v128): v128 {
  const body = load<u32>(contact, Contact.Body);
  const local = intoBody(body + Body.Pose, point);
  const edgeCount = load<i32>(contact, Contact.EdgeCount);
  v128.store(mirror, contactPlane(contact, local), Mirror.Plane);
  store<i32>(mirror, contactFacet, Mirror.Facet);
  for (let k = 0; k < edgeCount; k++) {
    v128.store(
      mirror + (k << 4),
      featureEdgePlane(body, load<i32>(contact + (k << 2), Contact.Edges), local),
      Mirror.Edges,
    );
  }
  store<i32>(mirror, edgeCount, Mirror.EdgeCount);
  store<u32>(mirror, contact, Mirror.Contact);
  return local;
}

/** Does what `placeMirror` does, and adds the wall's motion at the point's foot. */
// @inline
export function placeMovingMirror(mirror: usize, contact: usize, point: v128): void {
  const local = placeMirror(mirror, contact, point);
  const body = load<u32>(contact, Contact.Body);
  const facet = load<i32>(mirror, Mirror.Facet);
  if (isFlexible(body)) {
    toFacet(body, facet, local);
    v128.store(mirror, closestWeights, Mirror.Weights);
    v128.store(mirror, onFacet(body, Body.VertexVelocities, facet, closestWeights), Mirror.Velocity);
  } else {
    const normal = normalOf(body, facet);
    const foot = sub(local, scale(normal, dot(normal, sub(local, atCorner(body, Body.Vertices, facet, 0)))));
    v128.store(mirror, transform(body + Body.Velocity, foot), Mirror.Velocity);
  }
  store<f32>(
    mirror,
    -dot(v128.load(mirror, Mirror.Plane), transform(body + Body.ApparentGravity, local)),
    Mirror.NormalGravity,
  );
  v128.store(mirror, splat(0), Mirror.Load);
}

export const NO_HIT: f32 = 2;

/**
 * Returns the fraction of the way from four points (x, y, z) to one, `end`, at which each path meets a mirror, or
 * `NO_HIT`.
 */
export function hitsOn(mirror: usize, x: v128, y: v128, z: v128, end: v128): v128 {
  const plane = v128.load(mirror, Mirror.Plane);
  const before = heightsOf(plane, x, y, z);
  const after = splat(heightOf(plane, end));
  let hit = v128.and(
    f32x4.lt(mul(before, after), splat(0)),
    f32x4.gt(f32x4.abs(before), splat(f32(TOUCHING_DISTANCE))),
  );
  if (!v128.any_true(hit)) return splat(NO_HIT);
  const fraction = f32x4.div(before, sub(before, after));
  for (let k = 0; k < load<i32>(mirror, Mirror.EdgeCount); k++) {
    const featureEdge = v128.load(mirror + (k << 4), Mirror.Edges);
    const start = heightsOf(featureEdge, x, y, z);
    hit = v128.and(hit, f32x4.le(add(start, mul(fraction, sub(splat(heightOf(featureEdge, end)), start))), splat(0)));
  }
  return v128.bitselect(fraction, splat(NO_HIT), hit);
}

/** Whether one of `count` mirrors stands between the origin and a point. */
export function isHidden(first: usize, count: i32, point: v128): bool {
  const x = splat(f32x4.extract_lane(point, 0));
  const y = splat(f32x4.extract_lane(point, 1));
  const z = splat(f32x4.extract_lane(point, 2));
  for (let k = 0; k < count; k++) {
    if (f32x4.extract_lane(hitsOn(first + k * Mirror.Size, x, y, z, splat(0)), 0) < NO_HIT) return true;
  }
  return false;
}

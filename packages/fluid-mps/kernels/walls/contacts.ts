// The search for contacts groups the facets around a point into smooth patches, each of which becomes a mirror. Lengths
// are in particle spacings.

import { atCorner, edgeOf, intoBody, normalOf, onFacet, rotate } from '../../../geometry/kernels/body';
import { Body } from '../../../geometry/kernels/layout';
import { facetOf, leafNear } from '../../../geometry/kernels/tree';
import { toFacet } from '../../../geometry/kernels/triangle';
import { add, cross, dot, length, scale, splat, sub } from '../../../geometry/kernels/vector';
import {
  ADJACENT_FACET_RANGE,
  CORNER_SINE,
  CREASE_SQUARED_SINE,
  FACET_INSET,
  FLAT_SINE,
  MAX_ADJACENT_FACETS,
  MAX_FEATURE_EDGES,
  MAX_MIRRORS,
  MAX_NEAR_FACETS,
  PATCH_STEP,
  SAME_EDGE_COSINE,
  SEALED_GAP,
  SMOOTH_SINE,
} from '../constants';
import { Overflow } from '../layout';
import { mirrors, nearFacets } from '../scratch';
import { featureEdgeFlagsAt } from './feature-edges';
import { Contact, Mirror, Near } from './layout';
import { facetPlane, featureEdgePlane, heightOf, isHidden } from './mirrors';

/** How far the point of the last `findContacts` is from any wall, up to its reach. */
export let wallDistance: f32 = 0;
let nearEnd: usize = 0;
/** The set of `Overflow` that the current search has met. */
let overflows: i32 = 0;

function collectFacets(body: usize, point: v128, reach: f32): void {
  const local = intoBody(body + Body.Pose, point);
  for (let leaf = leafNear(body, 0, local, reach); leaf >= 0; leaf = leafNear(body, leaf + 1, local, reach)) {
    const offset = toFacet(body, facetOf(body, leaf), local);
    const distance = length(offset);
    if (distance >= reach) continue;
    const closest = distance < wallDistance;
    if (closest) wallDistance = distance;
    if (nearEnd === nearFacets + MAX_NEAR_FACETS * Near.Size) {
      overflows |= 1 << Overflow.Facets;
      if (!closest) continue;
      nearEnd -= Near.Size;
    }
    v128.store(nearEnd, rotate(body + Body.Pose, offset), Near.Offset);
    store<f32>(nearEnd, distance, Near.Distance);
    store<u32>(nearEnd, body, Near.Body);
    store<i32>(nearEnd, facetOf(body, leaf), Near.Facet);
    nearEnd += Near.Size;
  }
}

// @inline
function centreOf(near: usize, local: v128): v128 {
  const body = load<u32>(near, Near.Body);
  return rotate(
    body + Body.Pose,
    sub(onFacet(body, Body.Vertices, load<i32>(near, Near.Facet), splat(1.0 / 3)), local),
  );
}

/** Returns a point a little inside a facet's closest point, which on an edge would not tell two facets apart. */
function insidePoint(near: usize, local: v128): v128 {
  const offset = v128.load(near, Near.Offset);
  const inward = sub(centreOf(near, local), offset);
  return add(offset, scale(inward, f32(FACET_INSET) / max<f32>(length(inward), f32(FACET_INSET))));
}

// @inline
function squaredSine(body: usize, facet: i32, other: i32): f32 {
  const tilt = cross(normalOf(body, facet), normalOf(body, other));
  return dot(tilt, tilt);
}

// @inline
function areTilted(body: usize, facet: i32, other: i32): bool {
  return squaredSine(body, facet, other) > f32(FLAT_SINE) * f32(FLAT_SINE);
}

/** Whether a facet, not yet taken, is on the smooth patch of wall around `seed`. */
// @inline
function continues(near: usize, seed: usize, plane: v128): bool {
  const body = load<u32>(seed, Near.Body);
  if (load<u32>(near, Near.Body) !== body || load<f32>(near, Near.Distance) === Infinity) return false;
  const tilt = squaredSine(body, load<i32>(near, Near.Facet), load<i32>(seed, Near.Facet));
  if (tilt > f32(SMOOTH_SINE) * f32(SMOOTH_SINE)) return false;
  const offset = v128.load(near, Near.Offset);
  return (
    abs<f32>(heightOf(plane, offset)) <=
    f32(PATCH_STEP) + f32(SMOOTH_SINE) * length(sub(offset, v128.load(seed, Near.Offset)))
  );
}

/**
 * Whether a facet, not yet taken, curves away behind the seed's plane. A tightly bent structure has creases that no
 * feature edge marks, and as a mirror of its own such a facet would cut through the fluid.
 */
function fallsAway(near: usize, seed: usize, plane: v128, local: v128): bool {
  const body = load<u32>(seed, Near.Body);
  if (load<u32>(near, Near.Body) !== body || load<f32>(near, Near.Distance) === Infinity) return false;
  const tilt = squaredSine(body, load<i32>(near, Near.Facet), load<i32>(seed, Near.Facet));
  const offset = v128.load(near, Near.Offset);
  const rise = heightOf(plane, offset);
  if (tilt > f32(CREASE_SQUARED_SINE) || heightOf(plane, centreOf(near, local)) >= rise) return false;
  return abs<f32>(rise) <= f32(PATCH_STEP) + f32(SMOOTH_SINE) * length(sub(offset, v128.load(seed, Near.Offset)));
}

/** Returns the vector from the point to the closest point of a feature edge, in the world's axes. */
function toFeatureEdge(body: usize, featureEdge: i32, local: v128): v128 {
  const start = sub(atCorner(body, Body.Vertices, featureEdge >> 2, featureEdge & 3), local);
  const edge = edgeOf(body, featureEdge >> 2, featureEdge & 3);
  const fraction = min<f32>(max<f32>(-dot(start, edge) / dot(edge, edge), 0), 1);
  return rotate(body + Body.Pose, add(start, scale(edge, fraction)));
}

function isBeyondFeatureEdges(mirror: usize, point: v128): bool {
  for (let k = 0; k < load<i32>(mirror, Mirror.EdgeCount); k++) {
    if (heightOf(v128.load(mirror + (k << 4), Mirror.Edges), point) > 0) return true;
  }
  return false;
}

function hasEdgeLike(mirror: usize, plane: v128): bool {
  for (let k = 0; k < load<i32>(mirror, Mirror.EdgeCount); k++) {
    if (dot(v128.load(mirror + (k << 4), Mirror.Edges), plane) > f32(SAME_EDGE_COSINE)) return true;
  }
  return false;
}

/** The closest feature edge of the seed's patch that bounds it in a new direction; -1 if there is none. */
function nextFeatureEdge(mirror: usize, seed: usize, local: v128, reach: f32): i32 {
  const body = load<u32>(seed, Near.Body);
  let closest = -1;
  for (let near = nearFacets; near < nearEnd; near += Near.Size) {
    if (load<u32>(near, Near.Body) !== body) continue;
    const facet = load<i32>(near, Near.Facet);
    const flags = load<i32>(featureEdgeFlagsAt(body, facet));
    if (flags === 0 || !continues(near, seed, v128.load(mirror, Mirror.Plane))) continue;
    for (let edge = 0; edge < 3; edge++) {
      if (!(flags & (1 << edge))) continue;
      const featureEdge = 4 * facet + edge;
      const distance = length(toFeatureEdge(body, featureEdge, local));
      if (distance >= reach) continue;
      const plane = featureEdgePlane(body, featureEdge, local);
      // The far side of a slot or a hole must not cut off the near side: it becomes a mirror of its own.
      if (hasEdgeLike(mirror, plane) || heightOf(plane, insidePoint(seed, local)) > 0) continue;
      if (isBeyondFeatureEdges(mirror, insidePoint(near, local))) continue;
      reach = distance;
      closest = featureEdge;
    }
  }
  return closest;
}

/** The closest facet of the seed's patch that rises above its plane, and is in none of the contact's; or -1. */
function nextAdjacentFacet(contact: usize, count: i32, seed: usize, plane: v128, local: v128): i32 {
  const body = load<u32>(seed, Near.Body);
  let reach = load<f32>(seed, Near.Distance) + f32(ADJACENT_FACET_RANGE);
  let closest = -1;
  for (let near = nearFacets; near < nearEnd; near += Near.Size) {
    if (load<f32>(near, Near.Distance) >= reach || !continues(near, seed, plane)) continue;
    const facet = load<i32>(near, Near.Facet);
    let isNew = areTilted(body, facet, load<i32>(seed, Near.Facet));
    for (let k = 0; isNew && k < count; k++)
      isNew = areTilted(body, facet, load<i32>(contact + (k << 2), Contact.AdjacentFacets));
    if (!isNew || heightOf(plane, centreOf(near, local)) <= 0) continue;
    if (f32x4.extract_lane(facetPlane(body, facet, local), 3) < f32x4.extract_lane(plane, 3) - 1e-3) continue;
    reach = load<f32>(near, Near.Distance);
    closest = facet;
  }
  return closest;
}

/** Makes a mirror of the patch around `seed`, and takes the facets that it stands for. */
function growMirror(mirror: usize, contact: usize, seed: usize, local: v128, reach: f32): void {
  const body = load<u32>(seed, Near.Body);
  const plane = facetPlane(body, load<i32>(seed, Near.Facet), local);
  v128.store(mirror, plane, Mirror.Plane);
  store<i32>(mirror, 0, Mirror.EdgeCount);
  let edgeCount = 0;
  while (true) {
    const featureEdge = nextFeatureEdge(mirror, seed, local, reach);
    if (featureEdge < 0) break;
    if (edgeCount === MAX_FEATURE_EDGES) {
      overflows |= 1 << Overflow.FeatureEdges;
      break;
    }
    v128.store(mirror + (edgeCount << 4), featureEdgePlane(body, featureEdge, local), Mirror.Edges);
    store<i32>(contact + (edgeCount << 2), featureEdge, Contact.Edges);
    store<i32>(mirror, ++edgeCount, Mirror.EdgeCount);
  }
  store<u32>(contact, body, Contact.Body);
  store<i32>(contact, load<i32>(seed, Near.Facet), Contact.Facet);
  store<i32>(contact, edgeCount, Contact.EdgeCount);
  store<u8>(contact, 0, Contact.IsCurved);
  for (let k = 0, adjacent = 0; k < MAX_ADJACENT_FACETS && adjacent >= 0; k++) {
    adjacent = nextAdjacentFacet(contact, k, seed, plane, local);
    store<i32>(contact + (k << 2), adjacent, Contact.AdjacentFacets);
  }
  for (let near = nearFacets; near < nearEnd; near += Near.Size) {
    if (!continues(near, seed, plane) && !fallsAway(near, seed, plane, local)) continue;
    if (edgeCount > 0 && isBeyondFeatureEdges(mirror, insidePoint(near, local))) continue;
    store<f32>(near, Infinity, Near.Distance);
    if (areTilted(body, load<i32>(near, Near.Facet), load<i32>(seed, Near.Facet)))
      store<u8>(contact, 1, Contact.IsCurved);
  }
}

/** Whether a feature edge of mirror `own` runs along, or behind, another mirror, which then ends the wall by itself. */
function isInCorner(own: i32, count: i32, body: usize, featureEdge: i32, point: v128): bool {
  const local = intoBody(body + Body.Pose, point);
  const outward = featureEdgePlane(body, featureEdge, local);
  const edge = rotate(body + Body.Pose, edgeOf(body, featureEdge >> 2, featureEdge & 3));
  const offset = toFeatureEdge(body, featureEdge, local);
  for (let other = 0; other < count; other++) {
    const mirror = mirrors + other * Mirror.Size;
    const plane = v128.load(mirror, Mirror.Plane);
    if (
      other === own ||
      dot(plane, outward) > -f32(CORNER_SINE) ||
      abs<f32>(dot(plane, edge)) > f32(CORNER_SINE) * length(edge)
    )
      continue;
    if (heightOf(plane, offset) < f32(SEALED_GAP)) return true;
  }
  return false;
}

function dropCornerEdges(contacts: usize, count: i32, point: v128): void {
  for (let own = 0; own < count; own++) {
    const contact = contacts + own * Contact.Size;
    let kept = 0;
    for (let k = 0; k < load<i32>(contact, Contact.EdgeCount); k++) {
      const featureEdge = load<i32>(contact + (k << 2), Contact.Edges);
      if (isInCorner(own, count, load<u32>(contact, Contact.Body), featureEdge, point)) continue;
      store<i32>(contact + (kept++ << 2), featureEdge, Contact.Edges);
    }
    store<i32>(contact, kept, Contact.EdgeCount);
  }
}

/**
 * Both faces of a sharp edge are equally close to a point beyond it, yet one may hide the other. Returns the one in
 * front.
 */
function foremost(seed: usize, point: v128): usize {
  const body = load<u32>(seed, Near.Body);
  const local = intoBody(body + Body.Pose, point);
  const edge = v128.load(seed, Near.Offset);
  for (let near = nearFacets; near < nearEnd; near += Near.Size) {
    if (near === seed || load<u32>(near, Near.Body) !== body || load<f32>(near, Near.Distance) === Infinity) continue;
    if (length(sub(v128.load(near, Near.Offset), edge)) > 1e-3) continue;
    const inFront = heightOf(facetPlane(body, load<i32>(seed, Near.Facet), local), insidePoint(near, local)) > 0.01;
    if (inFront && heightOf(facetPlane(body, load<i32>(near, Near.Facet), local), insidePoint(seed, local)) < 0)
      seed = near;
  }
  return seed;
}

/** Writes a contact for each patch of wall visible within `reach` of a point, closest first. Returns their number. */
export function findContacts(bodies: usize, bodyCount: i32, point: v128, reach: f32, contacts: usize): i32 {
  nearEnd = nearFacets;
  wallDistance = reach;
  overflows = 0;
  for (let k = 0; k < bodyCount; k++) collectFacets(bodies + k * Body.Size, point, reach);
  let count = 0;
  while (true) {
    let seed: usize = 0;
    let closest = reach;
    for (let near = nearFacets; near < nearEnd; near += Near.Size) {
      if (load<f32>(near, Near.Distance) >= closest) continue;
      closest = load<f32>(near, Near.Distance);
      seed = near;
    }
    if (seed === 0) break;
    seed = foremost(seed, point);
    const local = intoBody(load<u32>(seed, Near.Body) + Body.Pose, point);
    if (count === 0 || !isHidden(mirrors, count, insidePoint(seed, local))) {
      if (count === MAX_MIRRORS) {
        overflows |= 1 << Overflow.Mirrors;
        break;
      }
      growMirror(mirrors + count * Mirror.Size, contacts + count * Contact.Size, seed, local, reach);
      count++;
    }
    store<f32>(seed, Infinity, Near.Distance);
  }
  if (count > 1) dropCornerEdges(contacts, count, point);
  if (count > 0) store<u8>(contacts, overflows, Contact.Overflows);
  return count;
}

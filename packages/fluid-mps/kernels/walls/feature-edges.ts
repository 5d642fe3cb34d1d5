// A feature edge is an edge where a smooth patch of wall ends: a free edge or a crease. Lengths are in particle
// spacings.

import { atCorner, edgeOf, normalOf } from '../../../geometry/kernels/body';
import { Body } from '../../../geometry/kernels/layout';
import { closestFacet } from '../../../geometry/kernels/tree';
import { add, cross, normalise, scale } from '../../../geometry/kernels/vector';
import { EDGE_PROBE_LENGTH, SMOOTH_SINE } from '../constants';

/** Looks for wall just beyond each edge, so it needs no connectivity: repeated vertices and T-junctions do no harm. */
export function markFeatureEdges(body: usize): void {
  for (let facet = 0; facet < load<i32>(body, Body.FacetCount); facet++) {
    let flags = 0;
    for (let edge = 0; edge < 3; edge++) {
      const middle = add(atCorner(body, Body.Vertices, facet, edge), scale(edgeOf(body, facet, edge), 0.5));
      const beyond = add(middle, scale(outwardOf(body, facet, edge), f32(EDGE_PROBE_LENGTH)));
      if (closestFacet(body, beyond, f32(EDGE_PROBE_LENGTH) * f32(SMOOTH_SINE)) < 0) flags |= 1 << edge;
    }
    store<i32>(featureEdgeFlagsAt(body, facet), flags);
  }
}

/** The unit vector in a facet's plane that points out across an edge. */
export function outwardOf(body: usize, facet: i32, edge: i32): v128 {
  return normalise(cross(edgeOf(body, facet, edge), normalOf(body, facet)));
}

// @inline
export function featureEdgeFlagsAt(body: usize, facet: i32): usize {
  return load<u32>(body, Body.Facets) + (facet << 4) + 12;
}

// Impulses on walls are summed as integers, so that their totals do not depend on the order or the number of threads.

import { isFlexible, vertexIndex } from '../../../geometry/kernels/body';
import { Body } from '../../../geometry/kernels/layout';
import { scale } from '../../../geometry/kernels/vector';
import { IMPULSE_SCALE, Setting, Tally } from '../layout';
import { address, tally } from '../memory';

// @inline
function loadVertex(body: usize, facet: i32, corner: i32, scaled: v128): void {
  const vertex = load<u32>(body, Body.VertexImpulses) + 24 * vertexIndex(body, facet, corner);
  atomic.add<i64>(vertex, i64(f32x4.extract_lane(scaled, 0)));
  atomic.add<i64>(vertex, i64(f32x4.extract_lane(scaled, 1)), 8);
  atomic.add<i64>(vertex, i64(f32x4.extract_lane(scaled, 2)), 16);
}

/** Gives a wall an impulse at the barycentric `weights` of a facet. */
export function loadWall(body: usize, facet: i32, weights: v128, impulse: v128): void {
  const scaled = scale(impulse, f32(IMPULSE_SCALE));
  const total = tally + Tally.Impulses + 24 * ((body - address(Setting.Bodies)) / Body.Size);
  store<i64>(total, load<i64>(total) + i64(f32x4.extract_lane(scaled, 0)));
  store<i64>(total, load<i64>(total, 8) + i64(f32x4.extract_lane(scaled, 1)), 8);
  store<i64>(total, load<i64>(total, 16) + i64(f32x4.extract_lane(scaled, 2)), 16);
  if (!isFlexible(body)) return;
  loadVertex(body, facet, 0, scale(scaled, f32x4.extract_lane(weights, 0)));
  loadVertex(body, facet, 1, scale(scaled, f32x4.extract_lane(weights, 1)));
  loadVertex(body, facet, 2, scale(scaled, f32x4.extract_lane(weights, 2)));
}

/** Moves `count` integer sums to the doubles at `target`, times `factor`. */
export function takeImpulses(source: usize, target: usize, count: i32, factor: f64): void {
  for (let k = 0; k < count; k++) {
    store<f64>(target + (k << 3), (f64(load<i64>(source + (k << 3))) / IMPULSE_SCALE) * factor);
    store<i64>(source + (k << 3), 0);
  }
}

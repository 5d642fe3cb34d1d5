// Zones that draw the velocity to a target: gently to rest in a wave absorber, and outright behind an inlet.

import { add, scale, splat } from '../../../geometry/kernels/vector';
import { PRESCRIBED_RATE } from '../constants';
import { Setting } from '../layout';
import { address, integer } from '../memory';
import { heightOf } from '../walls/mirrors';
import { ForcingZone } from './layout';

/** Whether a result of `forcingAt` holds the water outright. Its pressure then only follows its neighbours'. */
// @inline
export function isPrescribed(forcing: v128): bool {
  return f32x4.extract_lane(forcing, 3) >= f32(PRESCRIBED_RATE);
}

/** A point's three heights in a zone. */
// @inline
export function heightsIn(zone: usize, point: v128): v128 {
  const depth = heightOf(v128.load(zone, ForcingZone.Planes), point);
  return f32x4(depth, heightOf(v128.load(zone, 16), point), heightOf(v128.load(zone, 32), point), 0);
}

// @inline
export function areWithin(heights: v128): bool {
  return i32x4.all_true(v128.and(f32x4.ge(heights, splat(0)), f32x4.le(heights, splat(1))));
}

/** Σ rate · target at a point, and in the fourth lane Σ rate. */
export function forcingAt(point: v128): v128 {
  let sum = splat(0);
  for (let k = 0; k < integer(Setting.ForcingCount); k++) {
    const zone = address(Setting.ForcingZones) + k * ForcingZone.Size;
    const heights = heightsIn(zone, point);
    if (!areWithin(heights)) continue;
    const depth = f32x4.extract_lane(heights, 0);
    const full = load<f32>(zone, ForcingZone.Rate);
    const rate = full < f32(PRESCRIBED_RATE) ? full * depth * depth : full;
    const target = scale(v128.load(zone, ForcingZone.Target), load<f32>(zone, ForcingZone.Throttle));
    sum = add(sum, scale(f32x4.replace_lane(target, 3, 1), rate));
  }
  return sum;
}

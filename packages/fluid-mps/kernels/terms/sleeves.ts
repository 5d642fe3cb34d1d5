// The water that an outlet removes leaves a void, into which the water around would rush at a speed set by its head. A
// sleeve closes the sides and the back of that void, so that only the held water reaches it.

import { add, dot, dot4, length, mul, scale, splat, sub, xyz } from '../../../geometry/kernels/vector';
import { closeness, densityWeight } from '../equations/weight';
import { Particle, Setting, Weight } from '../layout';
import { address, integer, real } from '../memory';
import { quadsEnd } from '../neighbours/table';
import { quads } from '../scratch';
import { Quad } from '../scratch-layout';
import { heightOf } from '../walls/mirrors';
import { areWithin, heightsIn } from './forcing';
import { ForcingZone } from './layout';

/** The velocity that the last `moveAtSleeves` left. */
export let velocityAtSleeves: v128 = f32x4(0, 0, 0, 0);

/** The rise of one of a zone's heights over a spacing. */
// @inline
function slopeOf(zone: usize, side: i32): f32 {
  return length(xyz(v128.load(zone + 16 * side, ForcingZone.Planes)));
}

// @inline
function withoutPart(vector: v128, normal: v128): v128 {
  return sub(vector, scale(normal, dot(vector, normal) / dot(normal, normal)));
}

/** Returns what the sleeves allow of a move. Water slides along the outside of one, and waits at the end of its inside. */
export function moveAtSleeves(position: v128, move: v128, velocity: v128): v128 {
  for (let k = 0; k < integer(Setting.ForcingCount); k++) {
    const zone = address(Setting.ForcingZones) + k * ForcingZone.Size;
    const sleeve = load<f32>(zone, ForcingZone.Sleeve);
    if (sleeve === 0) continue;
    const start = heightsIn(zone, position);
    const end = heightsIn(zone, add(position, move));
    const from = f32x4.extract_lane(start, 0);
    const to = f32x4.extract_lane(end, 0);
    if (areWithin(start)) {
      const stop = max<f32>(from, load<f32>(zone, ForcingZone.Stop));
      if (to > stop) move = scale(move, (stop - from) / (to - from));
    } else if (from > sleeve && areWithin(end)) {
      for (let side = 0; side < 3; side++) {
        const plane = v128.load(zone + 16 * side, ForcingZone.Planes);
        const height = heightOf(plane, position);
        if (height >= 0 && height <= 1) continue;
        move = withoutPart(move, xyz(plane));
        velocity = withoutPart(velocity, xyz(plane));
      }
    }
  }
  velocityAtSleeves = velocity;
  return move;
}

/** Tests whether a particle may have neighbours in a sleeve. */
export function isNearSleeve(position: v128): bool {
  for (let k = 0; k < integer(Setting.ForcingCount); k++) {
    const zone = address(Setting.ForcingZones) + k * ForcingZone.Size;
    const sleeve = load<f32>(zone, ForcingZone.Sleeve);
    if (sleeve === 0) continue;
    const heights = heightsIn(zone, position);
    const margins = scale(f32x4(slopeOf(zone, 0), slopeOf(zone, 1), slopeOf(zone, 2), 0), real(Setting.Radius));
    const isPast = f32x4.ge(add(heights, margins), f32x4(sleeve, 0, 0, 0));
    if (i32x4.all_true(v128.and(isPast, f32x4.le(sub(heights, margins), splat(1))))) return true;
  }
  return false;
}

/** Returns the rate at which the neighbour in a lane of the table leaves. It does so gradually, along its sleeve. */
function leavingRate(lane: usize): f32 {
  const record = address(Setting.Records) + load<u32>(lane, Quad.Offsets);
  for (let k = 0; k < integer(Setting.ForcingCount); k++) {
    const zone = address(Setting.ForcingZones) + k * ForcingZone.Size;
    const sleeve = load<f32>(zone, ForcingZone.Sleeve);
    if (sleeve === 0) continue;
    const heights = heightsIn(zone, xyz(v128.load(record)));
    const depth = f32x4.extract_lane(heights, 0);
    const stop = load<f32>(zone, ForcingZone.Stop);
    if (!areWithin(heights) || depth < sleeve) continue;
    return dot(xyz(v128.load(zone, ForcingZone.Planes)), xyz(v128.load(record, Particle.Velocity))) / (stop - sleeve);
  }
  return 0;
}

/**
 * Water beside an outlet sees the held water approach and never recede, so the continuity equation alone would compress
 * it for ever, and the fluid would swell. This returns the rate of compression that the leaving neighbours take away.
 */
export function compressionLostToOutlets(): f32 {
  const rational = integer(Setting.Weight) === Weight.Rational;
  let sum = splat(0);
  for (let quad = quads; quad < quadsEnd; quad += Quad.Size) {
    const x = v128.load(quad, Quad.X);
    const y = v128.load(quad, Quad.Y);
    const z = v128.load(quad, Quad.Z);
    const near = closeness(f32x4.sqrt(dot4(x, y, z, x, y, z)), splat(1 / real(Setting.Radius)));
    const weights = densityWeight(rational, near, v128.load(quad, Quad.OverSquare), v128.load(quad, Quad.Weight));
    const rates = f32x4(leavingRate(quad), leavingRate(quad + 4), leavingRate(quad + 8), leavingRate(quad + 12));
    sum = add(sum, mul(weights, rates));
  }
  return real(Setting.DensityScale) * (dot(sum, splat(1)) + f32x4.extract_lane(sum, 3));
}

// Collisions keep particles from running into each other. A pair's acceleration is given as a multiple of r_ij.

import { add, mul, splat, sub } from '../../../geometry/kernels/vector';
import { COLLISION_DISTANCE, COLLISION_ONSET, COLLISION_PRESSURE_FRACTION, RESTITUTION } from '../constants';
import { Setting } from '../layout';
import { real, reals } from '../memory';

/**
 * The dynamic particle collision (Jandaghian et al. 2021, Eqs. 13–16) is written as a rate, so that it does not depend
 * on the step. Its repulsion departs from the paper in two ways. It also acts on approach, or it would feed energy into
 * still water; and it starts only at `COLLISION_ONSET`.
 */
// @inline
export function dynamicCollision(distance: v128, inverseSquare: v128, separating: v128, pairPressure: v128): v128 {
  const overlap = f32x4.pmax(splat(0), sub(splat(1), distance));
  // χ is the root of Wendland's function over one spacing, and 1 at half of it.
  const chi = mul(mul(overlap, overlap), f32x4.sqrt(add(splat(16.0 / 3), mul(splat(64.0 / 3), distance))));
  const impact = mul(mul(f32x4.pmin(chi, splat(1)), reals(Setting.CollisionRate)), f32x4.pmin(separating, splat(0)));
  const background = f32x4.pmax(
    mul(splat(f32(COLLISION_PRESSURE_FRACTION)), f32x4.abs(pairPressure)),
    reals(Setting.LeastCollisionPressure),
  );
  return mul(inverseSquare, sub(impact, mul(f32x4.pmax(splat(0), sub(chi, splat(f32(COLLISION_ONSET)))), background)));
}

/** The pairwise collision reverses a part of the approach within one step (Amaro Junior et al. 2022, Eq. 9). */
// @inline
export function pairwiseCollision(distance: v128, inverseSquare: v128, separating: v128): v128 {
  const rate = splat((1 + f32(RESTITUTION)) / 2 / real(Setting.Step));
  const approach = f32x4.pmin(separating, splat(0));
  return v128.and(mul(mul(rate, approach), inverseSquare), f32x4.le(distance, splat(f32(COLLISION_DISTANCE))));
}

/** A wall's Lennard-Jones repulsion goes with the pairwise collision (the same, Eq. 38, with exponents 4 and 2). */
export function wallRepulsion(distance: f32): f32 {
  const square: f32 = 0.25 / (distance * distance);
  const speed = real(Setting.TopSpeed);
  const force = distance < 0.5 ? ((speed * speed) / distance) * (square * square - square) : 0;
  // With this cap the repulsion makes no particle faster than the fastest, which would raise the force in turn.
  return min<f32>(force, speed * speed);
}

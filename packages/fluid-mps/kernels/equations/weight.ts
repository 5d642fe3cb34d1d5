// The weight function ω, for four pairs at a time. Equation numbers are those of Amaro Junior et al. (2022).

import { mul, splat, sub } from '../../../geometry/kernels/vector';

/** Returns 1 − r/rₑ, and 0 beyond the effective radius. */
// @inline
export function closeness(distance: v128, inverseRadius: v128): v128 {
  return f32x4.pmax(splat(0), sub(splat(1), mul(distance, inverseRadius)));
}

/**
 * ω/r², which the gradient and the divergence use. The rational weight is rₑ/r − 1 (Eq. 2). The other is chosen so that
 * ω/r is the slope of Wendland's C² function, which is bounded and falls smoothly to 0 at rₑ.
 */
// @inline
export function weightOverSquare(rational: bool, near: v128, distance: v128, inverseSquare: v128): v128 {
  return rational ? mul(mul(near, distance), mul(inverseSquare, inverseSquare)) : mul(mul(near, near), near);
}

/** Returns a neighbour's weight in the summed number density (Eq. 4), which is ω itself or Wendland's function. */
// @inline
export function densityWeight(rational: bool, near: v128, overSquare: v128, weight: v128): v128 {
  return rational ? weight : mul(mul(overSquare, near), sub(splat(5), mul(splat(4), near)));
}

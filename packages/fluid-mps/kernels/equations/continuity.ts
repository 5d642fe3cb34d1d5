// The continuity equation, (1/ρ) Dρ/Dt = −∇·u + D, in which D is the density diffusion. A particle carries the
// compression (ρ − ρ₀)/ρ₀. Equation numbers are those of Amaro Junior et al. (2022).

import { add, mul, splat, sub } from '../../../geometry/kernels/vector';
import { STIFFENING_AT_REST } from '../constants';
import { Setting } from '../layout';
import { real } from '../memory';

/** The velocity divergence, ∇·u_i = (d/n⁰) Σ (u_ij · r_ij) ω/r² (Eq. 21). Returns four terms of the sum. */
// @inline
export function velocityDivergence(overSquare: v128, separating: v128): v128 {
  return mul(overSquare, separating);
}

/**
 * The density diffusion, D_i = τ (2d / λ⁰n⁰) Σ (P_j − P_i − ρ g · r_ij) ω (Eq. 20). Returns four terms of the sum.
 * The lower particle's pressure bounds the hydrostatic rise ρ g · r_ij, because falling water has none.
 */
// @inline
export function densityDiffusion(weight: v128, pressure: v128, pressureRise: v128, hydrostaticRise: v128): v128 {
  const other = f32x4.pmax(splat(0), add(pressure, pressureRise));
  const bounded = f32x4.pmax(f32x4.pmin(hydrostaticRise, other), f32x4.pmin(splat(0), f32x4.neg(pressure)));
  return mul(weight, sub(pressureRise, bounded));
}

/** The number density by summation (Eq. 4), over n⁰. */
// @inline
export function summedDensityOf(weights: f32): f32 {
  return real(Setting.OwnDensity) + real(Setting.DensityScale) * weights;
}

/**
 * Continuity alone lets the volume drift, and the summed density alone is noisy and too low at a free surface. So the
 * carried density relaxes slowly to the summed one, wherever no surface cuts that off.
 */
// @inline
function anchorToSum(gap: f32): f32 {
  return select<f32>(real(Setting.Anchoring) * gap, 0, gap > -real(Setting.AnchorRange));
}

/**
 * Advances the compression by a step (Eq. 19). Where high pressure stiffens the water, less diffusion keeps it stable.
 */
// @inline
export function nextCompression(compression: f32, pressure: f32, rate: f32, diffusionSum: f32, gapToSum: f32): f32 {
  const stiffening: f32 = 6 * pressure + f32(STIFFENING_AT_REST);
  const time = real(Setting.DiffusionTime) / select<f32>(stiffening, 1, stiffening > 1);
  const diffusion = time * real(Setting.LaplacianScale) * diffusionSum;
  return compression + real(Setting.Step) * (rate + diffusion) + anchorToSum(gapToSum);
}

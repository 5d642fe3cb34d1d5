// The terms of the momentum equation, Du/Dt = −∇P/ρ + ν∇²u + g, for four pairs at a time.
// Equation numbers are those of Amaro Junior et al. (2022). Their ratios n_i/n_j are taken as 1.

import { add, mul, splat } from '../../../geometry/kernels/vector';
import { Setting } from '../layout';
import { reals } from '../memory';

/**
 * The pressure gradient, ∇P_i = (d/n⁰) Σ (P_i + P_j) r_ij ω/r² (Eq. 13). The sum of the pressures makes a pair's forces
 * equal and opposite. Returns each pair's term as a multiple of r_ij.
 */
// @inline
export function pressureGradient(overSquare: v128, pairPressure: v128): v128 {
  return mul(mul(reals(Setting.GradientScale), overSquare), pairPressure);
}

/** Adds the hydrostatic rise across the mirrors to P_i + P_j of an image. The rise never causes tension by itself. */
// @inline
export function imagePairPressure(pairPressure: v128, hydrostaticRise: v128): v128 {
  return f32x4.pmax(f32x4.pmin(pairPressure, splat(0)), add(pairPressure, hydrostaticRise));
}

/** The viscosity, ν∇²u_i = ν (2d / λ⁰n⁰) Σ u_ij ω (Eq. 7). Returns each pair's term as a multiple of u_ij. */
// @inline
export function viscosity(weight: v128): v128 {
  return mul(reals(Setting.Viscosity), weight);
}

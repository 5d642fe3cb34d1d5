// The corrected operators. On disordered particles the plain pressure gradient is wrong even for a linear field, and
// that error damps waves. Each particle therefore has a renormalisation matrix (Jandaghian et al. 2021, Eqs. 8 and 9),
//
//   B_i = M_i⁻¹,   M_i = (d/n⁰) Σ r_ij ⊗ r_ij ω/r²,
//
// and both the gradient and the divergence take ½ (B_i + B_j) r_ij in the place of r_ij. The mean keeps a pair's forces
// equal and opposite. It also makes the two operators each other's transpose, so the pressure does no net work.

import { add, cycle, dot, mul, scale, splat, sub, vector } from '../../../geometry/kernels/vector';
import { Correction, Setting } from '../layout';
import { address, real } from '../memory';

// @inline
export function isCorrected(): bool {
  return address(Setting.Corrections) !== 0;
}

// @inline
export function correctionOf(particle: i32): usize {
  return address(Setting.Corrections) + particle * Correction.Size;
}

// @inline
function cycleBack(a: v128): v128 {
  return cycle(cycle(a));
}

/** Stores R S R at `target`, for the symmetric matrix S at `source` and the reflection R in a plane. */
export function reflectMatrix(target: usize, source: usize, normal: v128): void {
  const diagonal = v128.load(source, Correction.Diagonal);
  const off = v128.load(source, Correction.OffDiagonal);
  const image = add(mul(diagonal, normal), add(mul(cycleBack(off), cycle(normal)), mul(cycle(off), cycleBack(normal))));
  const shear = sub(image, scale(normal, dot(image, normal)));
  const mixed = add(mul(cycle(normal), cycleBack(shear)), mul(cycleBack(normal), cycle(shear)));
  v128.store(target, sub(diagonal, scale(mul(normal, shear), 4)), Correction.Diagonal);
  v128.store(target, sub(off, scale(mixed, 2)), Correction.OffDiagonal);
}

/** Stores ½ B at `target`, from the sums Σ r_ij ⊗ r_ij ω/r². B goes over to the identity toward a free surface. */
export function storeCorrection(target: usize, diagonalSums: v128, offDiagonalSums: v128, porosity: f32): void {
  const identity = vector(1, 1, 1);
  const active = v128.load(Setting.ActiveAxes);
  const factor = real(Setting.GradientScale) / porosity;
  const diagonal = add(mul(scale(diagonalSums, factor), active), sub(identity, active));
  const off = mul(scale(offDiagonalSums, factor), mul(cycle(active), cycleBack(active)));
  const diagonalCofactors = sub(mul(cycle(diagonal), cycleBack(diagonal)), mul(off, off));
  const offCofactors = sub(mul(cycle(off), cycleBack(off)), mul(diagonal, off));
  const determinant = (dot(diagonal, diagonalCofactors) + 2 * dot(off, offCofactors)) / 3;
  const fraction = min<f32>(
    1,
    (determinant - real(Setting.NoCorrection)) / (real(Setting.FullCorrection) - real(Setting.NoCorrection)),
  );
  if (fraction > 0) {
    const inverse: f32 = (0.5 * fraction) / determinant;
    v128.store(
      target,
      add(scale(diagonalCofactors, inverse), scale(identity, 0.5 * (1 - fraction))),
      Correction.Diagonal,
    );
    v128.store(target, scale(offCofactors, inverse), Correction.OffDiagonal);
  } else {
    v128.store(target, scale(identity, 0.5), Correction.Diagonal);
    v128.store(target, splat(0), Correction.OffDiagonal);
  }
}

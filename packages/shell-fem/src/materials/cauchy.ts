/** The index pairs of xx, yy, zz, xy, yz, zx, and of xx, yy, xy. */
export const SOLID_PAIRS: readonly number[] = [0, 0, 1, 1, 2, 2, 0, 1, 1, 2, 2, 0];
export const PLANE_PAIRS: readonly number[] = [0, 0, 1, 1, 0, 1];

/** Writes Cauchy's stress F S Fᵀ / J. F is given by its columns: three of them, or two with a plane stress. */
export function pushForward(F: Float64Array, S: Float64Array, J: number, cauchy: Float64Array, at: number): void {
  const pairs = S.length === 3 ? PLANE_PAIRS : SOLID_PAIRS;
  for (let component = 0; component < 6; component++) {
    const i = SOLID_PAIRS[2 * component];
    const j = SOLID_PAIRS[2 * component + 1];
    let sum = 0;
    for (let k = 0; k < S.length; k++) {
      const a = 3 * pairs[2 * k];
      const b = 3 * pairs[2 * k + 1];
      sum += S[k] * (F[a + i] * F[b + j] + (a === b ? 0 : F[b + i] * F[a + j]));
    }
    cauchy[at + component] = sum / J;
  }
}

/** Returns the von Mises stress of a tensor given as xx, yy, zz, xy, yz, zx. */
export function vonMises([xx, yy, zz, xy, yz, zx]: Float64Array): number {
  return Math.sqrt(((xx - yy) ** 2 + (yy - zz) ** 2 + (zz - xx) ** 2) / 2 + 3 * (xy * xy + yz * yz + zx * zx));
}

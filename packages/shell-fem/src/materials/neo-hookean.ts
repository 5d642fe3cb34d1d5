import { PLANE_PAIRS, SOLID_PAIRS } from './cauchy.ts';
import { type Hyperelastic, type PlaneStressLaw, type StressLaw, squaredAreaRatio } from './hyperelastic.ts';

// Everything is written in differences from the state of rest, so that a strain of 1e-12 keeps its digits.

/** Returns x − ln(1 + x), by its series where the difference would cancel. */
const logGap = (x: number): number =>
  Math.abs(x) < 1e-2
    ? x * x * (1 / 2 - x * (1 / 3 - x * (1 / 4 - x * (1 / 5 - x * (1 / 6 - x * (1 / 7))))))
    : x - Math.log1p(x);

/** Writes a·C⁻¹⊗C⁻¹ + b·(C⁻¹_ik C⁻¹_jl + C⁻¹_il C⁻¹_jk), for the components whose indices are in `pairs`. */
function fillModuli(inverse: Float64Array, pairs: readonly number[], a: number, b: number, moduli: Float64Array): void {
  const size = pairs.length / 2;
  for (let row = 0; row < size; row++) {
    const i = 3 * pairs[2 * row];
    const j = pairs[2 * row + 1];
    for (let column = 0; column < size; column++) {
      const k = pairs[2 * column];
      const l = pairs[2 * column + 1];
      const crossed = inverse[i + k] * inverse[3 * j + l] + inverse[i + l] * inverse[3 * j + k];
      moduli[row * size + column] = a * inverse[i + j] * inverse[3 * k + l] + b * crossed;
    }
  }
}

const inverse = new Float64Array(9);
const unusedStress = new Float64Array(6);

class SolidLaw implements StressLaw {
  private readonly lambda: number;
  private readonly mu: number;
  /** This is J² − 1 at the last strain. */
  private swell = 0;

  constructor(lambda: number, mu: number) {
    this.lambda = lambda;
    this.mu = mu;
  }

  stress(strain: Float64Array, stress: Float64Array): number {
    const { lambda, mu } = this;
    // C − I has the diagonal a, b, c and the off-diagonal d, e, f.
    const a = 2 * strain[0];
    const b = 2 * strain[1];
    const c = 2 * strain[2];
    const d = strain[3];
    const e = strain[4];
    const f = strain[5];
    const higher =
      a * b + b * c + c * a - d * d - e * e - f * f + a * (b * c - e * e) + d * (2 * e * f - c * d) - b * f * f;
    const swell = a + b + c + higher;
    const scale = 1 / (1 + swell);
    this.swell = swell;
    inverse[0] = ((1 + b) * (1 + c) - e * e) * scale;
    inverse[4] = ((1 + c) * (1 + a) - f * f) * scale;
    inverse[8] = ((1 + a) * (1 + b) - d * d) * scale;
    inverse[1] = inverse[3] = (e * f - d * (1 + c)) * scale;
    inverse[5] = inverse[7] = (f * d - e * (1 + a)) * scale;
    inverse[2] = inverse[6] = (d * e - f * (1 + b)) * scale;
    // S = μ C⁻¹(C − I) + λ/2 (J² − 1) C⁻¹.
    const pressure = (lambda / 2) * swell;
    stress[0] = mu * (inverse[0] * a + inverse[1] * d + inverse[2] * f) + pressure * inverse[0];
    stress[1] = mu * (inverse[3] * d + inverse[4] * b + inverse[5] * e) + pressure * inverse[4];
    stress[2] = mu * (inverse[6] * f + inverse[7] * e + inverse[8] * c) + pressure * inverse[8];
    stress[3] = (pressure - mu) * inverse[1];
    stress[4] = (pressure - mu) * inverse[5];
    stress[5] = (pressure - mu) * inverse[2];
    return (lambda / 4 + mu / 2) * logGap(swell) - (mu / 2) * higher;
  }

  moduli(strain: Float64Array, moduli: Float64Array): void {
    this.stress(strain, unusedStress);
    const { lambda, mu, swell } = this;
    fillModuli(inverse, SOLID_PAIRS, lambda * (1 + swell), mu - (lambda / 2) * swell, moduli);
  }
}

/**
 * In plane stress the stretch of the thickness has the closed form C₃₃ = (λ + 2μ) / (λ j² + 2μ), where j is the area
 * ratio.
 */
class SheetLaw implements PlaneStressLaw {
  private readonly lambda: number;
  private readonly mu: number;

  constructor(lambda: number, mu: number) {
    this.lambda = lambda;
    this.mu = mu;
  }

  stress(strain: Float64Array, stress: Float64Array): number {
    const { lambda, mu } = this;
    const a = 2 * strain[0];
    const b = 2 * strain[1];
    const d = strain[2];
    const minor = a * b - d * d;
    const spread = a + b + minor;
    const thinning = (lambda * spread) / (lambda * (1 + spread) + 2 * mu);
    const scale = mu / (1 + spread);
    stress[0] = scale * (a + minor + thinning * (1 + b));
    stress[1] = scale * (b + minor + thinning * (1 + a));
    stress[2] = scale * (1 - thinning) * d;
    const swell = spread - thinning * (1 + spread);
    return (lambda / 4 + mu / 2) * logGap(swell) - (mu / 2) * (minor - thinning * spread);
  }

  volumeRatio(strain: Float64Array): number {
    const area = squaredAreaRatio(strain);
    return Math.sqrt((area * (this.lambda + 2 * this.mu)) / (this.lambda * area + 2 * this.mu));
  }

  moduli(strain: Float64Array, moduli: Float64Array): void {
    const { lambda, mu } = this;
    const area = squaredAreaRatio(strain);
    const across = (lambda + 2 * mu) / (lambda * area + 2 * mu);
    inverse[0] = (1 + 2 * strain[1]) / area;
    inverse[4] = (1 + 2 * strain[0]) / area;
    inverse[1] = inverse[3] = -strain[2] / area;
    fillModuli(inverse, PLANE_PAIRS, (2 * mu * across * lambda * area) / (lambda * area + 2 * mu), mu * across, moduli);
  }
}

/**
 * The energy per volume is W = λ/4 (J² − 1 − 2 ln J) + μ/2 (tr C − 3 − 2 ln J): the compressible form of Simo and
 * Ciarlet.
 */
export const neoHookean: Hyperelastic = {
  solid: (lambda, mu) => new SolidLaw(lambda, mu),
  planeStress: (lambda, mu) => new SheetLaw(lambda, mu),
};

import { pushForward } from '../materials/cauchy.ts';
import { type PlaneStressLaw, restModuli } from '../materials/hyperelastic.ts';
import type { Cell } from './element.ts';

/**
 * A section has this many strains (Amaro Junior et al. 2022, Eq. 57), in the axes that rotate with the director. Each
 * of the two directions in the surface has η₁, η₂, η₃, and the two components of κ × e₃. Then come corrections to the
 * membrane strains xx, yy and xy, and a zero that makes the count even. The resultants of Eq. 60 match them.
 */
export const SECTION_SIZE = 14;
export const CORRECTIONS = 10;

/** The Gauss points lie at this fraction of half the thickness. */
const GAUSS = 1 / Math.sqrt(3);
/** Reissner's factor for transverse shear. */
const SHEAR_FACTOR = 5 / 6;

/** A layer's 3 × 2 deformation gradient, column by column. */
const F = new Float64Array(6);
const green = new Float64Array(3);
const stress = new Float64Array(3);
const moduli = new Float64Array(9);
const rotatedF = new Float64Array(6);
const NO_RATE = new Float64Array(SECTION_SIZE);

/** The extent describes the piece of surface around an integration point. */
export interface Extent {
  /** The area of the element, m². */
  readonly area: number;
  /** xx, yy and xy of the spread of positions over which the curvature cannot vary, m². */
  readonly variance: readonly [number, number, number];
}

/** Integrates a plane-stress law through the thickness, at two Gauss points. */
export class ShellSection {
  private readonly law: PlaneStressLaw;
  private readonly rayleighBeta: number;
  private readonly thickness: number;
  private readonly normalViscosity: number;
  private readonly crossViscosity: number;
  private readonly shearViscosity: number;
  private readonly shearXX: number;
  private readonly shearYY: number;
  private readonly shearXY: number;
  private readonly drilling: number;

  constructor({ material, thickness }: Cell, { area, variance }: Extent) {
    this.law = material.model.planeStress(material.lambda, material.mu);
    this.rayleighBeta = material.retardation;
    this.thickness = thickness;
    const atRest = restModuli(this.law, 3);
    this.normalViscosity = material.retardation * atRest[0];
    this.crossViscosity = material.retardation * atRest[1];
    this.shearViscosity = material.retardation * atRest[8];
    // A shear force makes the moment vary, and a constant curvature misses the energy of that variation. Adding it to
    // the flexibility in shear (MacNeal 1978) frees a thin shell from locking, and fades as the mesh is refined.
    const bending = (atRest[0] * thickness ** 3) / 12;
    const own = 1 / (SHEAR_FACTOR * material.mu * thickness);
    const [xx, yy, xy] = [own + variance[0] / bending, own + variance[1] / bending, variance[2] / bending];
    this.shearXX = yy / (xx * yy - xy * xy);
    this.shearYY = xx / (xx * yy - xy * xy);
    this.shearXY = -xy / (xx * yy - xy * xy);
    // A drilling stiffness of E·h³ per element ties the rotation about the normal to the rotation of the surface
    // itself.
    this.drilling = Math.min((material.young * thickness ** 3) / area, material.mu * thickness) / 4;
  }

  /** Sets F, `green` and `stress` at `height` above the mid-surface, and returns the energy per volume. */
  private layer(strain: Float64Array, rate: Float64Array, height: number): number {
    const a = strain[0] + height * strain[3];
    const b = strain[1] + height * strain[4];
    const c = strain[5] + height * strain[8];
    const d = strain[6] + height * strain[9];
    const e = strain[2];
    const f = strain[7];
    F[0] = 1 + a;
    F[1] = b;
    F[2] = e;
    F[3] = c;
    F[4] = 1 + d;
    F[5] = f;
    green[0] = strain[10] + a + (a * a + b * b + e * e) / 2;
    green[1] = strain[11] + d + (c * c + d * d + f * f) / 2;
    green[2] = strain[12] + b + c + a * c + b * d + e * f;
    const energy = this.law.stress(green, stress);
    if (this.rayleighBeta === 0) return energy;
    const da = rate[0] + height * rate[3];
    const db = rate[1] + height * rate[4];
    const dc = rate[5] + height * rate[8];
    const dd = rate[6] + height * rate[9];
    const xx = rate[10] + (1 + a) * da + b * db + e * rate[2];
    const yy = rate[11] + c * dc + (1 + d) * dd + f * rate[7];
    stress[0] += this.normalViscosity * xx + this.crossViscosity * yy;
    stress[1] += this.crossViscosity * xx + this.normalViscosity * yy;
    stress[2] +=
      this.shearViscosity * (rate[12] + (1 + a) * dc + b * dd + c * da + (1 + d) * db + e * rate[7] + f * rate[2]);
    return energy;
  }

  /**
   * Returns the shell's strain energy per area, J/m², and fills in the forces and moments per length, viscous ones
   * included. The strain energy is
   *
   *     ψ = ∫ W(E(ζ)) dζ + ½ γᵀSγ + ½ k (η₁₂ − η₂₁)²
   *
   * W is the material's energy in plane stress, and E is Green's strain at the height ζ above the mid-surface. S is the
   * stiffness against the transverse shear γ, and k the drilling stiffness.
   */
  resultants(strain: Float64Array, rate: Float64Array, out: Float64Array): number {
    const { shearXX, shearYY, shearXY, drilling, rayleighBeta } = this;
    const twist = strain[1] - strain[5];
    const e = strain[2];
    const f = strain[7];
    let strainEnergy = (shearXX * e * e + shearYY * f * f + drilling * twist * twist) / 2 + shearXY * e * f;
    const weight = this.thickness / 2;
    let n11 = 0;
    let n12 = drilling * (twist + rayleighBeta * (rate[1] - rate[5]));
    let n13 = shearXX * (e + rayleighBeta * rate[2]) + shearXY * (f + rayleighBeta * rate[7]);
    let n21 = -n12;
    let n22 = 0;
    let n23 = shearXY * (e + rayleighBeta * rate[2]) + shearYY * (f + rayleighBeta * rate[7]);
    out[10] = out[11] = out[12] = 0;
    let m11 = 0;
    let m12 = 0;
    let m21 = 0;
    let m22 = 0;
    for (let side = -1; side <= 1; side += 2) {
      const height = side * GAUSS * weight;
      strainEnergy += weight * this.layer(strain, rate, height);
      const xx = weight * stress[0];
      const yy = weight * stress[1];
      const xy = weight * stress[2];
      const p11 = F[0] * xx + F[3] * xy;
      const p12 = F[1] * xx + F[4] * xy;
      const p21 = F[0] * xy + F[3] * yy;
      const p22 = F[1] * xy + F[4] * yy;
      out[10] += xx;
      out[11] += yy;
      out[12] += xy;
      n11 += p11;
      n12 += p12;
      n13 += e * xx + f * xy;
      n21 += p21;
      n22 += p22;
      n23 += e * xy + f * yy;
      m11 += height * p11;
      m12 += height * p12;
      m21 += height * p21;
      m22 += height * p22;
    }
    out[0] = n11;
    out[1] = n12;
    out[2] = n13;
    out[3] = m11;
    out[4] = m12;
    out[5] = n21;
    out[6] = n22;
    out[7] = n23;
    out[8] = m21;
    out[9] = m22;
    return strainEnergy;
  }

  /** Writes the elastic Cauchy stress on the top surface and then on the bottom one, in the global axes, Pa. */
  surfaceStress(strain: Float64Array, directors: Float64Array, out: Float64Array): void {
    for (let surface = 0; surface < 2; surface++) {
      this.layer(strain, NO_RATE, (1 / 2 - surface) * this.thickness);
      for (let a = 0; a < 6; a += 3) {
        for (let k = 0; k < 3; k++)
          rotatedF[a + k] = F[a] * directors[k] + F[a + 1] * directors[3 + k] + F[a + 2] * directors[6 + k];
      }
      pushForward(rotatedF, stress, this.law.volumeRatio(green), out, 6 * surface);
    }
  }

  /** Fills D with ∂resultants/∂strain + `rateFactor` × ∂resultants/∂rate. */
  tangent(strain: Float64Array, rate: Float64Array, rateFactor: number, D: Float64Array): void {
    const stiffening = 1 + rateFactor * this.rayleighBeta;
    D.fill(0);
    D[2 * SECTION_SIZE + 2] = stiffening * this.shearXX;
    D[7 * SECTION_SIZE + 7] = stiffening * this.shearYY;
    D[2 * SECTION_SIZE + 7] = D[7 * SECTION_SIZE + 2] = stiffening * this.shearXY;
    D[SECTION_SIZE + 1] = D[5 * SECTION_SIZE + 5] = stiffening * this.drilling;
    D[SECTION_SIZE + 5] = D[5 * SECTION_SIZE + 1] = -stiffening * this.drilling;
    const weight = this.thickness / 2;
    for (let side = -1; side <= 1; side += 2) {
      const height = side * GAUSS * weight;
      this.layer(strain, rate, height);
      this.law.moduli(green, moduli);
      moduli[0] += rateFactor * this.normalViscosity;
      moduli[4] += rateFactor * this.normalViscosity;
      moduli[1] += rateFactor * this.crossViscosity;
      moduli[3] += rateFactor * this.crossViscosity;
      moduli[8] += rateFactor * this.shearViscosity;
      for (let k = 0; k < 6; k++) {
        const a = k < 3 ? 0 : 1;
        const i = k - 3 * a;
        for (let r = 0; r < 3; r++) {
          const entry = weight * (moduli[3 * r + a] * F[k] + moduli[3 * r + 2] * F[i + 3 - 3 * a]);
          const row = SECTION_SIZE * (CORRECTIONS + r) + 5 * a + i;
          const column = SECTION_SIZE * (5 * a + i) + CORRECTIONS + r;
          D[column] = D[row] += entry;
          if (i < 2) D[column + 3 * SECTION_SIZE] = D[row + 3] += height * entry;
          if (k < 3) D[SECTION_SIZE * (CORRECTIONS + r) + CORRECTIONS + k] += weight * moduli[3 * r + k];
        }
        for (let l = 0; l < 6; l++) {
          const b = l < 3 ? 0 : 1;
          const j = l - 3 * b;
          // An entry of F changes the normal strain of its own column, and the shear strain through the other column.
          const normal = moduli[3 * a + b] * F[l] + moduli[3 * a + 2] * F[j + 3 - 3 * b];
          const shear = moduli[6 + b] * F[l] + moduli[8] * F[j + 3 - 3 * b];
          const entry = weight * (F[k] * normal + F[i + 3 - 3 * a] * shear + (i === j ? stress[a === b ? a : 2] : 0));
          const at = SECTION_SIZE * (5 * a + i) + 5 * b + j;
          D[at] += entry;
          if (j < 2) D[at + 3] += height * entry;
          if (i < 2) D[at + 3 * SECTION_SIZE] += height * entry;
          if (i < 2 && j < 2) D[at + 3 * SECTION_SIZE + 3] += height * height * entry;
        }
      }
    }
  }
}

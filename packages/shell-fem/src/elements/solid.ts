import { pushForward } from '../materials/cauchy.ts';
import { restModuli, type StressLaw } from '../materials/hyperelastic.ts';
import { extrapolationOf } from '../mesh/interpolation.ts';
import { type CellShape, SHAPES } from '../mesh/shapes.ts';
import type { Cell, Element, ElementState, ElementType } from './element.ts';
import { StiffnessSum } from './stiffness-sum.ts';

/**
 * Lamé's λ is integrated in full up to this multiple of μ (ν = 0.45). The excess, which would lock the element, is
 * integrated at fewer points: selective reduced integration (Malkus and Hughes 1978).
 */
const FULL_LAMBDA = 10;

/** F is the deformation gradient, by columns. */
const F = new Float64Array(9);
const green = new Float64Array(6);
const greenRate = new Float64Array(6);
const stress = new Float64Array(6);
const cauchy = new Float64Array(6);
const H = new Float64Array(9);
const sums = new Map<number, StiffnessSum>();

/**
 * Sets H to the gradient of a nodal field, by columns. `slopes` holds, from `at`, the gradient of each shape function.
 */
function gradientOf(field: Float64Array, nodes: number, slopes: Float64Array, at: number): void {
  for (let k = 0; k < 3; k++) {
    let x = 0;
    let y = 0;
    let z = 0;
    for (let n = 0; n < 3 * nodes; n += 3) {
      const value = field[n + k];
      x += value * slopes[at + n];
      y += value * slopes[at + n + 1];
      z += value * slopes[at + n + 2];
    }
    H[k] = x;
    H[3 + k] = y;
    H[6 + k] = z;
  }
}

/** Writes the symmetric part of AᵀB, with engineering shear. */
function symmetricProduct(A: Float64Array, B: Float64Array, out: Float64Array): void {
  out[0] = A[0] * B[0] + A[1] * B[1] + A[2] * B[2];
  out[1] = A[3] * B[3] + A[4] * B[4] + A[5] * B[5];
  out[2] = A[6] * B[6] + A[7] * B[7] + A[8] * B[8];
  out[3] = A[0] * B[3] + A[1] * B[4] + A[2] * B[5] + A[3] * B[0] + A[4] * B[1] + A[5] * B[2];
  out[4] = A[3] * B[6] + A[4] * B[7] + A[5] * B[8] + A[6] * B[3] + A[7] * B[4] + A[8] * B[5];
  out[5] = A[6] * B[0] + A[7] * B[1] + A[8] * B[2] + A[0] * B[6] + A[1] * B[7] + A[2] * B[8];
}

const volumeRatio = (): number =>
  F[0] * (F[4] * F[8] - F[5] * F[7]) + F[1] * (F[5] * F[6] - F[3] * F[8]) + F[2] * (F[3] * F[7] - F[4] * F[6]);

/** One term of the energy, over one set of integration points. */
class Term {
  private readonly law: StressLaw;
  private readonly viscosity?: Float64Array;
  private readonly nodes: number;
  private readonly weights: number[];
  /** The slopes are the gradients of the shape functions in the global axes, per point and node, 1/m. */
  private readonly slopes: Float64Array;

  constructor({ integrationPoints, positions, material }: Cell, degree: number, lambda: number, mu: number) {
    const points = integrationPoints(degree);
    this.law = material.model.solid(lambda, mu);
    if (material.retardation > 0) this.viscosity = restModuli(this.law, 6).map((value) => value * material.retardation);
    this.nodes = points[0].values.length;
    this.weights = points.map(({ weight }) => weight);
    this.slopes = new Float64Array(points.length * positions.length);
    points.forEach(({ gradients, axes }, p) => {
      gradients.forEach((gradient, a) => {
        for (let k = 0; k < positions.length; k++)
          this.slopes[p * positions.length + k] += gradient[(k / 3) | 0] * axes[a][k % 3];
      });
    });
  }

  /** Sets F, `green` and the elastic `stress` at point p, and returns the energy per volume. */
  private deform({ displacement }: ElementState, p: number): number {
    gradientOf(displacement, this.nodes, this.slopes, 3 * this.nodes * p);
    // E = sym((I + H/2)ᵀH), in which a small strain keeps its digits.
    for (let k = 0; k < 9; k++) F[k] = H[k] / 2 + (k % 4 === 0 ? 1 : 0);
    symmetricProduct(F, H, green);
    for (let k = 0; k < 9; k++) F[k] += H[k] / 2;
    const energy = this.law.stress(green, stress);
    return volumeRatio() > 0 ? energy : Number.NaN;
  }

  private addViscousStress({ velocity }: ElementState, p: number): void {
    const { viscosity } = this;
    if (!viscosity) return;
    gradientOf(velocity, this.nodes, this.slopes, 3 * this.nodes * p);
    symmetricProduct(F, H, greenRate);
    const swelling = viscosity[1] * (greenRate[0] + greenRate[1] + greenRate[2]);
    for (let k = 0; k < 6; k++)
      stress[k] += k < 3 ? swelling + 2 * viscosity[35] * greenRate[k] : viscosity[35] * greenRate[k];
  }

  addForce(state: ElementState, force: Float64Array): number {
    const { slopes, weights, nodes } = this;
    let energy = 0;
    for (let p = 0; p < weights.length; p++) {
      const weight = weights[p];
      energy += weight * this.deform(state, p);
      this.addViscousStress(state, p);
      for (let k = 0; k < 3; k++) {
        // Row k of the first Piola–Kirchhoff stress, FS.
        const x = weight * (F[k] * stress[0] + F[3 + k] * stress[3] + F[6 + k] * stress[5]);
        const y = weight * (F[k] * stress[3] + F[3 + k] * stress[1] + F[6 + k] * stress[4]);
        const z = weight * (F[k] * stress[5] + F[3 + k] * stress[4] + F[6 + k] * stress[2]);
        for (let n = 0, at = 3 * nodes * p; n < 3 * nodes; n += 3, at += 3) {
          force[n + k] += x * slopes[at] + y * slopes[at + 1] + z * slopes[at + 2];
        }
      }
    }
    return energy;
  }

  addStiffness(state: ElementState, rate: number, sum: StiffnessSum, K: Float64Array): void {
    const { slopes, weights, viscosity } = this;
    const { B, D } = sum;
    const size = 3 * this.nodes;
    for (let p = 0; p < weights.length; p++) {
      this.deform(state, p);
      this.addViscousStress(state, p);
      this.law.moduli(green, D);
      if (viscosity) for (let k = 0; k < 36; k++) D[k] += rate * viscosity[k];
      for (let n = 0, first = size * p; n < size; n += 3) {
        const x = slopes[first + n];
        const y = slopes[first + n + 1];
        const z = slopes[first + n + 2];
        for (let k = 0, at = 6 * n; k < 3; k++, at += 6) {
          B[at] = F[k] * x;
          B[at + 1] = F[3 + k] * y;
          B[at + 2] = F[6 + k] * z;
          B[at + 3] = F[k] * y + F[3 + k] * x;
          B[at + 4] = F[3 + k] * z + F[6 + k] * y;
          B[at + 5] = F[6 + k] * x + F[k] * z;
        }
        const u = weights[p] * (stress[0] * x + stress[3] * y + stress[5] * z);
        const v = weights[p] * (stress[3] * x + stress[1] * y + stress[4] * z);
        const w = weights[p] * (stress[5] * x + stress[4] * y + stress[2] * z);
        for (let m = 0; m < size; m += 3) {
          const geometric = u * slopes[first + m] + v * slopes[first + m + 1] + w * slopes[first + m + 2];
          K[n * size + m] += geometric;
          K[(n + 1) * size + m + 1] += geometric;
          K[(n + 2) * size + m + 2] += geometric;
        }
      }
      sum.add(weights[p]);
    }
  }

  /** Adds the Cauchy stress at the nodes. `extrapolation` gives, per point, the weight of its stress at each node. */
  addStress(state: ElementState, extrapolation: readonly (readonly number[])[], nodal: Float64Array): void {
    extrapolation.forEach((nodeWeights, p) => {
      this.deform(state, p);
      pushForward(F, stress, volumeRatio(), cauchy, 0);
      for (let k = 0; k < nodal.length; k++) nodal[k] += nodeWeights[(k / 6) | 0] * cauchy[k % 6];
    });
  }
}

class Solid implements Element {
  private readonly shape: CellShape;
  private readonly cell: Cell;
  private readonly terms: Term[];
  private samples?: Term[];

  constructor(shape: CellShape, cell: Cell) {
    this.shape = shape;
    this.cell = cell;
    this.terms = this.termsOf(SHAPES[shape].simplex ? 2 : 4);
  }

  private termsOf(degree: number): Term[] {
    const { shape, cell } = this;
    const { lambda, mu } = cell.material;
    const excess = Math.max(lambda - FULL_LAMBDA * mu, 0);
    const full = new Term(cell, degree, lambda - excess, mu);
    return excess > 0 ? [full, new Term(cell, SHAPES[shape].simplex ? 1 : 2, excess, 0)] : [full];
  }

  force(state: ElementState, force: Float64Array): number {
    let energy = 0;
    for (const term of this.terms) energy += term.addForce(state, force);
    return energy;
  }

  stiffness(state: ElementState, rate: number, K: Float64Array): void {
    const size = state.displacement.length;
    const sum = sums.get(size) ?? new StiffnessSum(6, size);
    sums.set(size, sum);
    for (const term of this.terms) term.addStiffness(state, rate, sum, K);
    sum.moveTo(K);
  }

  /** The stress is most accurate at the points of the rule of degree 2, and is extrapolated from those. */
  stress(state: ElementState, nodal: Float64Array): void {
    const { simplex } = SHAPES[this.shape];
    this.samples ??= simplex ? this.terms : this.termsOf(2);
    this.samples.forEach((term, k) => {
      term.addStress(state, extrapolationOf(this.shape, simplex && k > 0 ? 1 : 2), nodal);
    });
  }
}

const solid = (name: string, shape: CellShape, planeStrain?: ElementType): ElementType => ({
  name,
  shape,
  viscous: true,
  planeStrain,
  create: (cell) => new Solid(shape, cell),
});

/** Quadratic solids in the total Lagrangian form. */
export const solidHex27: ElementType = solid('solid-hex27', 'hexahedron27', solid('solid-hex27', 'quad9'));
export const solidTet10: ElementType = solid('solid-tet10', 'tetra10', solid('solid-tet10', 'triangle6'));

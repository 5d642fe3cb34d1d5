import { dot, pointAt, subtract } from '@hydroflex/geometry';
import { basisAt, metricAt, placePoint } from '../mesh/interpolation.ts';
import { SHAPES } from '../mesh/shapes.ts';
import { addSkew } from './dense.ts';
import type { Cell, ElementState } from './element.ts';
import type { RelativeTurn } from './relative-turn.ts';
import { SECTION_SIZE, ShellSection } from './shell-section.ts';

export const SIZE = 27;
/** Where the rotations start among the freedoms. */
export const SPIN = 18;

/** The integration points are the middles of the sides, where the rotations live. */
const PLACES = SHAPES.triangle6.natural.slice(3).map((at) => ({ ...basisAt('triangle6', at), weight: 1 / 6 }));
/** The natural derivatives of the linear functions that are 1 at one such point and 0 at the other two. */
const LINEAR_SLOPES = [
  [0, -2],
  [2, 2],
  [-2, 0],
];

// What the last `measure` found. The sums below are written out, which halves the cost of a time step.
export const strain = new Float64Array(SECTION_SIZE);
export const rate = new Float64Array(SECTION_SIZE);
const resultants = new Float64Array(SECTION_SIZE);
/** The turned axes Qe₁, Qe₂, Qe₃. */
export const directors = new Float64Array(9);
/** z,α for both directions, and the forces across them. */
const tangents = new Float64Array(6);
const tractions = new Float64Array(6);

/** One of the three integration points of the t6-3i shell. Equations are those of Amaro Junior et al. (2022). */
export class ShellPoint {
  readonly weight: number;
  readonly section: ShellSection;
  private readonly index: number;
  /** e₁, e₂, e₃. */
  private readonly axes: Float64Array;
  /** Per direction: the slopes of the six quadratic functions, then of the next and the previous point's linear ones. */
  private readonly slopes: Float64Array[];

  constructor(cell: Cell, index: number) {
    const { positions } = cell;
    const { axes, gradients, weight } = placePoint(PLACES[index], positions);
    const { inverse } = metricAt(PLACES[index], positions);
    const linear = (a: number, of: number): number =>
      inverse[a][0] * LINEAR_SLOPES[of % 3][0] + inverse[a][1] * LINEAR_SLOPES[of % 3][1];
    const sides = [0, 1, 2].map((k) => subtract(pointAt(positions, k), pointAt(positions, (k + 1) % 3)));
    const spread = (a: number, b: number): number =>
      sides.reduce((sum, side) => sum + dot(side, axes[a]) * dot(side, axes[b]), 0) / 36;
    this.index = index;
    this.weight = weight;
    this.axes = Float64Array.from(axes.flat());
    this.slopes = gradients.map((slopes, a) => Float64Array.of(...slopes, linear(a, index + 1), linear(a, index + 2)));
    this.section = new ShellSection(cell, { area: 3 * weight, variance: [spread(0, 0), spread(1, 1), spread(0, 1)] });
  }

  /** Sets the strains (Eqs. 54 and 55) and their rates. `Q` is the point's rotation less the identity. */
  measure(state: ElementState, Q: Float64Array, next: RelativeTurn, previous: RelativeTurn): void {
    const { displacement: u, velocity: v } = state;
    const e = this.axes;
    const d = directors;
    const spin = SPIN + 3 * this.index;
    for (let k = 0; k < 9; k += 3) {
      const x = e[k];
      const y = e[k + 1];
      const z = e[k + 2];
      d[k] = x + Q[0] * x + Q[1] * y + Q[2] * z;
      d[k + 1] = y + Q[3] * x + Q[4] * y + Q[5] * z;
      d[k + 2] = z + Q[6] * x + Q[7] * y + Q[8] * z;
    }
    for (let a = 0; a < 2; a++) {
      const N = this.slopes[a];
      let ux = N[0] * u[0] + N[1] * u[3] + N[2] * u[6] + N[3] * u[9] + N[4] * u[12] + N[5] * u[15];
      let uy = N[0] * u[1] + N[1] * u[4] + N[2] * u[7] + N[3] * u[10] + N[4] * u[13] + N[5] * u[16];
      let uz = N[0] * u[2] + N[1] * u[5] + N[2] * u[8] + N[3] * u[11] + N[4] * u[14] + N[5] * u[17];
      let vx = N[0] * v[0] + N[1] * v[3] + N[2] * v[6] + N[3] * v[9] + N[4] * v[12] + N[5] * v[15];
      let vy = N[0] * v[1] + N[1] * v[4] + N[2] * v[7] + N[3] * v[10] + N[4] * v[13] + N[5] * v[16];
      let vz = N[0] * v[2] + N[1] * v[5] + N[2] * v[8] + N[3] * v[11] + N[4] * v[14] + N[5] * v[17];
      const x = e[3 * a] + ux;
      const y = e[3 * a + 1] + uy;
      const z = e[3 * a + 2] + uz;
      vx += y * v[spin + 2] - z * v[spin + 1];
      vy += z * v[spin] - x * v[spin + 2];
      vz += x * v[spin + 1] - y * v[spin];
      // Qᵀz,α − e_α, without forming the difference.
      ux += Q[0] * x + Q[3] * y + Q[6] * z;
      uy += Q[1] * x + Q[4] * y + Q[7] * z;
      uz += Q[2] * x + Q[5] * y + Q[8] * z;
      const kx = N[6] * next.vector[0] - N[7] * previous.vector[0];
      const ky = N[6] * next.vector[1] - N[7] * previous.vector[1];
      const kz = N[6] * next.vector[2] - N[7] * previous.vector[2];
      const rx = N[6] * next.rate[0] - N[7] * previous.rate[0];
      const ry = N[6] * next.rate[1] - N[7] * previous.rate[1];
      const rz = N[6] * next.rate[2] - N[7] * previous.rate[2];
      const stretch = e[0] * ux + e[1] * uy + e[2] * uz;
      const slide = e[3] * ux + e[4] * uy + e[5] * uz;
      const shear = e[6] * ux + e[7] * uy + e[8] * uz;
      const bend = e[3] * kx + e[4] * ky + e[5] * kz;
      const twist = -(e[0] * kx + e[1] * ky + e[2] * kz);
      const bendRate = e[3] * rx + e[4] * ry + e[5] * rz;
      const twistRate = -(e[0] * rx + e[1] * ry + e[2] * rz);
      const at = 5 * a;
      strain[at] = stretch;
      strain[at + 1] = slide;
      strain[at + 2] = shear;
      strain[at + 3] = bend;
      strain[at + 4] = twist;
      rate[at] = d[0] * vx + d[1] * vy + d[2] * vz;
      rate[at + 1] = d[3] * vx + d[4] * vy + d[5] * vz;
      rate[at + 2] = d[6] * vx + d[7] * vy + d[8] * vz;
      rate[at + 3] = bendRate;
      rate[at + 4] = twistRate;
      tangents[3 * a] = x;
      tangents[3 * a + 1] = y;
      tangents[3 * a + 2] = z;
    }
  }

  /** Adds the virtual work of Eq. 58 to `force` and to the moments of the turns, and returns the energy. */
  addForce(force: Float64Array, next: RelativeTurn, previous: RelativeTurn): number {
    const { weight, axes: e } = this;
    const d = directors;
    const n = tractions;
    const t = tangents;
    const energy = weight * this.section.resultants(strain, rate, resultants);
    for (let a = 0; a < 2; a++) {
      const stretch = weight * resultants[5 * a];
      const slide = weight * resultants[5 * a + 1];
      const shear = weight * resultants[5 * a + 2];
      const bend = weight * resultants[5 * a + 3];
      const twist = weight * resultants[5 * a + 4];
      const mx = bend * e[3] - twist * e[0];
      const my = bend * e[4] - twist * e[1];
      const mz = bend * e[5] - twist * e[2];
      next.addMoment(this.slopes[a][6] * mx, this.slopes[a][6] * my, this.slopes[a][6] * mz);
      previous.addMoment(-this.slopes[a][7] * mx, -this.slopes[a][7] * my, -this.slopes[a][7] * mz);
      n[3 * a] = stretch * d[0] + slide * d[3] + shear * d[6];
      n[3 * a + 1] = stretch * d[1] + slide * d[4] + shear * d[7];
      n[3 * a + 2] = stretch * d[2] + slide * d[5] + shear * d[8];
    }
    const first = this.slopes[0];
    const second = this.slopes[1];
    const ax = n[0];
    const ay = n[1];
    const az = n[2];
    const bx = n[3];
    const by = n[4];
    const bz = n[5];
    for (let node = 0; node < 6; node++) {
      const a = first[node];
      const b = second[node];
      force[3 * node] += a * ax + b * bx;
      force[3 * node + 1] += a * ay + b * by;
      force[3 * node + 2] += a * az + b * bz;
    }
    const spin = SPIN + 3 * this.index;
    force[spin] += ay * t[2] - az * t[1] + by * t[5] - bz * t[4];
    force[spin + 1] += az * t[0] - ax * t[2] + bz * t[3] - bx * t[5];
    force[spin + 2] += ax * t[1] - ay * t[0] + bx * t[4] - by * t[3];
    return energy;
  }

  /** Fills in the derivative of the strains by each freedom. */
  differentiate(B: Float64Array, next: Float64Array, previous: Float64Array): void {
    const { axes: e, index } = this;
    const d = directors;
    B.fill(0, SPIN * SECTION_SIZE);
    for (let a = 0; a < 2; a++) {
      const N = this.slopes[a];
      for (let k = 0; k < 3; k++) {
        const first = k * SECTION_SIZE + 5 * a;
        for (let node = 0, at = first; node < 6; node++, at += 3 * SECTION_SIZE) {
          B[at] = N[node] * d[k];
          B[at + 1] = N[node] * d[3 + k];
          B[at + 2] = N[node] * d[6 + k];
        }
        const own = first + (SPIN + 3 * index) * SECTION_SIZE;
        const ahead = first + (SPIN + 3 * ((index + 1) % 3)) * SECTION_SIZE;
        const behind = first + (SPIN + 3 * ((index + 2) % 3)) * SECTION_SIZE;
        const i = (k + 1) % 3;
        const j = (k + 2) % 3;
        for (let r = 0; r < 3; r++)
          B[own + r] = d[3 * r + i] * tangents[3 * a + j] - d[3 * r + j] * tangents[3 * a + i];
        B[ahead + 3] = N[6] * (e[3] * next[k] + e[4] * next[3 + k] + e[5] * next[6 + k]);
        B[ahead + 4] = -N[6] * (e[0] * next[k] + e[1] * next[3 + k] + e[2] * next[6 + k]);
        B[behind + 3] = N[7] * (e[3] * previous[k] + e[4] * previous[3 + k] + e[5] * previous[6 + k]);
        B[behind + 4] = -N[7] * (e[0] * previous[k] + e[1] * previous[3 + k] + e[2] * previous[6 + k]);
        B[own + 3] = -B[ahead + 3] - B[behind + 3];
        B[own + 4] = -B[ahead + 4] - B[behind + 4];
      }
    }
  }

  /** Adds the stiffness that the forces of the last `addForce` have by turning with the director. */
  addGeometricStiffness(K: Float64Array): void {
    const n = tractions;
    const t = tangents;
    const spin = SPIN + 3 * this.index;
    for (let node = 0; node < 6; node++) {
      const a = this.slopes[0][node];
      const b = this.slopes[1][node];
      const x = a * n[0] + b * n[3];
      const y = a * n[1] + b * n[4];
      const z = a * n[2] + b * n[5];
      addSkew(K, spin * SIZE + 3 * node, SIZE, x, y, z);
      addSkew(K, 3 * node * SIZE + spin, SIZE, -x, -y, -z);
    }
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) {
        K[(spin + i) * SIZE + spin + j] += n[i] * t[j] + n[3 + i] * t[3 + j];
        K[(spin + i) * SIZE + spin + i] -= n[j] * t[j] + n[3 + j] * t[3 + j];
      }
    }
  }
}

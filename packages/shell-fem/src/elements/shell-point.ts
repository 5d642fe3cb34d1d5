import { dot, pointAt, subtract } from '@hydroflex/geometry';
import { addSkew } from '@hydroflex/geometry/matrix';
import { basisAt, metricAt, placePoint } from '../mesh/interpolation.ts';
import { SHAPES } from '../mesh/shapes.ts';
import type { Cell, ElementState } from './element.ts';
import { BowProducts, tyingAt } from './membrane-tying.ts';
import type { RelativeRotation } from './relative-rotation.ts';
import { CORRECTIONS, SECTION_SIZE, ShellSection } from './shell-section.ts';

/**
 * The shell has 27 degrees of freedom: three displacements at each of six nodes, then three rotations at each of three.
 */
export const SIZE = 27;
/** The rotations start at this degree of freedom. */
export const FIRST_ROTATION = 18;

/** The integration points are the middles of the sides, where the rotations live. */
const PLACES = SHAPES.triangle6.natural.slice(3).map((at) => ({ ...basisAt('triangle6', at), weight: 1 / 6 }));
/** The natural derivatives of the linear functions that are 1 at one such point and 0 at the other two. */
const LINEAR_SLOPES = [
  [0, -2],
  [2, 2],
  [-2, 0],
];

/**
 * At this offset each direction has eight slopes: those of the six quadratic functions, then those of the next and the
 * previous point's linear ones.
 */
const SLOPES = 9;
/** The three rows of six from `tyingAt` start at this offset. */
const TYING = 25;

// These arrays hold what the last `measure` found. Reads and writes of arrays dominate the cost of a step, so the sums
// below are written out in local variables.
export const strain = new Float64Array(SECTION_SIZE);
export const rate = new Float64Array(SECTION_SIZE);
const resultants = new Float64Array(SECTION_SIZE);
export const products = new BowProducts();
/** The directors are the rotated axes Qe₁, Qe₂, Qe₃. */
export const directors = new Float64Array(9);
/** These hold the tangents z,α of the deformed mid-surface in both directions, and the forces across them. */
const tangents = new Float64Array(6);
const tractions = new Float64Array(6);

/** One of the three integration points of the t6-3i shell. Equations are those of Amaro Junior et al. (2022). */
export class ShellPoint {
  readonly weight: number;
  readonly section: ShellSection;
  private readonly index: number;
  /** The array holds e₁, e₂, e₃, then the slopes and the tying. One array is read from memory much faster than four. */
  private readonly constants: Float64Array;

  constructor(cell: Cell, index: number) {
    const { positions } = cell;
    const point = placePoint(PLACES[index], positions);
    const { axes, gradients, weight } = point;
    const { inverse } = metricAt(PLACES[index], positions);
    const linear = (a: number, of: number): number =>
      inverse[a][0] * LINEAR_SLOPES[of % 3][0] + inverse[a][1] * LINEAR_SLOPES[of % 3][1];
    const sides = [0, 1, 2].map((k) => subtract(pointAt(positions, k), pointAt(positions, (k + 1) % 3)));
    const spread = (a: number, b: number): number =>
      sides.reduce((sum, side) => sum + dot(side, axes[a]) * dot(side, axes[b]), 0) / 36;
    this.index = index;
    this.weight = weight;
    this.constants = Float64Array.of(
      ...axes.flat(),
      ...gradients.flatMap((slopes, a) => [...slopes, linear(a, index + 1), linear(a, index + 2)]),
      ...tyingAt(index, PLACES[index], point, positions),
    );
    this.section = new ShellSection(cell, { area: 3 * weight, variance: [spread(0, 0), spread(1, 1), spread(0, 1)] });
  }

  /** Sets the strains (Eqs. 54 and 55) and their rates. `Q` is the point's rotation less the identity. */
  measure(state: ElementState, Q: Float64Array, next: RelativeRotation, previous: RelativeRotation): void {
    this.measureStretch(state, Q);
    this.measureCurvature(next.vector, previous.vector, strain);
    this.measureCurvature(next.rate, previous.rate, rate);
    products.correct(this.constants, TYING, strain, rate, CORRECTIONS);
  }

  private measureStretch({ displacement: u, velocity: v }: ElementState, Q: Float64Array): void {
    const e = this.constants;
    // biome-ignore format: the slopes of displacement and velocity in both directions
    let ux1 = 0, uy1 = 0, uz1 = 0, ux2 = 0, uy2 = 0, uz2 = 0, vx1 = 0, vy1 = 0, vz1 = 0, vx2 = 0, vy2 = 0, vz2 = 0;
    // biome-ignore format: one line for each component
    for (let node = 0; node < 6; node++) {
      const a = e[SLOPES + node], b = e[SLOPES + 8 + node];
      const ux = u[3 * node], uy = u[3 * node + 1], uz = u[3 * node + 2];
      const vx = v[3 * node], vy = v[3 * node + 1], vz = v[3 * node + 2];
      ux1 += a * ux; ux2 += b * ux; vx1 += a * vx; vx2 += b * vx;
      uy1 += a * uy; uy2 += b * uy; vy1 += a * vy; vy2 += b * vy;
      uz1 += a * uz; uz2 += b * uz; vz1 += a * vz; vz2 += b * vz;
    }
    const rotationDof = FIRST_ROTATION + 3 * this.index;
    // biome-ignore format: vectors and a matrix
    const ex1 = e[0], ey1 = e[1], ez1 = e[2], ex2 = e[3], ey2 = e[4], ez2 = e[5],
      x1 = ex1 + ux1, y1 = ey1 + uy1, z1 = ez1 + uz1, x2 = ex2 + ux2, y2 = ey2 + uy2, z2 = ez2 + uz2,
      wx = v[rotationDof], wy = v[rotationDof + 1], wz = v[rotationDof + 2],
      q0 = Q[0], q1 = Q[1], q2 = Q[2], q3 = Q[3], q4 = Q[4], q5 = Q[5], q6 = Q[6], q7 = Q[7], q8 = Q[8];
    // The rates are taken relative to the rotating axes, so a rigid rotation gives none.
    vx1 += y1 * wz - z1 * wy;
    vy1 += z1 * wx - x1 * wz;
    vz1 += x1 * wy - y1 * wx;
    vx2 += y2 * wz - z2 * wy;
    vy2 += z2 * wx - x2 * wz;
    vz2 += x2 * wy - y2 * wx;
    // biome-ignore format: vectors
    for (let i = 0; i < 3; i++) {
      const x = e[3 * i], y = e[3 * i + 1], z = e[3 * i + 2];
      const ox = q0 * x + q1 * y + q2 * z, oy = q3 * x + q4 * y + q5 * z, oz = q6 * x + q7 * y + q8 * z;
      const dx = x + ox, dy = y + oy, dz = z + oz;
      directors[3 * i] = dx; directors[3 * i + 1] = dy; directors[3 * i + 2] = dz;
      // dᵢ·z,α − eᵢ·e_α, without forming the difference.
      strain[i] = dx * ux1 + dy * uy1 + dz * uz1 + (ox * ex1 + oy * ey1 + oz * ez1);
      strain[5 + i] = dx * ux2 + dy * uy2 + dz * uz2 + (ox * ex2 + oy * ey2 + oz * ez2);
      rate[i] = dx * vx1 + dy * vy1 + dz * vz1;
      rate[5 + i] = dx * vx2 + dy * vy2 + dz * vz2;
    }
    tangents[0] = x1;
    tangents[1] = y1;
    tangents[2] = z1;
    tangents[3] = x2;
    tangents[4] = y2;
    tangents[5] = z2;
  }

  /**
   * Writes the curvature from the relative rotations to the next point and from the previous one. Given their rates, it
   * writes the curvature's rate.
   */
  private measureCurvature(next: Float64Array, previous: Float64Array, out: Float64Array): void {
    const e = this.constants;
    // biome-ignore format: vectors
    const ex1 = e[0], ey1 = e[1], ez1 = e[2], ex2 = e[3], ey2 = e[4], ez2 = e[5],
      nx = next[0], ny = next[1], nz = next[2], px = previous[0], py = previous[1], pz = previous[2];
    for (let a = 0; a < 2; a++) {
      const ahead = e[SLOPES + 8 * a + 6];
      const behind = e[SLOPES + 8 * a + 7];
      const x = ahead * nx - behind * px;
      const y = ahead * ny - behind * py;
      const z = ahead * nz - behind * pz;
      out[5 * a + 3] = ex2 * x + ey2 * y + ez2 * z;
      out[5 * a + 4] = -(ex1 * x + ey1 * y + ez1 * z);
    }
  }

  /**
   * Adds the virtual work of Eq. 58 to `force`, to the relative rotations and to the products. Returns this point's
   * part of the shell's strain energy, J.
   */
  addForce(force: Float64Array, next: RelativeRotation, previous: RelativeRotation): number {
    const { weight, constants: e } = this;
    const strainEnergy = weight * this.section.resultants(strain, rate, resultants);
    const r = resultants;
    const d = directors;
    const t = tangents;
    // biome-ignore format: the forces and the moments across both directions
    const n11 = weight * r[0], n12 = weight * r[1], n13 = weight * r[2], m11 = weight * r[3], m12 = weight * r[4],
      n21 = weight * r[5], n22 = weight * r[6], n23 = weight * r[7], m21 = weight * r[8], m22 = weight * r[9];
    // biome-ignore format: slopes
    const ahead1 = e[SLOPES + 6], behind1 = e[SLOPES + 7], ahead2 = e[SLOPES + 14], behind2 = e[SLOPES + 15];
    // biome-ignore format: one pass for each of x, y and z
    for (let k = 0; k < 3; k++) {
      const e1 = e[k], e2 = e[3 + k], d1 = d[k], d2 = d[3 + k], d3 = d[6 + k];
      const moment1 = m11 * e2 - m12 * e1, moment2 = m21 * e2 - m22 * e1;
      next.moment[k] += ahead1 * moment1 + ahead2 * moment2;
      previous.moment[k] -= behind1 * moment1 + behind2 * moment2;
      tractions[k] = n11 * d1 + n12 * d2 + n13 * d3;
      tractions[3 + k] = n21 * d1 + n22 * d2 + n23 * d3;
    }
    // biome-ignore format: vectors
    const ax = tractions[0], ay = tractions[1], az = tractions[2], bx = tractions[3], by = tractions[4], bz = tractions[5],
      xx = weight * r[CORRECTIONS], yy = weight * r[CORRECTIONS + 1], xy = weight * r[CORRECTIONS + 2];
    const { forces } = products;
    for (let k = 0; k < 6; k++) forces[k] += xx * e[TYING + k] + yy * e[TYING + 6 + k] + xy * e[TYING + 12 + k];
    for (let node = 0; node < 6; node++) {
      const a = e[SLOPES + node];
      const b = e[SLOPES + 8 + node];
      force[3 * node] += a * ax + b * bx;
      force[3 * node + 1] += a * ay + b * by;
      force[3 * node + 2] += a * az + b * bz;
    }
    const rotationDof = FIRST_ROTATION + 3 * this.index;
    force[rotationDof] += ay * t[2] - az * t[1] + by * t[5] - bz * t[4];
    force[rotationDof + 1] += az * t[0] - ax * t[2] + bz * t[3] - bx * t[5];
    force[rotationDof + 2] += ax * t[1] - ay * t[0] + bx * t[4] - by * t[3];
    return strainEnergy;
  }

  /** Fills in the derivative of the strains by each degree of freedom. */
  differentiate(B: Float64Array, next: Float64Array, previous: Float64Array): void {
    const { constants: e, index } = this;
    const d = directors;
    B.fill(0);
    for (let c = 0; c < 3; c++) products.addGradient(e, TYING + 6 * c, B, CORRECTIONS + c, SECTION_SIZE);
    for (let a = 0; a < 2; a++) {
      const N = SLOPES + 8 * a;
      for (let k = 0; k < 3; k++) {
        const first = k * SECTION_SIZE + 5 * a;
        for (let node = 0, at = first; node < 6; node++, at += 3 * SECTION_SIZE) {
          B[at] = e[N + node] * d[k];
          B[at + 1] = e[N + node] * d[3 + k];
          B[at + 2] = e[N + node] * d[6 + k];
        }
        const own = first + (FIRST_ROTATION + 3 * index) * SECTION_SIZE;
        const ahead = first + (FIRST_ROTATION + 3 * ((index + 1) % 3)) * SECTION_SIZE;
        const behind = first + (FIRST_ROTATION + 3 * ((index + 2) % 3)) * SECTION_SIZE;
        const i = (k + 1) % 3;
        const j = (k + 2) % 3;
        for (let r = 0; r < 3; r++)
          B[own + r] = d[3 * r + i] * tangents[3 * a + j] - d[3 * r + j] * tangents[3 * a + i];
        B[ahead + 3] = e[N + 6] * (e[3] * next[k] + e[4] * next[3 + k] + e[5] * next[6 + k]);
        B[ahead + 4] = -e[N + 6] * (e[0] * next[k] + e[1] * next[3 + k] + e[2] * next[6 + k]);
        B[behind + 3] = e[N + 7] * (e[3] * previous[k] + e[4] * previous[3 + k] + e[5] * previous[6 + k]);
        B[behind + 4] = -e[N + 7] * (e[0] * previous[k] + e[1] * previous[3 + k] + e[2] * previous[6 + k]);
        B[own + 3] = -B[ahead + 3] - B[behind + 3];
        B[own + 4] = -B[ahead + 4] - B[behind + 4];
      }
    }
  }

  /** Adds the geometric stiffness, which arises because the forces of the last `addForce` rotate with the director. */
  addGeometricStiffness(K: Float64Array): void {
    const n = tractions;
    const t = tangents;
    const rotationDof = FIRST_ROTATION + 3 * this.index;
    for (let node = 0; node < 6; node++) {
      const a = this.constants[SLOPES + node];
      const b = this.constants[SLOPES + 8 + node];
      const x = a * n[0] + b * n[3];
      const y = a * n[1] + b * n[4];
      const z = a * n[2] + b * n[5];
      addSkew(K, rotationDof * SIZE + 3 * node, SIZE, x, y, z);
      addSkew(K, 3 * node * SIZE + rotationDof, SIZE, -x, -y, -z);
    }
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) {
        K[(rotationDof + i) * SIZE + rotationDof + j] += n[i] * t[j] + n[3 + i] * t[3 + j];
        K[(rotationDof + i) * SIZE + rotationDof + i] -= n[j] * t[j] + n[3 + j] * t[3 + j];
      }
    }
  }
}

import { dot, scale, type Vec3 } from '@hydroflex/geometry';
import { cofactorsOf, determinantOf } from '@hydroflex/geometry/matrix';
import { type Basis, blend, type IntegrationPoint } from '../mesh/interpolation.ts';
import type { ElementState } from './element.ts';

// A quadratic triangle cannot bend without stretching somewhere, which makes a thin shell far too stiff (membrane
// locking). The cure is an assumed strain: the linear field of membrane strain that has the same stretch along each
// side, and the same mean. This is an interpolation into Regge's elements. The correction depends only on the bows of
// the sides. The bow of side k, from corner k to the next, is sₖ = xₐ + xᵦ − 2·x_middle. Six products hold the change
// since rest: sₖ·sₖ for each side, then sₖ·sₖ₊₁.

/** Each side's direction in natural coordinates. */
const SIDES = [
  [1, 0],
  [-1, 1],
  [0, -1],
];

/** Returns the change of the stretch along side k, at the middle of side p, per unit of each product. */
function stretchChange(k: number, p: number): number[] {
  const change = [0, 0, 0, 0, 0, 0];
  const sign = [0, 1, -1][(p - k + 3) % 3];
  change[k] = p === k ? 2 / 3 : -1 / 3;
  change[3 + k] = sign;
  change[3 + ((k + 2) % 3)] = -sign;
  return change;
}

/**
 * Returns the change of the strains xx, yy and xy at the middle of side p, per unit of each product, as three rows of
 * six.
 */
export function tyingAt(
  p: number,
  { slopes }: Basis,
  { axes }: IntegrationPoint,
  positions: Float64Array,
): Float64Array {
  const rows = SIDES.map((side): Vec3 => {
    const tangent = blend(
      side,
      slopes.flatMap((slope) => blend(slope, positions)),
    );
    const [x, y] = [dot(tangent, axes[0]), dot(tangent, axes[1])];
    return [x * x, y * y, x * y];
  });
  const determinant = determinantOf(rows);
  const inverse = cofactorsOf(rows).map((row) => scale(row, 1 / determinant));
  const changes = rows.map((_, k) => stretchChange(k, p));
  return new Float64Array(18).map((_, at) =>
    inverse.reduce((sum, column, k) => sum + column[(at / 6) | 0] * changes[k][at % 6], 0),
  );
}

/** Returns component k of the bow that a nodal field gives a side. */
const bowOf = (field: Float64Array, side: number, k: number): number =>
  field[3 * side + k] + field[3 * ((side + 1) % 3) + k] - 2 * field[9 + 3 * side + k];

export const restBowsOf = (positions: Float64Array): Float64Array =>
  new Float64Array(9).map((_, at) => bowOf(positions, (at / 3) | 0, at % 3));

/** The weight of a node in the bow of a side. */
const WEIGHTS = [
  [1, 1, 0, -2, 0, 0],
  [0, 1, 1, 0, -2, 0],
  [1, 0, 1, 0, 0, -2],
];

/** Holds the six products of bows for the element that is being evaluated. */
export class BowProducts {
  private readonly values = new Float64Array(6);
  private readonly rates = new Float64Array(6);
  /** The integration points sum here the derivative of the energy by each product. */
  readonly forces = new Float64Array(6);
  private readonly bows = new Float64Array(9);

  update(rest: Float64Array, { displacement: u, velocity: v }: ElementState): void {
    const { bows, values, rates, forces } = this;
    for (let k = 0; k < 6; k++) values[k] = rates[k] = forces[k] = 0;
    // biome-ignore format: one pass for each of x, y and z, and one column for each side
    for (let k = 0; k < 3; k++) {
      const u0 = bowOf(u, 0, k), u1 = bowOf(u, 1, k), u2 = bowOf(u, 2, k);
      const v0 = bowOf(v, 0, k), v1 = bowOf(v, 1, k), v2 = bowOf(v, 2, k);
      const s0 = rest[k] + u0, s1 = rest[3 + k] + u1, s2 = rest[6 + k] + u2;
      // The products are quadratic, so their first-order change about the mean of both states is exact.
      const m0 = s0 - u0 / 2, m1 = s1 - u1 / 2, m2 = s2 - u2 / 2;
      bows[k] = s0; bows[3 + k] = s1; bows[6 + k] = s2;
      values[0] += 2 * m0 * u0; values[1] += 2 * m1 * u1; values[2] += 2 * m2 * u2;
      values[3] += m0 * u1 + m1 * u0; values[4] += m1 * u2 + m2 * u1; values[5] += m2 * u0 + m0 * u2;
      rates[0] += 2 * s0 * v0; rates[1] += 2 * s1 * v1; rates[2] += 2 * s2 * v2;
      rates[3] += s0 * v1 + s1 * v0; rates[4] += s1 * v2 + s2 * v1; rates[5] += s2 * v0 + s0 * v2;
    }
  }

  /** Writes, from `to`, the changes of the three strains and their rates. `tying` holds `tyingAt` from `from`. */
  correct(tying: Float64Array, from: number, strain: Float64Array, rate: Float64Array, to: number): void {
    const { values, rates } = this;
    // biome-ignore format: two rows of six
    const p0 = values[0], p1 = values[1], p2 = values[2], p3 = values[3], p4 = values[4], p5 = values[5],
      r0 = rates[0], r1 = rates[1], r2 = rates[2], r3 = rates[3], r4 = rates[4], r5 = rates[5];
    for (let row = 0; row < 3; row++) {
      const at = from + 6 * row;
      const a = tying[at];
      const b = tying[at + 1];
      const c = tying[at + 2];
      const d = tying[at + 3];
      const e = tying[at + 4];
      const f = tying[at + 5];
      strain[to + row] = a * p0 + b * p1 + c * p2 + (d * p3 + e * p4 + f * p5);
      rate[to + row] = a * r0 + b * r1 + c * r2 + (d * r3 + e * r4 + f * r5);
    }
  }

  /** Adds, to every `stride`-th entry of `out` from `at`, the nodal derivatives of Σ weights × products. */
  addGradient(weights: Float64Array, first: number, out: Float64Array, at: number, stride: number): void {
    const { bows } = this;
    // biome-ignore format: a row of six
    const w0 = 2 * weights[first], w1 = 2 * weights[first + 1], w2 = 2 * weights[first + 2],
      w3 = weights[first + 3], w4 = weights[first + 4], w5 = weights[first + 5];
    for (let k = 0; k < 3; k++) {
      const s0 = bows[k];
      const s1 = bows[3 + k];
      const s2 = bows[6 + k];
      const a = w0 * s0 + w3 * s1 + w5 * s2;
      const b = w1 * s1 + w4 * s2 + w3 * s0;
      const c = w2 * s2 + w5 * s0 + w4 * s1;
      out[at + stride * k] += a + c;
      out[at + stride * (3 + k)] += a + b;
      out[at + stride * (6 + k)] += b + c;
      out[at + stride * (9 + k)] -= 2 * a;
      out[at + stride * (12 + k)] -= 2 * b;
      out[at + stride * (15 + k)] -= 2 * c;
    }
  }

  addGeometricStiffness(size: number, K: Float64Array): void {
    const { forces } = this;
    for (let i = 0; i < 6; i++) {
      for (let j = 0; j < 6; j++) {
        let entry = 0;
        for (let side = 0; side < 3; side++) {
          const own = WEIGHTS[side];
          const next = WEIGHTS[(side + 1) % 3];
          entry += 2 * forces[side] * own[i] * own[j] + forces[3 + side] * (own[i] * next[j] + next[i] * own[j]);
        }
        for (let k = 0; k < 3; k++) K[(3 * i + k) * size + 3 * j + k] += entry;
      }
    }
  }
}

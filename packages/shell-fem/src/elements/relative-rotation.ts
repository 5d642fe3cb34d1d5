import { addSkew, multiply3 } from '@hydroflex/geometry/matrix';

const H = new Float64Array(9);
const HT = new Float64Array(9);

/**
 * The rotation vector ψ = log(QₐᵀQᵦ) from one node to another, in the axes of the state of rest. A rigid rotation
 * leaves it unchanged, so a curvature made from it is exactly objective, and does not depend on the path taken.
 */
export class RelativeRotation {
  readonly vector = new Float64Array(3);
  readonly rate = new Float64Array(3);
  /** The slope is the matrix T in δψ = T(δθᵦ − δθₐ), by rows. */
  readonly slope = new Float64Array(9);
  /** The element sums here the derivative of the energy by ψ, N·m. */
  readonly moment = new Float64Array(3);
  /** This is c in T = (I − Ψ/2 + cΨ²)Qₐᵀ, where Ψ is the matrix of ψ×. */
  private curl = 0;

  /** Sets ψ, its rate and T. `offset` is Qₐ − I, and the angular velocities start at `firstRotation` in `velocity`. */
  update(
    q: Float64Array,
    a: number,
    b: number,
    offset: Float64Array,
    velocity: Float64Array,
    firstRotation: number,
  ): void {
    const { vector, slope, rate, moment } = this;
    // biome-ignore format: two quaternions
    const ax = q[4 * a], ay = q[4 * a + 1], az = q[4 * a + 2], aw = q[4 * a + 3],
      bx = q[4 * b], by = q[4 * b + 1], bz = q[4 * b + 2], bw = q[4 * b + 3];
    const secant = 1 / (ax * bx + ay * by + az * bz + aw * bw);
    const tx = (aw * bx - bw * ax - ay * bz + az * by) * secant;
    const ty = (aw * by - bw * ay - az * bx + ax * bz) * secant;
    const tz = (aw * bz - bw * az - ax * by + ay * bx) * secant;
    // With t = tan(θ/2): ratio = atan(t)/t, and gap = (1 − ratio)/t².
    const tt = tx * tx + ty * ty + tz * tz;
    const gap =
      tt < 4e-3
        ? 1 / 3 - tt * (1 / 5 - tt * (1 / 7 - tt * (1 / 9 - tt * (1 / 11 - tt * (1 / 13)))))
        : (1 - Math.atan(Math.sqrt(tt)) / Math.sqrt(tt)) / tt;
    const ratio = 1 - gap * tt;
    const curl = gap / (4 * ratio * ratio);
    const x = 2 * ratio * tx;
    const y = 2 * ratio * ty;
    const z = 2 * ratio * tz;
    this.curl = curl;
    vector[0] = x;
    vector[1] = y;
    vector[2] = z;
    moment[0] = moment[1] = moment[2] = 0;
    let rateX = 0;
    let rateY = 0;
    let rateZ = 0;
    for (let k = 0; k < 3; k++) {
      const u = offset[3 * k] + (k === 0 ? 1 : 0);
      const v = offset[3 * k + 1] + (k === 1 ? 1 : 0);
      const w = offset[3 * k + 2] + (k === 2 ? 1 : 0);
      const along = curl * (x * u + y * v + z * w);
      const relative = velocity[firstRotation + 3 * b + k] - velocity[firstRotation + 3 * a + k];
      const slopeX = ratio * u - (y * w - z * v) / 2 + along * x;
      const slopeY = ratio * v - (z * u - x * w) / 2 + along * y;
      const slopeZ = ratio * w - (x * v - y * u) / 2 + along * z;
      slope[k] = slopeX;
      slope[3 + k] = slopeY;
      slope[6 + k] = slopeZ;
      rateX += slopeX * relative;
      rateY += slopeY * relative;
      rateZ += slopeZ * relative;
    }
    rate[0] = rateX;
    rate[1] = rateY;
    rate[2] = rateZ;
  }

  /** Adds Tᵀ·moment to node b, and its opposite to node a. `a` and `b` are the nodes' first entries in `force`. */
  addForce(a: number, b: number, force: Float64Array): void {
    const { slope, moment } = this;
    const x = slope[0] * moment[0] + slope[3] * moment[1] + slope[6] * moment[2];
    const y = slope[1] * moment[0] + slope[4] * moment[1] + slope[7] * moment[2];
    const z = slope[2] * moment[0] + slope[5] * moment[1] + slope[8] * moment[2];
    force[a] -= x;
    force[a + 1] -= y;
    force[a + 2] -= z;
    force[b] += x;
    force[b + 1] += y;
    force[b + 2] += z;
  }

  /** Adds the change of the nodal moments at constant `moment`. `a` and `b` are the nodes' first rows in K. */
  addGeometricStiffness(offset: Float64Array, a: number, b: number, size: number, K: Float64Array): void {
    const { vector, moment, curl } = this;
    const angle2 = vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2];
    const along = vector[0] * moment[0] + vector[1] * moment[1] + vector[2] * moment[2];
    // The growth is (dc/dθ)/θ.
    const growth = angle2 < 1e-3 ? 1 / 360 + angle2 / 7560 : (1 / 4 - 3 * curl) / angle2 + curl * curl;
    for (let i = 0; i < 3; i++) {
      const twice = growth * (vector[i] * along - angle2 * moment[i]) - 2 * curl * moment[i];
      for (let j = 0; j < 3; j++) H[3 * i + j] = curl * vector[i] * moment[j] + twice * vector[j];
      H[4 * i] += curl * along;
    }
    addSkew(H, 0, 3, -moment[0] / 2, -moment[1] / 2, -moment[2] / 2);
    multiply3(H, this.slope, HT);
    multiply3(offset, HT, H);
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) {
        const entry = H[3 * i + j] + HT[3 * i + j];
        K[(a + i) * size + a + j] += entry;
        K[(a + i) * size + b + j] -= entry;
        K[(b + i) * size + a + j] -= entry;
        K[(b + i) * size + b + j] += entry;
      }
    }
    this.addForce(0, 3, H.fill(0));
    addSkew(K, a * size + a, size, H[3], H[4], H[5]);
    addSkew(K, b * size + a, size, H[0], H[1], H[2]);
  }
}

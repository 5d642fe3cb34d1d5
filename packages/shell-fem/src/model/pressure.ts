import { addSkew } from '@hydroflex/geometry/matrix';
import { type QuadraturePoint, quadratureOf } from '../mesh/interpolation.ts';
import type { CellShape } from '../mesh/shapes.ts';
import type { Patch } from '../mesh/topology.ts';
import type { Varying } from '../types.ts';
import { type Instant, scalarAt } from './instant.ts';

const tangents = new Float64Array(6);

/** A pressure that follows faces, or the lines of a slice, as they move and stretch. */
export class FollowerPressure {
  private readonly pressure: Varying<number>;
  private readonly sign: number;
  private readonly positions: Float64Array;
  private readonly points: readonly QuadraturePoint[];
  private readonly patches: readonly Patch[];
  private readonly byCell = new Map<number, Patch[]>();

  /** With a `sign` of 1 it pushes along the patches' normals. */
  constructor(pressure: Varying<number>, sign: number, positions: Float64Array, shape: CellShape, patches: Patch[]) {
    this.pressure = pressure;
    this.sign = sign;
    this.positions = positions;
    this.points = quadratureOf(shape, 4);
    this.patches = patches;
    for (const patch of patches) this.byCell.set(patch.cell, [...(this.byCell.get(patch.cell) ?? []), patch]);
  }

  private measure({ nodes }: Patch, { slopes }: QuadraturePoint, displacement: Float64Array): void {
    const { positions } = this;
    // A line's second tangent is the y axis.
    tangents[3] = tangents[5] = 0;
    tangents[4] = 1;
    for (let a = 0; a < slopes.length; a++) {
      for (let k = 0; k < 3; k++) {
        const origin = 3 * nodes[0] + k;
        let sum = 0;
        for (let node = 1; node < nodes.length; node++) {
          const at = 3 * nodes[node] + k;
          sum += slopes[a][node] * (positions[at] - positions[origin] + (displacement[at] - displacement[origin]));
        }
        tangents[3 * a + k] = sum;
      }
    }
  }

  subtractFrom(force: Float64Array, displacement: Float64Array, instant: Instant): void {
    const pressure = this.sign * scalarAt(this.pressure, instant);
    const t = tangents;
    for (const patch of this.patches) {
      for (const point of this.points) {
        this.measure(patch, point, displacement);
        for (let node = 0; node < patch.nodes.length; node++) {
          const weight = pressure * point.weight * point.values[node];
          const at = 3 * patch.nodes[node];
          force[at] -= weight * (t[1] * t[5] - t[2] * t[4]);
          force[at + 1] -= weight * (t[2] * t[3] - t[0] * t[5]);
          force[at + 2] -= weight * (t[0] * t[4] - t[1] * t[3]);
        }
      }
    }
  }

  addStiffness(cell: number, displacement: Float64Array, instant: Instant, size: number, K: Float64Array): void {
    const patches = this.byCell.get(cell);
    if (!patches) return;
    const pressure = this.sign * scalarAt(this.pressure, instant);
    const t = tangents;
    for (const patch of patches) {
      for (const point of this.points) {
        this.measure(patch, point, displacement);
        for (let i = 0; i < patch.local.length; i++) {
          const weight = pressure * point.weight * point.values[i];
          for (let j = 0; j < patch.local.length; j++) {
            const a = weight * point.slopes[0][j];
            const b = point.slopes.length > 1 ? weight * point.slopes[1][j] : 0;
            const at = 3 * (patch.local[i] * size + patch.local[j]);
            addSkew(K, at, size, a * t[3] - b * t[0], a * t[4] - b * t[1], a * t[5] - b * t[2]);
          }
        }
      }
    }
  }
}

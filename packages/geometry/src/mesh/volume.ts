import { type Matrix, matrixOf } from '../matrix.ts';
import { dot, length, perAxis, subtract, type Vec3 } from '../vector.ts';
import { cornersOf, normalOf, type Outline } from './outline.ts';

export interface VolumeMoments {
  /** The volume is an area for a slice. It is negative if the normals point inward. */
  readonly volume: number;
  readonly centroid: Vec3;
  /** The inertia tensor is about the centroid, for a unit mass. */
  readonly inertia: Matrix;
}

export const outlineArea = (outline: Outline): number =>
  cornersOf(outline).reduce((sum, corners) => sum + length(normalOf(corners)) / (corners.length - 1), 0);

/** Integrates exactly, by summing over the simplices that join each cell to one of the outline's own points. */
export function volumeMoments(outline: Outline): VolumeMoments {
  const apex = outline.points[outline.cells[0][0]];
  const [first, second] = [new Float64Array(3), new Float64Array(9)];
  let volume = 0;
  for (const cell of cornersOf(outline)) {
    const corners = cell.map((corner) => subtract(corner, apex));
    const n = corners.length;
    const part = dot(corners[0], normalOf(corners)) / (n * (n - 1));
    const sum = perAxis((axis) => corners.reduce((total, corner) => total + corner[axis], 0));
    volume += part;
    for (let i = 0; i < 3; i++) {
      first[i] += (part * sum[i]) / (n + 1);
      for (let j = 0; j < 3; j++) {
        const products = corners.reduce((total, corner) => total + corner[i] * corner[j], sum[i] * sum[j]);
        second[3 * i + j] += (part * products) / ((n + 1) * (n + 2));
      }
    }
  }
  return centralMoments(apex, volume, first, second);
}

/** Returns the centroid and the inertia, from the integrals of 1, x and x ⊗ x with x measured from `apex`. */
export function centralMoments(apex: Vec3, volume: number, first: Float64Array, second: Float64Array): VolumeMoments {
  const spread = matrixOf((i, j) => second[3 * i + j] / volume - (first[i] * first[j]) / volume ** 2);
  const trace = spread[0][0] + spread[1][1] + spread[2][2];
  return {
    volume,
    centroid: perAxis((axis) => apex[axis] + first[axis] / volume),
    inertia: matrixOf((i, j) => (i === j ? trace : 0) - spread[i][j]),
  };
}

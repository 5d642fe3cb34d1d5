// A finite rotation is stored as a unit quaternion x, y, z, w. An increment of rotation is either a rotation vector
// θ·axis, which rigid bodies use, or a Rodrigues vector 2 tan(θ/2)·axis, which shells use because it needs no
// trigonometry (Amaro Junior et al. 2022, Eqs. 49 and 50).
import { type Matrix, matrixOf } from './matrix.ts';
import { IDENTITY_POSE, type Pose, rotate, unplace, unrotate } from './pose.ts';
import { add, cross, dot, length, scale, type Vec3 } from './vector.ts';

/** A rotation by θ about a unit axis: the axis times sin(θ/2), and cos(θ/2). */
export type Quaternion = readonly [x: number, y: number, z: number, w: number];

export const NO_ROTATION: Quaternion = [0, 0, 0, 1];

/** Returns a rotation followed by a rotation increment, which is a rotation vector in the global axes. */
export function rotatedBy(rotation: Quaternion, increment: Vec3): Quaternion {
  const angle = length(increment);
  if (angle === 0) return rotation;
  const [sine, cosine] = [scale(increment, Math.sin(angle / 2) / angle), Math.cos(angle / 2)];
  const before: Vec3 = [rotation[0], rotation[1], rotation[2]];
  const [x, y, z] = add(add(scale(before, cosine), scale(sine, rotation[3])), cross(sine, before));
  const w = cosine * rotation[3] - dot(sine, before);
  const norm = Math.sqrt(x * x + y * y + z * z + w * w);
  return [x / norm, y / norm, z / norm, w / norm];
}

const [quaternion, offset] = [new Float64Array(4), new Float64Array(9)];

/** Returns the rotation matrix of a unit quaternion. */
export function rotationMatrix(rotation: Quaternion): Matrix {
  for (let k = 0; k < 4; k++) quaternion[k] = rotation[k];
  rotationOffset(quaternion, 0, offset);
  return [
    [1 + offset[0], offset[1], offset[2]],
    [offset[3], 1 + offset[4], offset[5]],
    [offset[6], offset[7], 1 + offset[8]],
  ];
}

/** Returns the rotation vector: the axis times an angle from 0 to 2π. */
export function rotationVector([x, y, z, w]: Quaternion): Vec3 {
  const sine = length([x, y, z]);
  return scale([x, y, z], sine === 0 ? 0 : (2 * Math.atan2(sine, w)) / sine);
}

/** Returns the pose `inner` in the axes of the body that has the pose `outer`. */
export function relativePose(inner: Pose, outer: Pose): Pose {
  const columns = IDENTITY_POSE.rotation.map((axis) => unrotate(outer, rotate(inner, axis)));
  return { rotation: matrixOf((i, j) => columns[j][i]), translation: unplace(outer, inner.translation) };
}

// The next three functions take an array and an offset into it, so that the loops over nodes allocate nothing.

/** Writes the quaternion `from`, followed by a rotation increment, which is a Rodrigues vector in the global axes. */
export function applyRotationIncrement(
  from: Float64Array,
  at: number,
  increment: Float64Array,
  incrementAt: number,
  to: Float64Array,
): void {
  const a = increment[incrementAt] / 2;
  const b = increment[incrementAt + 1] / 2;
  const c = increment[incrementAt + 2] / 2;
  const x = from[at] + a * from[at + 3] + b * from[at + 2] - c * from[at + 1];
  const y = from[at + 1] + b * from[at + 3] + c * from[at] - a * from[at + 2];
  const z = from[at + 2] + c * from[at + 3] + a * from[at + 1] - b * from[at];
  const w = from[at + 3] - a * from[at] - b * from[at + 1] - c * from[at + 2];
  const factor = 1 / Math.sqrt(x * x + y * y + z * z + w * w);
  to[at] = x * factor;
  to[at + 1] = y * factor;
  to[at + 2] = z * factor;
  to[at + 3] = w * factor;
}

/** Replaces the Rodrigues vector in `total` by that of itself followed by the one in `increment`. */
export function composeRotationIncrements(total: Float64Array, increment: Float64Array, at: number): void {
  const x = total[at];
  const y = total[at + 1];
  const z = total[at + 2];
  const factor = 1 / (1 - (increment[at] * x + increment[at + 1] * y + increment[at + 2] * z) / 4);
  total[at] = factor * (x + increment[at] + (increment[at + 1] * z - increment[at + 2] * y) / 2);
  total[at + 1] = factor * (y + increment[at + 1] + (increment[at + 2] * x - increment[at] * z) / 2);
  total[at + 2] = factor * (z + increment[at + 2] + (increment[at] * y - increment[at + 1] * x) / 2);
}

/**
 * Writes the rotation matrix less the identity, Q − I, by rows. Without the identity, a tiny rotation keeps its digits.
 */
export function rotationOffset(rotation: Float64Array, at: number, matrix: Float64Array): void {
  const x = rotation[at];
  const y = rotation[at + 1];
  const z = rotation[at + 2];
  const w = rotation[at + 3];
  matrix[0] = -2 * (y * y + z * z);
  matrix[1] = 2 * (x * y - z * w);
  matrix[2] = 2 * (x * z + y * w);
  matrix[3] = 2 * (x * y + z * w);
  matrix[4] = -2 * (x * x + z * z);
  matrix[5] = 2 * (y * z - x * w);
  matrix[6] = 2 * (x * z - y * w);
  matrix[7] = 2 * (y * z + x * w);
  matrix[8] = -2 * (x * x + y * y);
}

/** Returns the rotation increment from one pose to another, as a Rodrigues vector. */
export function rotationIncrementBetween({ rotation: from }: Pose, { rotation: to }: Pose): [number, number, number] {
  const entry = (i: number, j: number): number => to[i][0] * from[j][0] + to[i][1] * from[j][1] + to[i][2] * from[j][2];
  const factor = 2 / (1 + entry(0, 0) + entry(1, 1) + entry(2, 2));
  return [
    factor * (entry(2, 1) - entry(1, 2)),
    factor * (entry(0, 2) - entry(2, 0)),
    factor * (entry(1, 0) - entry(0, 1)),
  ];
}

/** Returns the quaternion of a pose. It divides by the largest component, which is safe at any angle. */
export function quaternionOf({ rotation: [a, b, c] }: Pose): number[] {
  const products = [
    [1 + a[0] - b[1] - c[2], a[1] + b[0], a[2] + c[0], c[1] - b[2]],
    [a[1] + b[0], 1 - a[0] + b[1] - c[2], b[2] + c[1], a[2] - c[0]],
    [a[2] + c[0], b[2] + c[1], 1 - a[0] - b[1] + c[2], b[0] - a[1]],
    [c[1] - b[2], a[2] - c[0], b[0] - a[1], 1 + a[0] + b[1] + c[2]],
  ];
  const largest = products.reduce((best, row, k) => (row[k] > products[best][best] ? k : best), 0);
  return products[largest].map((value) => value / (2 * Math.sqrt(products[largest][largest])));
}

/** Returns `count` identity quaternions in one flat array. */
export const noRotations = (count: number): Float64Array =>
  Float64Array.from({ length: 4 * count }, (_, k) => (k % 4 === 3 ? 1 : 0));

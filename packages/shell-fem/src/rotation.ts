import type { Pose } from '@hydroflex/geometry';

// A rotation is stored as a unit quaternion x, y, z, w, and changed by a Rodrigues vector α = 2 tan(θ/2)·axis
// (Amaro Junior et al. 2022, Eqs. 49 and 50). Functions take an array and an offset, so that they allocate nothing.

/** Writes the rotation `from`, turned further by the Rodrigues vector `turn` about the global axes. */
export function turnRotation(
  from: Float64Array,
  at: number,
  turn: Float64Array,
  turnAt: number,
  to: Float64Array,
): void {
  const a = turn[turnAt] / 2;
  const b = turn[turnAt + 1] / 2;
  const c = turn[turnAt + 2] / 2;
  const x = from[at] + a * from[at + 3] + b * from[at + 2] - c * from[at + 1];
  const y = from[at + 1] + b * from[at + 3] + c * from[at] - a * from[at + 2];
  const z = from[at + 2] + c * from[at + 3] + a * from[at + 1] - b * from[at];
  const w = from[at + 3] - a * from[at] - b * from[at + 1] - c * from[at + 2];
  const scale = 1 / Math.sqrt(x * x + y * y + z * z + w * w);
  to[at] = x * scale;
  to[at + 1] = y * scale;
  to[at + 2] = z * scale;
  to[at + 3] = w * scale;
}

/** Replaces the Rodrigues vector in `total` by that of itself followed by the one in `turn`. */
export function composeTurns(total: Float64Array, turn: Float64Array, at: number): void {
  const x = total[at];
  const y = total[at + 1];
  const z = total[at + 2];
  const scale = 1 / (1 - (turn[at] * x + turn[at + 1] * y + turn[at + 2] * z) / 4);
  total[at] = scale * (x + turn[at] + (turn[at + 1] * z - turn[at + 2] * y) / 2);
  total[at + 1] = scale * (y + turn[at + 1] + (turn[at + 2] * x - turn[at] * z) / 2);
  total[at + 2] = scale * (z + turn[at + 2] + (turn[at] * y - turn[at + 1] * x) / 2);
}

/** Q − I by rows. Without the identity, a tiny rotation keeps its digits. */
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

/** The Rodrigues vector that turns one pose into another. */
export function turnBetween({ rotation: from }: Pose, { rotation: to }: Pose): [number, number, number] {
  const entry = (i: number, j: number): number => to[i][0] * from[j][0] + to[i][1] * from[j][1] + to[i][2] * from[j][2];
  const scale = 2 / (1 + entry(0, 0) + entry(1, 1) + entry(2, 2));
  return [
    scale * (entry(2, 1) - entry(1, 2)),
    scale * (entry(0, 2) - entry(2, 0)),
    scale * (entry(1, 0) - entry(0, 1)),
  ];
}

/** The quaternion of a pose, from its largest component, which is safe at any angle. */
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

/** `count` rotations by no angle. */
export const noRotations = (count: number): Float64Array =>
  Float64Array.from({ length: 4 * count }, (_, k) => (k % 4 === 3 ? 1 : 0));

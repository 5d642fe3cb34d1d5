import { cross, dot, perAxis, scale, type Vec3 } from '@hydroflex/geometry';
import type { Matrix } from './types.ts';

export const ZERO: Vec3 = [0, 0, 0];

export const matrixOf = (entry: (row: number, column: number) => number): Matrix => [
  perAxis((column) => entry(0, column)),
  perAxis((column) => entry(1, column)),
  perAxis((column) => entry(2, column)),
];

export const times = ([x, y, z]: Matrix, vector: Vec3): Vec3 => [dot(x, vector), dot(y, vector), dot(z, vector)];

/** The product of two vectors, component by component. */
export const masked = (vector: Vec3, mask: Vec3): Vec3 => [
  vector[0] * mask[0],
  vector[1] * mask[1],
  vector[2] * mask[2],
];

/** R·S·Rᵀ of a symmetric S. */
export function turnedTensor(tensor: Matrix, rotation: Matrix): Matrix {
  const row = (k: number): Vec3 => times(rotation, times(tensor, rotation[k]));
  return [row(0), row(1), row(2)];
}

/** The inverse of a symmetric matrix on the axes where `mask` is 1, and zero on the others. */
export function inverseWithin(matrix: Matrix, mask: Vec3): Matrix {
  const [a, b, c] = matrixOf((i, j) => (mask[i] * mask[j] === 1 ? matrix[i][j] : Number(i === j)));
  const factor = 1 / dot(a, cross(b, c));
  return [
    scale(cross(b, c), factor * mask[0]),
    scale(cross(c, a), factor * mask[1]),
    scale(cross(a, b), factor * mask[2]),
  ];
}

import { cross, dot, perAxis, scale, type Vec3 } from './vector.ts';

/** A 3 × 3 matrix, given as its three rows. */
export type Matrix = readonly [Vec3, Vec3, Vec3];

export const ZERO: Vec3 = [0, 0, 0];

export const matrixOf = (entry: (row: number, column: number) => number): Matrix => [
  perAxis((column) => entry(0, column)),
  perAxis((column) => entry(1, column)),
  perAxis((column) => entry(2, column)),
];

export const times = ([x, y, z]: Matrix, vector: Vec3): Vec3 => [dot(x, vector), dot(y, vector), dot(z, vector)];

/** Multiplies two vectors component by component. */
export const masked = (vector: Vec3, mask: Vec3): Vec3 => [
  vector[0] * mask[0],
  vector[1] * mask[1],
  vector[2] * mask[2],
];

/** Returns R·S·Rᵀ for a symmetric tensor S. */
export function rotatedTensor(tensor: Matrix, rotation: Matrix): Matrix {
  const row = (k: number): Vec3 => times(rotation, times(tensor, rotation[k]));
  return [row(0), row(1), row(2)];
}

export const determinantOf = ([a, b, c]: readonly Vec3[]): number => dot(a, cross(b, c));

/** Returns the matrix of cofactors. Divided by the determinant, its rows are the columns of the inverse. */
export const cofactorsOf = ([a, b, c]: readonly Vec3[]): Matrix => [cross(b, c), cross(c, a), cross(a, b)];

/** Inverts a symmetric matrix on the axes where `mask` is 1. The result is zero on the others. */
export function inverseWithin(matrix: Matrix, mask: Vec3): Matrix {
  const padded = matrixOf((i, j) => (mask[i] * mask[j] === 1 ? matrix[i][j] : Number(i === j)));
  const [a, b, c] = cofactorsOf(padded);
  const factor = 1 / dot(padded[0], a);
  return [scale(a, factor * mask[0]), scale(b, factor * mask[1]), scale(c, factor * mask[2])];
}

// The functions below work in place on flat arrays, so that the loops over elements allocate nothing.

/** Adds the matrix of the cross product with x, y, z to the 3 × 3 block of K that starts at `at`. */
export function addSkew(K: Float64Array, at: number, size: number, x: number, y: number, z: number): void {
  K[at + 1] -= z;
  K[at + 2] += y;
  K[at + size] += z;
  K[at + size + 2] -= x;
  K[at + 2 * size] -= y;
  K[at + 2 * size + 1] += x;
}

/** Writes C = AB, where all three are 3 × 3. */
export function multiply3(A: Float64Array, B: Float64Array, C: Float64Array): void {
  for (let i = 0; i < 9; i += 3) {
    for (let j = 0; j < 3; j++) C[i + j] = A[i] * B[j] + A[i + 1] * B[3 + j] + A[i + 2] * B[6 + j];
  }
}

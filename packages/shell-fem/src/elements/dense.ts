const product = new Float64Array(12 * 81);

/** K += weight·BᵀDB, for B of `rows` × `size` and a symmetric D. */
export function addCongruent(
  B: Float64Array,
  D: Float64Array,
  rows: number,
  size: number,
  weight: number,
  K: Float64Array,
): void {
  product.fill(0, 0, rows * size);
  for (let r = 0; r < rows; r++) {
    for (let s = 0; s < rows; s++) {
      const entry = weight * D[r * rows + s];
      if (entry !== 0) for (let j = 0; j < size; j++) product[r * size + j] += entry * B[s * size + j];
    }
  }
  // Sizes are multiples of three, so each pass over the rows yields three entries.
  for (let i = 0; i < size; i += 3) {
    for (let j = 0; j < i + 3; j++) {
      let a = 0;
      let b = 0;
      let c = 0;
      for (let at = 0; at < rows * size; at += size) {
        const entry = product[at + j];
        a += B[at + i] * entry;
        b += B[at + i + 1] * entry;
        c += B[at + i + 2] * entry;
      }
      K[i * size + j] += a;
      K[(i + 1) * size + j] += b;
      K[(i + 2) * size + j] += c;
      if (j >= i) continue;
      K[j * size + i] += a;
      K[j * size + i + 1] += b;
      K[j * size + i + 2] += c;
    }
  }
}

/** Adds the matrix of the cross product with x, y, z to the 3 × 3 block of K that starts at `at`. */
export function addSkew(K: Float64Array, at: number, size: number, x: number, y: number, z: number): void {
  K[at + 1] -= z;
  K[at + 2] += y;
  K[at + size] += z;
  K[at + size + 2] -= x;
  K[at + 2 * size] -= y;
  K[at + 2 * size + 1] += x;
}

/** C = AB, all 3 × 3. */
export function multiply3(A: Float64Array, B: Float64Array, C: Float64Array): void {
  for (let i = 0; i < 9; i += 3) {
    for (let j = 0; j < 3; j++) C[i + j] = A[i] * B[j] + A[i + 1] * B[3 + j] + A[i + 2] * B[6 + j];
  }
}

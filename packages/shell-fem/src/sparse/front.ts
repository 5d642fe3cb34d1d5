// A front is the lower triangle of a dense symmetric matrix, row by row, in blocks of 3 × 3 that are stored by rows.

/** Where block (row, 0) starts. */
export const rowStart = (row: number): number => (9 * row * (row + 1)) / 2;

/** front[target] −= Σ front[a + k]·scaled[b + k]ᵀ over `count` blocks. Nearly all the time of a large model is here. */
function subtractProducts(
  front: Float64Array,
  scaled: Float64Array,
  target: number,
  a: number,
  b: number,
  count: number,
): void {
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  let s4 = 0;
  let s5 = 0;
  let s6 = 0;
  let s7 = 0;
  let s8 = 0;
  for (let k = 0; k < 9 * count; k += 9) {
    for (let i = a + k, j = b + k, end = i + 3; i < end; i++, j++) {
      const x = front[i];
      const y = front[i + 3];
      const z = front[i + 6];
      const u = scaled[j];
      const v = scaled[j + 3];
      const w = scaled[j + 6];
      s0 += x * u;
      s1 += x * v;
      s2 += x * w;
      s3 += y * u;
      s4 += y * v;
      s5 += y * w;
      s6 += z * u;
      s7 += z * v;
      s8 += z * w;
    }
  }
  front[target] -= s0;
  front[target + 1] -= s1;
  front[target + 2] -= s2;
  front[target + 3] -= s3;
  front[target + 4] -= s4;
  front[target + 5] -= s5;
  front[target + 6] -= s6;
  front[target + 7] -= s7;
  front[target + 8] -= s8;
}

/** Inverts a symmetric block through its own LDLᵀ, and returns the number of its negative pivots. */
function invertPivot(front: Float64Array, at: number, inverse: Float64Array, to: number): number {
  const p = 1 / front[at];
  const a = front[at + 3] * p;
  const b = front[at + 6] * p;
  const q = 1 / (front[at + 4] - a * front[at + 3]);
  const coupling = front[at + 7] - b * front[at + 3];
  const c = coupling * q;
  const r = 1 / (front[at + 8] - b * front[at + 6] - c * coupling);
  const e = a * c - b;
  inverse[to] = p + a * a * q + e * e * r;
  inverse[to + 1] = inverse[to + 3] = -a * q - e * c * r;
  inverse[to + 2] = inverse[to + 6] = e * r;
  inverse[to + 4] = q + c * c * r;
  inverse[to + 5] = inverse[to + 7] = -c * r;
  inverse[to + 8] = r;
  return (p < 0 ? 1 : 0) + (q < 0 ? 1 : 0) + (r < 0 ? 1 : 0);
}

/**
 * Eliminates the first `pivots` of `size` block rows, and leaves the Schur complement in the rest of the front. Each
 * column goes to `factors` from `start` on: D⁻¹, then the blocks of L below it. Returns the count of negative pivots.
 */
export function eliminate(
  front: Float64Array,
  scaled: Float64Array,
  size: number,
  pivots: number,
  factors: Float64Array,
  start: number,
): number {
  let negative = 0;
  for (let column = 0, out = start; column < size; column++) {
    const done = Math.min(column, pivots);
    for (let row = column; row < size && done > 0; row++) {
      subtractProducts(front, scaled, rowStart(row) + 9 * column, rowStart(row), 9 * pivots * column, done);
    }
    if (column >= pivots) continue;
    const inverse = out;
    negative += invertPivot(front, rowStart(column) + 9 * column, factors, inverse);
    out += 9;
    for (let row = column + 1; row < size; row++, out += 9) {
      const from = rowStart(row) + 9 * column;
      const to = 9 * (pivots * row + column);
      for (let i = 0; i < 9; i += 3) {
        for (let j = 0; j < 3; j++) {
          factors[out + i + j] = scaled[to + i + j] =
            front[from + i] * factors[inverse + j] +
            front[from + i + 1] * factors[inverse + 3 + j] +
            front[from + i + 2] * factors[inverse + 6 + j];
        }
      }
    }
  }
  return negative;
}

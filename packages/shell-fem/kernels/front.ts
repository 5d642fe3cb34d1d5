import { entry, get, integer, put } from './memory';
import { addProducts } from './products';

// A front is the lower triangle of a dense symmetric matrix, in blocks of 3 × 3. It is stored row by row, and the
// three rows of block row r are 3(r + 1) long.

// @inline
function strideOf(row: i32): i32 {
  return 3 * (row + 1);
}

// @inline
function blockAt(front: usize, row: i32, column: i32): usize {
  return entry(front, 9 * ((row * (row + 1)) >> 1) + 3 * column);
}

/** Adds the symmetric part of a cell's full matrix. A place of −1 leaves a block out. */
export function addCell(front: usize, places: usize, count: i32, matrix: usize): void {
  const size = 3 * count;
  for (let a = 0; a < count; a++) {
    const row = integer(places, a);
    for (let b = 0; b < count; b++) {
      const column = integer(places, b);
      if (column < 0 || column > row) continue;
      for (let i = 0; i < 3; i++) {
        const to = entry(blockAt(front, row, column), i * strideOf(row));
        for (let j = 0; j < 3; j++) {
          const twice = get(matrix, (3 * a + i) * size + 3 * b + j) + get(matrix, (3 * b + j) * size + 3 * a + i);
          put(to, j, get(to, j) + 0.5 * twice);
        }
      }
    }
  }
}

/** Adds the Schur complement of a smaller front. */
export function addBorder(front: usize, places: usize, count: i32, border: usize): void {
  for (let a = 0; a < count; a++) {
    for (let b = 0; b <= a; b++) {
      const row = max(integer(places, a), integer(places, b));
      const block = blockAt(front, row, min(integer(places, a), integer(places, b)));
      const upright = row === integer(places, a);
      const down = upright ? strideOf(row) : 1;
      const across = upright ? 1 : strideOf(row);
      for (let i = 0; i < 3; i++) {
        const from = entry(blockAt(border, a, b), i * strideOf(a));
        const to = entry(block, i * down);
        put(to, 0, get(to, 0) + get(from, 0));
        put(to, across, get(to, across) + get(from, 1));
        put(to, 2 * across, get(to, 2 * across) + get(from, 2));
      }
    }
  }
}

/** Copies what elimination leaves, as a front of its own. */
export function pushBorder(front: usize, size: i32, pivots: i32, border: usize): void {
  let to = border;
  for (let row = pivots; row < size; row++) {
    const length = strideOf(row - pivots);
    for (let i = 0; i < 3; i++, to = entry(to, length)) {
      const from = entry(blockAt(front, row, pivots), i * strideOf(row));
      for (let k = 0; k < length; k++) put(to, k, get(from, k));
    }
  }
}

/** Inverts a symmetric block through its own LDLᵀ, and returns the number of its negative pivots. */
function invertPivot(block: usize, stride: i32, inverse: usize): i32 {
  const p = 1 / get(block, 0);
  const a = get(block, stride) * p;
  const b = get(block, 2 * stride) * p;
  const q = 1 / (get(block, stride + 1) - a * get(block, stride));
  const coupling = get(block, 2 * stride + 1) - b * get(block, stride);
  const c = coupling * q;
  const r = 1 / (get(block, 2 * stride + 2) - b * get(block, 2 * stride) - c * coupling);
  const e = a * c - b;
  put(inverse, 0, p + a * a * q + e * e * r);
  put(inverse, 3, -a * q - e * c * r);
  put(inverse, 4, q + c * c * r);
  put(inverse, 6, e * r);
  put(inverse, 7, -c * r);
  put(inverse, 8, r);
  put(inverse, 1, get(inverse, 3));
  put(inverse, 2, get(inverse, 6));
  put(inverse, 5, get(inverse, 7));
  return (p < 0 ? 1 : 0) + (q < 0 ? 1 : 0) + (r < 0 ? 1 : 0);
}

/**
 * Eliminates the first `pivots` of `size` block rows, and leaves the Schur complement in the rest of the front. Each
 * column goes to `factors`: D⁻¹, then the blocks of L below it. `panel` is room for L by rows, 3·pivots + 1 long.
 * Returns the number of negative pivots.
 */
export function eliminate(front: usize, size: i32, pivots: i32, panel: usize, factors: usize): i32 {
  const stride = 3 * pivots + 1;
  let negative = 0;
  let out = factors;
  memory.fill(panel, 0, ((3 * size * stride) as usize) << 3);
  for (let column = 0; column < size; column++) {
    const done = 3 * min(column, pivots);
    const ownRows = entry(panel, 3 * column * stride);
    for (let row = column; row < size && done > 0; row++) {
      const rows = blockAt(front, row, 0);
      addProducts(entry(rows, 3 * column), strideOf(row), -1, rows, strideOf(row), ownRows, stride, done);
    }
    if (column >= pivots) continue;
    const inverse = out;
    negative += invertPivot(blockAt(front, column, column), strideOf(column), inverse);
    out = entry(out, 9);
    for (let row = column + 1; row < size; row++) {
      for (let i = 0; i < 3; i++, out = entry(out, 3)) {
        const from = entry(blockAt(front, row, column), i * strideOf(row));
        const to = entry(panel, (3 * row + i) * stride + 3 * column);
        for (let j = 0; j < 3; j++) {
          const value =
            get(from, 0) * get(inverse, j) + get(from, 1) * get(inverse, 3 + j) + get(from, 2) * get(inverse, 6 + j);
          put(out, j, value);
          put(to, j, value);
        }
      }
    }
  }
  return negative;
}

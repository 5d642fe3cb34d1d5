import { entry, integer, multiplyAdd, sumOfLanes } from './memory';

// `rows` lists the first unknown of each block of each front. `columns` gives, per block column, where its pivot is in
// `rows` and where its front ends. A block of the factors is 72 bytes, by rows.

/** Row `i` of a block, times a, b and c. */
// @inline
function rowTimes(block: usize, i: i32, ab: v128, c: f64): f64 {
  return sumOfLanes(f64x2.mul(v128.load(block + 24 * i), ab)) + load<f64>(block + 24 * i, 16) * c;
}

/** Replaces b by D⁻¹L⁻¹b, and returns bᵀA⁻¹b with negative pivots counted as positive. */
export function forward(x: usize, factors: usize, rows: usize, columns: usize, count: i32): f64 {
  let block = factors;
  let energy: f64 = 0;
  for (let column = 0; column < count; column++) {
    const first = integer(columns, 2 * column);
    const pivot = entry(x, integer(rows, first));
    const ab = v128.load(pivot);
    const c = load<f64>(pivot, 16);
    const u = rowTimes(block, 0, ab, c);
    const v = rowTimes(block, 1, ab, c);
    const w = rowTimes(block, 2, ab, c);
    const a = load<f64>(pivot);
    const b = load<f64>(pivot, 8);
    energy += abs(a * u + b * v + c * w);
    store<f64>(pivot, u);
    store<f64>(pivot, v, 8);
    store<f64>(pivot, w, 16);
    block += 72;
    for (let k = first + 1, end = integer(columns, 2 * column + 1); k < end; k++, block += 72) {
      const row = entry(x, integer(rows, k));
      const s = load<f64>(block) * a + load<f64>(block, 8) * b + load<f64>(block, 16) * c;
      const t = load<f64>(block, 24) * a + load<f64>(block, 32) * b + load<f64>(block, 40) * c;
      const r = load<f64>(block, 48) * a + load<f64>(block, 56) * b + load<f64>(block, 64) * c;
      store<f64>(row, load<f64>(row) - s);
      store<f64>(row, load<f64>(row, 8) - t, 8);
      store<f64>(row, load<f64>(row, 16) - r, 16);
    }
  }
  return energy;
}

/** Replaces y by L⁻ᵀy. `end` is where the factors end. */
export function backward(x: usize, end: usize, rows: usize, columns: usize, count: i32): void {
  let block = end - 72;
  for (let column = count - 1; column >= 0; column--, block -= 72) {
    const first = integer(columns, 2 * column);
    let ab = f64x2.splat(0);
    let c: f64 = 0;
    for (let k = integer(columns, 2 * column + 1) - 1; k > first; k--, block -= 72) {
      const row = entry(x, integer(rows, k));
      const u = v128.load64_splat(row);
      const v = v128.load64_splat(row, 8);
      const w = v128.load64_splat(row, 16);
      ab = f64x2.add(
        ab,
        multiplyAdd(multiplyAdd(f64x2.mul(v128.load(block), u), v128.load(block, 24), v), v128.load(block, 48), w),
      );
      c +=
        load<f64>(block, 16) * f64x2.extract_lane(u, 0) +
        load<f64>(block, 40) * f64x2.extract_lane(v, 0) +
        load<f64>(block, 64) * f64x2.extract_lane(w, 0);
    }
    const pivot = entry(x, integer(rows, first));
    v128.store(pivot, f64x2.sub(v128.load(pivot), ab));
    store<f64>(pivot, load<f64>(pivot, 16) - c, 16);
  }
}

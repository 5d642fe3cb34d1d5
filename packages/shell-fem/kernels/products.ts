import { entry, get, multiplyAdd, put, sumOfLanes } from './memory';

// @inline
function addToRow(row: usize, factor: f64, a: v128, b: v128, c: v128): void {
  put(row, 0, get(row, 0) + factor * sumOfLanes(a));
  put(row, 1, get(row, 1) + factor * sumOfLanes(b));
  put(row, 2, get(row, 2) + factor * sumOfLanes(c));
}

/**
 * Adds `factor`·A·Bᵀ to a block of 3 × 3, where A and B are three rows of `count` numbers. An odd count takes in one
 * number more, which must be zero in B. Nearly all the time of a large model is spent here.
 */
// @inline
export function addProducts(
  target: usize,
  targetStride: i32,
  factor: f64,
  a: usize,
  aStride: i32,
  b: usize,
  bStride: i32,
  count: i32,
): void {
  const aStep = (aStride as usize) << 3;
  const bStep = (bStride as usize) << 3;
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let s4 = s0;
  let s5 = s0;
  let s6 = s0;
  let s7 = s0;
  let s8 = s0;
  for (let i = a, j = b, end = entry(a, count); i < end; i += 16, j += 16) {
    const u = v128.load(j);
    const v = v128.load(j + bStep);
    const w = v128.load(j + 2 * bStep);
    const x = v128.load(i);
    s0 = multiplyAdd(s0, x, u);
    s1 = multiplyAdd(s1, x, v);
    s2 = multiplyAdd(s2, x, w);
    const y = v128.load(i + aStep);
    s3 = multiplyAdd(s3, y, u);
    s4 = multiplyAdd(s4, y, v);
    s5 = multiplyAdd(s5, y, w);
    const z = v128.load(i + 2 * aStep);
    s6 = multiplyAdd(s6, z, u);
    s7 = multiplyAdd(s7, z, v);
    s8 = multiplyAdd(s8, z, w);
  }
  addToRow(target, factor, s0, s1, s2);
  addToRow(entry(target, targetStride), factor, s3, s4, s5);
  addToRow(entry(target, 2 * targetStride), factor, s6, s7, s8);
}

// @inline
export function get(array: usize, index: i32): f64 {
  return load<f64>(array + ((index as usize) << 3));
}

// @inline
export function put(array: usize, index: i32, value: f64): void {
  store<f64>(array + ((index as usize) << 3), value);
}

// @inline
export function integer(array: usize, index: i32): i32 {
  return load<i32>(array + ((index as usize) << 2));
}

/** The address of a number in an array of them. */
// @inline
export function entry(array: usize, index: i32): usize {
  return array + ((index as usize) << 3);
}

// @inline
export function multiplyAdd(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

// @inline
export function sumOfLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

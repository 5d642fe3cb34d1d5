// A v128 holds either one vector (x, y, z, 0) or one quantity of four points. These serve both.

// @inline
export function splat(value: f32): v128 {
  return f32x4.splat(value);
}

// @inline
export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

// @inline
export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

// @inline
export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

// @inline
export function scale(a: v128, factor: f32): v128 {
  return mul(a, splat(factor));
}

// @inline
export function vector(x: f32, y: f32, z: f32): v128 {
  return f32x4(x, y, z, 0);
}

/** Clears the fourth lane. */
// @inline
export function xyz(a: v128): v128 {
  return f32x4.replace_lane(a, 3, 0);
}

// @inline
export function allX(a: v128): v128 {
  return v128.shuffle<f32>(a, a, 0, 0, 0, 0);
}

// @inline
export function allY(a: v128): v128 {
  return v128.shuffle<f32>(a, a, 1, 1, 1, 1);
}

// @inline
export function allZ(a: v128): v128 {
  return v128.shuffle<f32>(a, a, 2, 2, 2, 2);
}

// @inline
export function allW(a: v128): v128 {
  return v128.shuffle<f32>(a, a, 3, 3, 3, 3);
}

/** (y, z, x). */
// @inline
export function cycle(a: v128): v128 {
  return v128.shuffle<f32>(a, a, 1, 2, 0, 3);
}

// @inline
export function dot(a: v128, b: v128): f32 {
  const product = mul(a, b);
  return f32x4.extract_lane(add(add(product, allY(product)), allZ(product)), 0);
}

// @inline
export function length(a: v128): f32 {
  return sqrt<f32>(dot(a, a));
}

// @inline
export function normalise(a: v128): v128 {
  return scale(a, 1 / max<f32>(length(a), 1e-30));
}

// @inline
export function cross(a: v128, b: v128): v128 {
  return cycle(sub(mul(a, cycle(b)), mul(cycle(a), b)));
}

// @inline
export function reflect(a: v128, normal: v128): v128 {
  return sub(a, scale(normal, 2 * dot(a, normal)));
}

/** The dot products of four pairs of vectors. */
// @inline
export function dot4(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return add(add(mul(ax, bx), mul(ay, by)), mul(az, bz));
}

/** The dot products of one vector with four. */
// @inline
export function along(a: v128, x: v128, y: v128, z: v128): v128 {
  return dot4(allX(a), allY(a), allZ(a), x, y, z);
}

/** With the three that follow, the steps of a 4 × 4 transpose. */
// @inline
export function zipLow(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 0, 4, 1, 5);
}

// @inline
export function zipHigh(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 2, 6, 3, 7);
}

// @inline
export function lowHalves(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 0, 1, 4, 5);
}

// @inline
export function highHalves(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 2, 3, 6, 7);
}

/** The sum over the lanes of each argument. */
// @inline
export function totals(a: v128, b: v128, c: v128, d: v128): v128 {
  const ab = add(zipLow(a, b), zipHigh(a, b));
  const cd = add(zipLow(c, d), zipHigh(c, d));
  return add(lowHalves(ab, cd), highHalves(ab, cd));
}

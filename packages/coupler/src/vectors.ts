export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

export const norm = (a: Float64Array): number => Math.sqrt(dot(a, a));

/** Adds `factor`·`a` to `into`. */
export function addScaled(into: Float64Array, factor: number, a: Float64Array): void {
  for (let k = 0; k < a.length; k++) into[k] += factor * a[k];
}

/** Returns a − b as a new vector. */
export function difference(a: Float64Array, b: Float64Array): Float64Array {
  const result = a.slice();
  addScaled(result, -1, b);
  return result;
}

export function inner(a: Float64Array, b: Float64Array, length: number = a.length): number {
  let sum = 0;
  for (let k = 0; k < length; k++) sum += a[k] * b[k];
  return sum;
}

/** y += factor·x. */
export function addScaled(y: Float64Array, factor: number, x: Float64Array): Float64Array {
  for (let k = 0; k < y.length; k++) y[k] += factor * x[k];
  return y;
}

export function rescale(x: Float64Array, factor: number): Float64Array {
  for (let k = 0; k < x.length; k++) x[k] *= factor;
  return x;
}

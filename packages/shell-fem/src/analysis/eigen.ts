/**
 * Returns the eigenpairs of a small symmetric matrix by Jacobi's method, the largest value first. It overwrites `A`.
 */
export function eigenpairs(A: Float64Array[]): { value: number; vector: Float64Array }[] {
  const vectors = A.map((row, i) => row.map((_, j) => (i === j ? 1 : 0)));
  const rotate = (a: Float64Array, b: Float64Array, cos: number, sin: number): void => {
    for (let k = 0; k < a.length; k++) {
      const first = a[k];
      a[k] = cos * first - sin * b[k];
      b[k] = sin * first + cos * b[k];
    }
  };
  for (let sweep = 0, changed = true; changed && sweep < 50; sweep++) {
    changed = false;
    for (let p = 0; p < A.length; p++) {
      for (let q = p + 1; q < A.length; q++) {
        if (!(Math.abs(A[p][q]) > 1e-15 * Math.sqrt(Math.abs(A[p][p] * A[q][q])))) continue;
        changed = true;
        const cotangent = (A[q][q] - A[p][p]) / (2 * A[p][q]);
        const tan = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.hypot(1, cotangent));
        const cos = 1 / Math.hypot(1, tan);
        const [first, second] = [A[p][p] - tan * A[p][q], A[q][q] + tan * A[p][q]];
        rotate(A[p], A[q], cos, tan * cos);
        rotate(vectors[p], vectors[q], cos, tan * cos);
        [A[p][p], A[q][q], A[p][q], A[q][p]] = [first, second, 0, 0];
        for (let k = 0; k < A.length; k++) [A[k][p], A[k][q]] = [A[p][k], A[q][k]];
      }
    }
  }
  return vectors.map((vector, k) => ({ value: A[k][k], vector })).sort((a, b) => b.value - a.value);
}

import { addScaled, dot, norm } from '../vectors.ts';

export interface LeastSquares {
  /** The columns with these indices passed the filter. */
  readonly kept: readonly number[];
  /** Each kept column has one coefficient. */
  readonly coefficients: readonly number[];
}

/**
 * Finds the combination of `columns` nearest to `target`, by modified Gram–Schmidt. A column is left out when no more
 * than the fraction `filter` of it is orthogonal to those before it.
 */
export function filteredLeastSquares(
  columns: readonly Float64Array[],
  target: Float64Array,
  filter: number,
): LeastSquares {
  const basis: Float64Array[] = [];
  /** Makes a vector orthogonal to the basis, and returns the components that it had. */
  const project = (vector: Float64Array): number[] =>
    basis.map((unit) => {
      const component = dot(unit, vector);
      addScaled(vector, -component, unit);
      return component;
    });

  const kept: number[] = [];
  const triangle: number[][] = [];
  for (const [index, column] of columns.entries()) {
    const rest = column.slice();
    const components = project(rest);
    const length = norm(rest);
    if (!(length > filter * norm(column))) continue;
    for (let k = 0; k < rest.length; k++) rest[k] /= length;
    basis.push(rest);
    triangle.push([...components, length]);
    kept.push(index);
  }

  const coefficients = project(target.slice());
  for (let column = kept.length - 1; column >= 0; column--) {
    coefficients[column] /= triangle[column][column];
    for (let row = 0; row < column; row++) coefficients[row] -= triangle[column][row] * coefficients[column];
  }
  return { kept, coefficients };
}

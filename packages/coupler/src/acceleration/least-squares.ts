import { addScaled, dot, norm } from '../vectors.ts';

export interface LeastSquares {
  /** The indices of the columns that passed the filter. */
  readonly kept: readonly number[];
  /** One for each of them. */
  readonly coefficients: readonly number[];
}

/**
 * The combination of `columns` nearest to `target`, by modified Gram–Schmidt. A column is left out when no more than
 * the share `filter` of it is orthogonal to those before it.
 */
export function filteredLeastSquares(
  columns: readonly Float64Array[],
  target: Float64Array,
  filter: number,
): LeastSquares {
  const basis: Float64Array[] = [];
  /** Takes the basis out of a vector, and returns how much of each it held. */
  const project = (vector: Float64Array): number[] =>
    basis.map((unit) => {
      const share = dot(unit, vector);
      addScaled(vector, -share, unit);
      return share;
    });

  const kept: number[] = [];
  const triangle: number[][] = [];
  for (const [index, column] of columns.entries()) {
    const rest = column.slice();
    const shares = project(rest);
    const length = norm(rest);
    if (!(length > filter * norm(column))) continue;
    for (let k = 0; k < rest.length; k++) rest[k] /= length;
    basis.push(rest);
    triangle.push([...shares, length]);
    kept.push(index);
  }

  const coefficients = project(target.slice());
  for (let column = kept.length - 1; column >= 0; column--) {
    coefficients[column] /= triangle[column][column];
    for (let row = 0; row < column; row++) coefficients[row] -= triangle[column][row] * coefficients[column];
  }
  return { kept, coefficients };
}

import type { SparseLdlt } from './ldlt.ts';
import { addScaled, inner, rescale } from './vectors.ts';

const MAX_DIRECTIONS = 30;

/**
 * Holds the skew-symmetric part of the stiffness, which the LDLᵀ factorisation leaves out. Applied moments and follower
 * pressures cause it.
 */
export class SkewPart {
  private readonly rows: number[] = [];
  private readonly columns: number[] = [];
  private readonly values: number[] = [];

  addCell(blocks: Int32Array, matrix: Float64Array): void {
    const size = 3 * blocks.length;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < i; j++) {
        const value = (matrix[i * size + j] - matrix[j * size + i]) / 2;
        if (Math.abs(value) <= 1e-12 * Math.abs(matrix[i * size + j])) continue;
        this.rows.push(3 * blocks[(i / 3) | 0] + (i % 3));
        this.columns.push(3 * blocks[(j / 3) | 0] + (j % 3));
        this.values.push(value);
      }
    }
  }

  private multiply(x: Float64Array): Float64Array {
    const { rows, columns, values } = this;
    const product = new Float64Array(x.length);
    for (let k = 0; k < values.length; k++) {
      product[rows[k]] += values[k] * x[columns[k]];
      product[columns[k]] -= values[k] * x[rows[k]];
    }
    return product;
  }

  /** Replaces H⁻¹b by (H + S)⁻¹b, by generalised conjugate residuals on I + H⁻¹S. */
  refine(symmetric: SparseLdlt, x: Float64Array): void {
    const residual = x.slice();
    const goal = 1e-14 * inner(x, x);
    const basis: { direction: Float64Array; image: Float64Array }[] = [];
    x.fill(0);
    while (basis.length < MAX_DIRECTIONS && inner(residual, residual) > goal) {
      const direction = residual.slice();
      const image = this.multiply(direction);
      symmetric.solve(image);
      addScaled(image, 1, direction);
      for (const earlier of basis) {
        const overlap = inner(image, earlier.image);
        addScaled(image, -overlap, earlier.image);
        addScaled(direction, -overlap, earlier.direction);
      }
      const norm = Math.sqrt(inner(image, image));
      if (!(norm > 0)) return;
      basis.push({ direction: rescale(direction, 1 / norm), image: rescale(image, 1 / norm) });
      const step = inner(residual, image);
      addScaled(x, step, direction);
      addScaled(residual, -step, image);
    }
  }
}

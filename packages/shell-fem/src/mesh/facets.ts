// The fluid meets flat facets, on which fields are linear, while an element's own fields may be quadratic. A least-squares
// fit carries the element's fields to its facets, and the transpose of the fit carries loads back.

import { cross, length, pointAt, subtract } from '@hydroflex/geometry';
import { basisAt, quadratureOf } from './interpolation.ts';
import { type CellShape, nodeCountOf, SHAPES } from './shapes.ts';

/** Flat facets through all the nodes of a shape: segments of a line, triangles of a surface. */
export const FACETS: Partial<Record<CellShape, number[]>> = {
  line2: [0, 1],
  line3: [0, 2, 2, 1],
  triangle3: [0, 1, 2],
  triangle6: [0, 3, 5, 3, 1, 4, 5, 4, 2, 3, 4, 5],
  quad4: [0, 1, 2, 0, 2, 3],
  quad9: [0, 4, 8, 4, 1, 8, 1, 5, 8, 5, 2, 8, 2, 6, 8, 6, 3, 8, 3, 7, 8, 7, 0, 8],
};

/** The facets of one face or line have a vertex for each of its nodes. */
export interface FacetFit {
  /** This is the area, or the length, that each vertex stands for. */
  readonly areas: Float64Array;
  /** Each row gives a vertex's value as a weighted sum of the nodes' values. */
  readonly weights: readonly Float64Array[];
}

interface Facet {
  readonly corners: readonly number[];
  /** For each corner, these are the means over the facet of its linear function times each φ, and then times each N. */
  readonly products: readonly Float64Array[];
}

const facetsByShape = new Map<CellShape, Facet[]>();

function facetsOf(shape: CellShape): Facet[] {
  const known = facetsByShape.get(shape);
  if (known) return known;
  const { dimension, natural } = SHAPES[shape];
  const [list, count] = [FACETS[shape] as number[], natural.length];
  const facets = Array.from({ length: list.length / (dimension + 1) }, (_, facet): Facet => {
    const corners = list.slice(facet * (dimension + 1), (facet + 1) * (dimension + 1));
    const products = corners.map(() => new Float64Array(2 * count));
    for (const { values: linear, weight } of quadratureOf(dimension === 1 ? 'line2' : 'triangle3', 5)) {
      const at = natural[0].map((_, axis) =>
        corners.reduce((sum, node, k) => sum + linear[k] * natural[node][axis], 0),
      );
      const { values } = basisAt(shape, at);
      for (const [k, row] of products.entries()) {
        // The weights of the rule sum to 1 on a line, and to 1/2 on a triangle.
        const share = dimension * weight * linear[k];
        for (const [other, node] of corners.entries()) row[node] += share * linear[other];
        for (let node = 0; node < count; node++) row[count + node] += share * values[node];
      }
    }
    return { corners, products };
  });
  facetsByShape.set(shape, facets);
  return facets;
}

function sizeOf(corners: readonly number[], positions: Float64Array): number {
  const [a, b] = corners.slice(1).map((node) => subtract(pointAt(positions, node), pointAt(positions, corners[0])));
  return b ? length(cross(a, b)) / 2 : length(a);
}

/** Turns [A | B] into [I | A⁻¹B] by Gauss and Jordan's method. A is positive definite, so it needs no pivoting. */
function eliminate(rows: readonly Float64Array[]): void {
  for (const [k, pivot] of rows.entries()) {
    for (let column = pivot.length - 1; column >= k; column--) pivot[column] /= pivot[k];
    for (const row of rows) {
      if (row !== pivot) for (let column = row.length - 1; column >= k; column--) row[column] -= row[k] * pivot[column];
    }
  }
}

/**
 * Returns the fit (∫φφᵀ)⁻¹ ∫φNᵀ of the facets' linear functions φ to the shape functions N of the face or line whose
 * nodes are at `positions`. Its transpose turns the vertex forces ∫φp of a linear pressure p into the nodal forces ∫Np.
 */
export function facetFitOf(shape: CellShape, positions: Float64Array): FacetFit {
  const count = nodeCountOf(shape);
  const areas = new Float64Array(count);
  const rows = Array.from(areas, () => new Float64Array(2 * count));
  for (const { corners, products } of facetsOf(shape)) {
    const size = sizeOf(corners, positions);
    for (const [k, vertex] of corners.entries()) {
      areas[vertex] += size / corners.length;
      for (let column = 0; column < 2 * count; column++) rows[vertex][column] += size * products[k][column];
    }
  }
  eliminate(rows);
  return { areas, weights: rows.map((row) => row.subarray(count)) };
}

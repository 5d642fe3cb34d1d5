import type { Cell } from '../elements/element.ts';
import { FACETS, facetFitOf } from '../mesh/facets.ts';
import { metricAt, quadratureOf } from '../mesh/interpolation.ts';
import { type CellShape, nodeCountOf, SHAPES } from '../mesh/shapes.ts';
import type { Transfer } from '../mesh/wet-surface.ts';
import type { Body } from './body.ts';

/**
 * Returns the consistent mass ∫ρ Nᵢ Nⱼ dV, kg, by an exact rule. The shell's own rule would leave its corners without
 * mass.
 */
export function consistentMass(shape: CellShape, { positions, thickness, material }: Cell): Float64Array {
  const count = nodeCountOf(shape);
  const mass = new Float64Array(count * count);
  for (const point of quadratureOf(shape, 2 * SHAPES[shape].order)) {
    const weight = material.density * thickness * point.weight * metricAt(point, positions).determinant;
    for (let i = 0; i < count; i++) {
      for (let j = 0; j < count; j++) mass[i * count + j] += weight * point.values[i] * point.values[j];
    }
  }
  return mass;
}

/**
 * Each vertex of the wet facets gets the mass around it, as it gets the fluid's load. With the consistent mass a corner
 * would be three times lighter than that, and the first place at which an explicit exchange goes unstable.
 */
function lumped(shape: CellShape, { positions }: Cell, mass: Float64Array, transfer: Transfer): Float64Array {
  const [count, total] = [nodeCountOf(shape), mass.reduce((sum, entry) => sum + entry)];
  const matrix = new Float64Array(mass.length);
  if (transfer === 'nodal') {
    const vertices = FACETS[shape] as number[];
    for (const node of vertices) matrix[node * count + node] += total / vertices.length;
    return matrix;
  }
  const { areas, weights } = facetFitOf(shape, positions);
  const massPerArea = total / areas.reduce((sum, area) => sum + area);
  for (const [vertex, row] of weights.entries()) {
    for (let i = 0; i < count; i++) {
      for (let j = 0; j < count; j++) matrix[i * count + j] += massPerArea * areas[vertex] * (row[i] * row[j]);
    }
  }
  return matrix;
}

/**
 * The mass matrix acts alike on x, y and z. The rotating nodes divide the rotary inertia, ρh³/12 per area, equally and
 * have it about every axis. The matrix is therefore constant, and the gyroscopic term of Eq. 65 of Amaro Junior et al.
 * (2022) vanishes.
 */
export class Mass {
  /** The row sums give each node's mass, kg. */
  readonly nodal: Float64Array;
  /** This is the mass of the whole structure, kg. */
  readonly total: number;
  private readonly cellMasses: Float64Array[];
  private readonly cellInertias: number[];
  private readonly starts: Int32Array;
  private readonly columns: Int32Array;
  private readonly values: Float64Array;

  /** With `lumpedFor`, the mass is lumped where that transfer takes the fluid's loads. */
  constructor(body: Body, lumpedFor?: Transfer) {
    const { type, cells, elements, cellBlocks } = body;
    const count = nodeCountOf(type.shape);
    this.cellMasses = cells.map((cell, k) => {
      const mass = elements[k].mass ?? consistentMass(type.shape, cell);
      return lumpedFor ? lumped(type.shape, cell, mass, lumpedFor) : mass;
    });
    this.cellInertias = this.cellMasses.map(
      (mass, k) =>
        (mass.reduce((sum, m) => sum + m) * cells[k].thickness ** 2) / 12 / (type.rotatingNodes?.length || 1),
    );
    const rows = Array.from({ length: body.size / 3 }, () => new Map<number, number>());
    cellBlocks.forEach((blocks, cell) => {
      blocks.forEach((block, i) => {
        const add = (column: number, value: number): void => {
          rows[block].set(3 * column, (rows[block].get(3 * column) ?? 0) + value);
        };
        if (i >= count) add(block, this.cellInertias[cell]);
        else for (let j = 0; j < count; j++) add(blocks[j], this.cellMasses[cell][i * count + j]);
      });
    });
    this.starts = new Int32Array(rows.length + 1);
    for (let row = 0; row < rows.length; row++) this.starts[row + 1] = this.starts[row] + rows[row].size;
    this.columns = new Int32Array(this.starts[rows.length]);
    this.values = new Float64Array(this.starts[rows.length]);
    this.nodal = new Float64Array(body.nodeCount);
    rows.forEach((entries, row) => {
      this.columns.set([...entries.keys()], this.starts[row]);
      this.values.set([...entries.values()], this.starts[row]);
      if (row < body.nodeCount) for (const value of entries.values()) this.nodal[row] += value;
    });
    this.total = this.nodal.reduce((sum, nodeMass) => sum + nodeMass);
  }

  /** Fills `product` with M·x, and returns xᵀM·x. */
  multiply(x: Float64Array, product: Float64Array): number {
    const { starts, columns, values } = this;
    let square = 0;
    for (let row = 0; row + 1 < starts.length; row++) {
      let a = 0;
      let b = 0;
      let c = 0;
      for (let k = starts[row], end = starts[row + 1]; k < end; k++) {
        const column = columns[k];
        const value = values[k];
        a += value * x[column];
        b += value * x[column + 1];
        c += value * x[column + 2];
      }
      product[3 * row] = a;
      product[3 * row + 1] = b;
      product[3 * row + 2] = c;
      square += a * x[3 * row] + b * x[3 * row + 1] + c * x[3 * row + 2];
    }
    return square;
  }

  /** Adds `factor` × a cell's mass to its matrix of `size` rows. */
  addToCell(cell: number, factor: number, size: number, matrix: Float64Array): void {
    const mass = this.cellMasses[cell];
    const count = Math.sqrt(mass.length) | 0;
    for (let i = 0; i < count; i++) {
      for (let j = 0; j < count; j++) {
        for (let k = 0; k < 3; k++) matrix[(3 * i + k) * size + 3 * j + k] += factor * mass[i * count + j];
      }
    }
    for (let k = 3 * count; k < size; k++) matrix[k * size + k] += factor * this.cellInertias[cell];
  }
}

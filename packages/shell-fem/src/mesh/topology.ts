import type { Mesh } from '../types.ts';
import { keyOf, nodeCountOf, SHAPES } from './shapes.ts';

/** A face, an edge or an end of a cell, or a whole cell. */
export interface Patch {
  readonly cell: number;
  /** Indices into the cell's nodes. */
  readonly local: readonly number[];
  readonly nodes: readonly number[];
}

export function cellsOf({ cells, shape }: Mesh): Uint32Array[] {
  const count = nodeCountOf(shape);
  return Array.from({ length: cells.length / count }, (_, cell) => cells.subarray(cell * count, (cell + 1) * count));
}

export function wholeCells(mesh: Mesh): Patch[] {
  const local = SHAPES[mesh.shape].parents.map((_, node) => node);
  return cellsOf(mesh).map((nodes, cell) => ({ cell, local, nodes: [...nodes] }));
}

/** Returns each distinct side once, with the number of cells that have it. */
export function sidesOf(mesh: Mesh): (Patch & { shared: number })[] {
  const sides = new Map<string, Patch & { shared: number }>();
  cellsOf(mesh).forEach((cellNodes, cell) => {
    for (const local of SHAPES[mesh.shape].sides) {
      const nodes = local.map((node) => cellNodes[node]);
      const key = keyOf(nodes);
      const side = sides.get(key) ?? { cell, local, nodes, shared: 0 };
      side.shared++;
      sides.set(key, side);
    }
  });
  return [...sides.values()];
}

export const boundaryOf = (mesh: Mesh): Patch[] => sidesOf(mesh).filter(({ shared }) => shared === 1);

/** Returns the x, y, z entries of `nodes`, in turn. */
export function gatherPoints(points: ArrayLike<number>, nodes: ArrayLike<number>): Float64Array {
  const gathered = new Float64Array(3 * nodes.length);
  for (let k = 0; k < gathered.length; k++) gathered[k] = points[3 * nodes[Math.floor(k / 3)] + (k % 3)];
  return gathered;
}

export const describePoint = (point: readonly number[]): string =>
  `[${point.map((value) => Number(value.toPrecision(5))).join(', ')}]`;

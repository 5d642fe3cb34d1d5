import { add, cross, length, scale, type Vec3 } from '@hydroflex/geometry';
import { StructureSetupError } from '../errors.ts';
import type { Mesh } from '../types.ts';
import { withMiddleNodes } from './order.ts';

const MAX_CELLS = 500_000;

export interface Rectangle {
  readonly origin: Vec3;
  readonly u: Vec3;
  readonly v: Vec3;
  /** Along u, and along v. */
  readonly divisions: readonly [number, number];
}

/** Six-node triangles from three-node ones. Corners keep their indices, and each side gains one middle node. */
export function triangleMesh(corners: { readonly positions: Float64Array; readonly triangles: Uint32Array }): Mesh {
  return withMiddleNodes({ positions: corners.positions, shape: 'triangle3', cells: corners.triangles });
}

/** Two triangles per division, with the normal u × v. The diagonals alternate, so that the mesh favours no side. */
export function rectangleMesh({ origin, u, v, divisions }: Rectangle): Mesh {
  const [columns, rows] = divisions;
  if (!divisions.every((count) => Number.isInteger(count) && count >= 1)) {
    throw new StructureSetupError('mesh.rectangle.divisions', 'must be two whole numbers of 1 or more, such as [8, 8]');
  }
  if (2 * columns * rows > MAX_CELLS) {
    const problem = `gives ${2 * columns * rows} elements, and the limit is ${MAX_CELLS}; use fewer divisions`;
    throw new StructureSetupError('mesh.rectangle.divisions', problem);
  }
  if (!(length(cross(u, v)) > 1e-9 * length(u) * length(v))) {
    throw new StructureSetupError('mesh.rectangle', 'has no area; u and v must be neither zero nor parallel');
  }
  const positions: number[] = [];
  const triangles: number[] = [];
  for (let row = 0; row <= rows; row++) {
    for (let column = 0; column <= columns; column++) {
      positions.push(...add(origin, add(scale(u, column / columns), scale(v, row / rows))));
      if (row === rows || column === columns) continue;
      const a = row * (columns + 1) + column;
      const [b, c, d] = [a + 1, a + columns + 2, a + columns + 1];
      triangles.push(...((row + column) % 2 === 0 ? [a, b, c, a, c, d] : [a, b, d, b, c, d]));
    }
  }
  return triangleMesh({ positions: Float64Array.from(positions), triangles: Uint32Array.from(triangles) });
}

import { add, type Box, cross, length, type MeshFile, scale, type Vec3 } from '@hydroflex/geometry';
import { describeStrayCells } from '@hydroflex/geometry/mesh';
import { StructureSetupError } from '../errors.ts';
import type { Mesh } from '../types.ts';
import { inTriangles, withMiddleNodes } from './order.ts';
import { type CellShape, nodeCountOf, SHAPES } from './shapes.ts';
import { cellsOf } from './topology.ts';

/** The factors of a slender mesh of this size still fit in memory. */
const MAX_CELLS = { surface: 100_000, tetrahedra: 150_000, hexahedra: 25_000 };
/** Six tetrahedra around a hexahedron's diagonal. Equal hexahedra side by side get matching faces. */
const TETRAHEDRA = [0, 1, 2, 6, 0, 2, 3, 6, 0, 3, 7, 6, 0, 7, 4, 6, 0, 4, 5, 6, 0, 5, 1, 6];

function checkDivisions(
  option: string,
  divisions: readonly number[],
  count: number,
  cellsEach: number,
  limit: number,
): void {
  if (divisions.length !== count || !divisions.every((each) => Number.isInteger(each) && each >= 1)) {
    throw new StructureSetupError(
      option,
      `must be ${count} whole numbers of 1 or more, such as [${Array(count).fill(8).join(', ')}]`,
    );
  }
  const cells = divisions.reduce((product, each) => product * each, cellsEach);
  if (cells > limit)
    throw new StructureSetupError(option, `gives ${cells} elements, and the limit is ${limit}; use fewer divisions`);
}

/** A rectangle, or any parallelogram, that the edges `u` and `v` span from `origin`, m. */
export interface Rectangle {
  readonly origin: Vec3;
  readonly u: Vec3;
  readonly v: Vec3;
  /** These are the numbers of divisions along u and along v. */
  readonly divisions: readonly [number, number];
}

/** Makes six-node triangles from three-node ones. Corners keep their indices, and each side gains one middle node. */
export function triangleMesh(corners: { readonly positions: Float64Array; readonly triangles: Uint32Array }): Mesh {
  return withMiddleNodes({ positions: corners.positions, shape: 'triangle3', cells: corners.triangles });
}

/**
 * Meshes a rectangle with two triangles per division, whose normal is u × v. The diagonals alternate, so that the mesh
 * favours no side.
 */
export function rectangleMesh({ origin, u, v, divisions }: Rectangle): Mesh {
  const [columns, rows] = divisions;
  checkDivisions('mesh.rectangle.divisions', divisions, 2, 2, MAX_CELLS.surface);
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

/** Meshes a box with equal hexahedra, each of which may be split into six tetrahedra. */
export function boxMesh(
  { min, max, divisions }: Box & { readonly divisions: readonly [number, number, number] },
  cells: 'hexahedra' | 'tetrahedra' = 'hexahedra',
): Mesh {
  checkDivisions('mesh.box.divisions', divisions, 3, cells === 'hexahedra' ? 1 : 6, MAX_CELLS[cells]);
  if (!min.every((low, axis) => max[axis] > low)) {
    throw new StructureSetupError('mesh.box', 'has no volume; max must be above min on every axis');
  }
  const strides = [1, divisions[0] + 1, (divisions[0] + 1) * (divisions[1] + 1)];
  const positions: number[] = [];
  const nodes: number[] = [];
  for (let node = 0; node < strides[2] * (divisions[2] + 1); node++) {
    const index = strides.map((stride, axis) => Math.floor(node / stride) % (divisions[axis] + 1));
    positions.push(...index.map((step, axis) => min[axis] + ((max[axis] - min[axis]) * step) / divisions[axis]));
    if (index.some((step, axis) => step === divisions[axis])) continue;
    const corners = SHAPES.hexahedron8.natural.map((at) =>
      at.reduce((sum, step, axis) => sum + step * strides[axis], node),
    );
    nodes.push(...(cells === 'hexahedra' ? corners : TETRAHEDRA.map((k) => corners[k])));
  }
  return {
    positions: Float64Array.from(positions),
    shape: cells === 'hexahedra' ? 'hexahedron8' : 'tetra4',
    cells: Uint32Array.from(nodes),
  };
}

/** Lists the cells of each group of a file, and each of its other nodes as a point. */
function groupCellsOf({ positions, groups, groupCells }: MeshFile): Mesh['groupCells'] {
  const lists = Object.entries(groupCells ?? {}).map(([name, byShape]) => {
    const cells = (Object.entries(byShape) as [CellShape, Uint32Array][])
      .flatMap(([shape, cells]) => cellsOf({ positions, shape, cells }))
      .map((nodes) => [...nodes]);
    const inCells = new Set(cells.flat());
    return [name, [...cells, ...[...groups[name]].filter((node) => !inCells.has(node)).map((node) => [node])]];
  });
  return Object.fromEntries(lists);
}

function refuseStrayCells(file: MeshFile, dimension: number): void {
  const stray = describeStrayCells(file, dimension);
  if (!stray) return;
  const kind =
    dimension === 3
      ? 'solid elements alone; mesh those parts as volumes too'
      : 'surfaces alone; mesh those parts as surfaces too';
  throw new StructureSetupError(
    'mesh.file',
    `has ${stray}. This structure is made of ${kind}, or leave them out of the file`,
  );
}

/**
 * Returns the cells of the highest dimension in a mesh file, with lengths multiplied by `unit`. Throws
 * `StructureSetupError` if any other cell is not a face or an edge of those.
 */
export function meshOf(file: MeshFile, unit = 1): Mesh {
  const positions = file.positions.map((value) => value * unit);
  const found = Object.entries(file.cells).filter(([, cells]) => cells.length > 0) as [CellShape, Uint32Array][];
  const dimension = Math.max(...found.map(([shape]) => SHAPES[shape].dimension));
  if (dimension < 2)
    throw new StructureSetupError('mesh.file', 'has no surface or volume cells; in Gmsh, mesh with -2 or -3');
  let parts = found
    .filter(([shape]) => SHAPES[shape].dimension === dimension)
    .map(([shape, cells]): Mesh => ({ positions, shape, cells, groups: file.groups }));
  const names = parts.map(({ shape }) => shape).join(' and ');
  // Quadrilaterals come first, because splitting them moves their centres.
  parts.sort((a, b) => Number(SHAPES[a.shape].simplex) - Number(SHAPES[b.shape].simplex));
  if (parts.length > 1) parts = parts.map(inTriangles);
  const { shape } = parts[0];
  if (parts.some((part) => part.shape !== shape)) {
    throw new StructureSetupError('mesh.file', `mixes ${names} cells; mesh it with one kind, of one order`);
  }
  const count = parts.reduce((sum, { cells }) => sum + cells.length / nodeCountOf(shape), 0);
  const limit = MAX_CELLS[dimension === 2 ? 'surface' : SHAPES[shape].simplex ? 'tetrahedra' : 'hexahedra'];
  if (count > limit)
    throw new StructureSetupError('mesh.file', `has ${count} cells, and the limit is ${limit}; use a coarser mesh`);
  refuseStrayCells(file, dimension);
  const cells = Uint32Array.from(parts.flatMap((part) => [...part.cells]));
  return { ...parts[0], cells, groupCells: groupCellsOf(file) };
}

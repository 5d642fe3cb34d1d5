import { dot, pointAt } from '@hydroflex/geometry';
import { diagonalOf, midWidthOf } from '@hydroflex/geometry/mesh';
import { StructureSetupError } from '../errors.ts';
import type { Mesh } from '../types.ts';
import { metricAt, quadratureOf } from './interpolation.ts';
import { cornersOnly, inTriangles, withMiddleNodes, withoutLooseNodes } from './order.ts';
import { orientSolid, orientSurface } from './orient.ts';
import { type CellShape, nodeCountOf, SHAPES } from './shapes.ts';
import { sliceSolid, sliceSurface } from './slice.ts';
import { cellsOf, describePoint, gatherPoints } from './topology.ts';

function checkArrays({ positions, cells, shape }: Mesh): void {
  const refuse = (problem: string): never => {
    throw new StructureSetupError('mesh', problem);
  };
  if (!Object.hasOwn(SHAPES, shape)) refuse(`has cells of the unknown shape "${shape}"`);
  if (cells.length === 0) refuse('has no cells');
  if (cells.length % nodeCountOf(shape) !== 0) refuse(`needs ${nodeCountOf(shape)} nodes for each ${shape} cell`);
  if (cells.some((node) => 3 * node + 2 >= positions.length)) refuse('has a cell that names a node which is not there');
  if (!positions.every(Number.isFinite)) refuse('has a coordinate that is not a finite number');
}

function checkCells(mesh: Mesh): void {
  const { dimension } = SHAPES[mesh.shape];
  for (const nodes of cellsOf(mesh)) {
    const positions = gatherPoints(mesh.positions, nodes);
    const least = 1e-9 * diagonalOf(positions) ** dimension;
    const metrics = quadratureOf(mesh.shape, 3).map((point) => metricAt(point, positions));
    if (metrics.every(({ determinant, axes }) => determinant > least && dot(axes[2], metrics[0].axes[2]) > 0)) continue;
    const problem = `has a cell at ${describePoint(pointAt(positions, 0))} that is collapsed or folded over`;
    throw new StructureSetupError('mesh', `${problem}; mesh that part again, with smaller or better shaped cells`);
  }
}

/** Returns the mesh on which an element works: sliced in two dimensions, and of the element's order. */
export function prepareMesh(
  given: Mesh,
  { name, shape }: { readonly name: string; readonly shape: CellShape },
  dimensions: number,
  midWidth?: number,
): Mesh {
  checkArrays(given);
  const solid = SHAPES[shape].dimension === dimensions;
  const mismatch = (): StructureSetupError =>
    new StructureSetupError(
      'element',
      `${name} needs ${shape} cells, and the mesh has ${given.shape} cells; change one of them`,
    );
  let mesh = withoutLooseNodes(given);
  if (!solid && SHAPES[mesh.shape].dimension !== 2) throw mismatch();
  if (!solid) mesh = orientSurface(mesh);
  if (dimensions === 2) {
    const y = midWidth ?? midWidthOf(mesh.positions);
    mesh = solid ? sliceSolid(mesh, y) : sliceSurface(inTriangles(mesh), y);
  }
  if (SHAPES[shape].family[0] === 'triangle3') mesh = inTriangles(mesh);
  if (!SHAPES[shape].family.includes(mesh.shape)) throw mismatch();
  if (solid) mesh = orientSolid(mesh);
  if (mesh.shape !== shape) mesh = SHAPES[shape].order === 2 ? withMiddleNodes(mesh) : cornersOnly(mesh);
  checkCells(mesh);
  return mesh;
}

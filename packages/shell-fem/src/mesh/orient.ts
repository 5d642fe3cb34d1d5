import { oppositeEdges, sheetsOf } from '@hydroflex/geometry/mesh';
import type { Mesh } from '../types.ts';
import { metricAt, quadratureOf } from './interpolation.ts';
import { nodeCountOf, SHAPES } from './shapes.ts';
import { cellsOf, gatherPoints } from './topology.ts';

/** Reverses the winding of the cells for which `isReversed` holds. */
function mirrored(mesh: Mesh, isReversed: (nodes: Uint32Array, cell: number) => boolean): Mesh {
  const { natural } = SHAPES[mesh.shape];
  const image = natural.map(([a, b, ...rest]) => natural.findIndex((other) => `${other}` === `${[b, a, ...rest]}`));
  const cells = cellsOf(mesh).flatMap((nodes, cell) =>
    isReversed(nodes, cell) ? image.map((k) => nodes[k]) : [...nodes],
  );
  return { ...mesh, cells: Uint32Array.from(cells) };
}

/** Gives volume cells a positive volume, and the cells of a slice the normal +y, so that their sides face outwards. */
export const orientSolid = (mesh: Mesh): Mesh =>
  mirrored(mesh, (nodes) => {
    const { determinant, axes } = metricAt(quadratureOf(mesh.shape, 1)[0], gatherPoints(mesh.positions, nodes));
    return (SHAPES[mesh.shape].dimension === 3 ? determinant : axes[2][1]) < 0;
  });

/** Winds each sheet of a surface like its first cell, so that a pressure pushes one way and the top is one side. */
export function orientSurface(mesh: Mesh): Mesh {
  const { cornerCount } = SHAPES[mesh.shape];
  const nodeCount = nodeCountOf(mesh.shape);
  const corners = mesh.cells.filter((_, k) => k % nodeCount < cornerCount);
  const { signs } = sheetsOf(corners, oppositeEdges(corners, cornerCount), cornerCount);
  return mirrored(mesh, (_, cell) => signs[cell] < 0);
}

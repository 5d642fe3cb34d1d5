import type { Mesh } from '../types.ts';
import { metricAt, quadratureOf } from './interpolation.ts';
import { SHAPES } from './shapes.ts';
import { cellsOf, gatherPoints } from './topology.ts';

/** Turns over the cells for which `isReversed` holds. */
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
  const cells = cellsOf(mesh);
  const nodeCount = mesh.positions.length / 3;
  const edges = new Map<number, { cell: number; rising: boolean }[]>();
  const usesOf = cells.map((nodes, cell) =>
    SHAPES[mesh.shape].sides.map(([first, second]) => {
      const [a, b] = [nodes[first], nodes[second]];
      const key = Math.min(a, b) * nodeCount + Math.max(a, b);
      const uses = edges.get(key) ?? [];
      edges.set(key, uses);
      uses.push({ cell, rising: a < b });
      return uses;
    }),
  );
  const reversed: boolean[] = [];
  for (let seed = 0; seed < cells.length; seed++) {
    if (reversed[seed] !== undefined) continue;
    reversed[seed] = false;
    const reached = [seed];
    for (const cell of reached) {
      // A sheet ends where three or more cells meet.
      for (const [one, other] of usesOf[cell].filter(({ length }) => length === 2)) {
        const neighbour = one.cell === cell ? other.cell : one.cell;
        if (reversed[neighbour] !== undefined) continue;
        reversed[neighbour] = reversed[cell] !== (one.rising === other.rising);
        reached.push(neighbour);
      }
    }
  }
  return mirrored(mesh, (_, cell) => reversed[cell]);
}

import type { Mesh } from '../types.ts';
import { convertGroups, type NewNode, newNodesAmong } from './groups.ts';
import { blend } from './interpolation.ts';
import { nearestInCell } from './locate.ts';
import { keyOf, SHAPES } from './shapes.ts';
import { cellsOf, gatherPoints } from './topology.ts';

/** Corners keep their indices. A new node joins each group that holds the edge, face or cell whose middle it is. */
export function withMiddleNodes(mesh: Mesh): Mesh {
  if (SHAPES[mesh.shape].order === 2) return mesh;
  const shape = SHAPES[mesh.shape].family[1];
  const positions = Array.from(mesh.positions);
  const middles = new Map<string, NewNode>();
  const middleOf = (corners: number[]): number => {
    if (corners.length === 1) return corners[0];
    const key = keyOf(corners);
    if (!middles.has(key)) {
      middles.set(key, { index: positions.length / 3, between: corners });
      positions.push(...blend(Array(corners.length).fill(1 / corners.length), gatherPoints(positions, corners)));
    }
    return (middles.get(key) as NewNode).index;
  };
  const cells = cellsOf(mesh).flatMap((cell) => SHAPES[shape].parents.map((of) => middleOf(of.map((k) => cell[k]))));
  const middlesAmong = newNodesAmong(middles.values());
  return {
    positions: Float64Array.from(positions),
    shape,
    cells: Uint32Array.from(cells),
    ...convertGroups(mesh, (nodes) => [...nodes, ...middlesAmong(nodes)]),
  };
}

/** Drops the nodes that no cell uses; the rest keep their order. */
export function withoutLooseNodes(mesh: Mesh): Mesh {
  const used = Uint32Array.from(new Set(mesh.cells)).sort();
  if (3 * used.length === mesh.positions.length) return mesh;
  const renumbered = new Map(Array.from(used, (node, index) => [node, index]));
  return {
    positions: gatherPoints(mesh.positions, used),
    shape: mesh.shape,
    cells: mesh.cells.map((node) => renumbered.get(node) as number),
    ...convertGroups(mesh, (nodes) => nodes.flatMap((node) => renumbered.get(node) ?? [])),
  };
}

export function cornersOnly(mesh: Mesh): Mesh {
  const { cornerCount, family } = SHAPES[mesh.shape];
  const cells = Uint32Array.from(cellsOf(mesh).flatMap((cell) => [...cell.subarray(0, cornerCount)]));
  return withoutLooseNodes({ ...mesh, shape: family[0], cells });
}

/** Slides the centre of each nine-node quadrilateral to its diagonal's middle. Anywhere else, it stiffens the halves. */
function centredOnDiagonals(mesh: Mesh): Float64Array {
  const positions = mesh.positions.slice();
  for (const nodes of cellsOf(mesh)) {
    const points = gatherPoints(positions, nodes);
    positions.set(blend(nearestInCell('quad9', points, blend([1 / 2, 0, 1 / 2], points)), points), 3 * nodes[8]);
  }
  return positions;
}

/** Splits quadrilaterals in two, and leaves other cells as they are. */
export function inTriangles(mesh: Mesh): Mesh {
  if (mesh.shape !== 'quad4' && mesh.shape !== 'quad9') return mesh;
  const halves = mesh.shape === 'quad4' ? [0, 1, 2, 0, 2, 3] : [0, 1, 2, 4, 5, 8, 0, 2, 3, 8, 6, 7];
  const cells = Uint32Array.from(cellsOf(mesh).flatMap((nodes) => halves.map((k) => nodes[k])));
  if (mesh.shape === 'quad4') return { ...mesh, shape: 'triangle3', cells };
  return { ...mesh, shape: 'triangle6', cells, positions: centredOnDiagonals(mesh) };
}

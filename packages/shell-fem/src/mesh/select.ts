import { boundsOf } from '@hydroflex/geometry';
import { diagonalOf } from '@hydroflex/geometry/mesh';
import { StructureSetupError } from '../errors.ts';
import type { Mesh, Where } from '../types.ts';
import { cellsOfGroup, withinCells } from './groups.ts';
import { boundaryOf, describePoint } from './topology.ts';

/** Tells whether a selection is by y alone, which has no meaning in an x–z slice. */
export const isAcrossWidth = (where: Where): boolean =>
  typeof where === 'object' && 'y' in where && where.x === undefined && where.z === undefined;

function matching(mesh: Mesh, where: Where, dimensions: number, option: string): number[] {
  if (where === 'boundary') return boundaryOf(mesh).flatMap(({ nodes }) => nodes);
  if ('group' in where) {
    const groups = mesh.groups ?? {};
    if (Object.hasOwn(groups, where.group)) return [...groups[where.group]];
    const names = Object.keys(groups).join(', ');
    const remedy = names ? `its groups are ${names}` : 'it has none, so select by coordinates';
    throw new StructureSetupError(option, `the mesh has no group "${where.group}"; ${remedy}`);
  }
  const wanted = [where.x, dimensions === 2 && !isAcrossWidth(where) ? undefined : where.y, where.z];
  if (wanted.every((value) => value === undefined)) throw new StructureSetupError(option, 'needs an x, a y or a z');
  const tolerance = 1e-6 * diagonalOf(mesh.positions);
  return Array.from({ length: mesh.positions.length / 3 }, (_, node) => node).filter((node) =>
    wanted.every(
      (value, axis) => value === undefined || Math.abs(mesh.positions[3 * node + axis] - value) <= tolerance,
    ),
  );
}

/** Returns the nodes that `where` names; there is at least one. In two dimensions y is not compared. */
export function selectNodes(mesh: Mesh, where: Where, dimensions: number, option: string): Set<number> {
  const nodes = new Set(matching(mesh, where, dimensions, option));
  if (nodes.size > 0) return nodes;
  if (where === 'boundary') throw new StructureSetupError(option, 'selects no node: the surface is closed');
  const { min, max } = boundsOf(mesh.positions);
  throw new StructureSetupError(
    option,
    `selects no node; the mesh spans ${describePoint(min)} to ${describePoint(max)}`,
  );
}

/** A region of a mesh, which may be made of points, edges, faces or cells. */
export interface Selection {
  readonly nodes: ReadonlySet<number>;
  /** Tells whether the edge, face or cell with these nodes is in the region. Its nodes may be, while it is not. */
  holds(nodes: readonly number[]): boolean;
}

export function selectRegion(mesh: Mesh, where: Where, dimensions: number, option: string): Selection {
  const nodes = selectNodes(mesh, where, dimensions, option);
  if (where === 'boundary') return { nodes, holds: withinCells(boundaryOf(mesh).map((side) => side.nodes)) };
  const cells = 'group' in where && cellsOfGroup(mesh, where.group);
  return { nodes, holds: cells ? withinCells(cells) : (piece) => piece.every((node) => nodes.has(node)) };
}

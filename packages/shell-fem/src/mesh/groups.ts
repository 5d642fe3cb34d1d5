import type { Mesh } from '../types.ts';

/** Cells of any dimension, each as a list of its nodes. */
export type NodeLists = readonly (readonly number[])[];

/** Returns a test of whether a cell, a face or an edge, given by its nodes, is part of one of `cells`. */
export function withinCells(cells: NodeLists): (nodes: readonly number[]) => boolean {
  const around = new Map<number, (readonly number[])[]>();
  for (const cell of cells) for (const node of cell) if (!around.get(node)?.push(cell)) around.set(node, [cell]);
  return (nodes) => around.get(nodes[0])?.some((cell) => nodes.every((node) => cell.includes(node))) ?? false;
}

export const cellsOfGroup = ({ groupCells = {} }: Mesh, name: string): NodeLists | undefined =>
  Object.hasOwn(groupCells, name) ? groupCells[name] : undefined;

/** A node of a new mesh lies between some nodes of the old one. */
export interface NewNode {
  readonly index: number;
  readonly between: readonly number[];
}

/** Returns a function that lists the new nodes that lie wholly among some old ones. */
export function newNodesAmong(all: Iterable<NewNode>): (nodes: readonly number[]) => number[] {
  const byFirst = new Map<number, NewNode[]>();
  for (const each of all) if (!byFirst.get(each.between[0])?.push(each)) byFirst.set(each.between[0], [each]);
  return (nodes) => {
    const members = new Set(nodes);
    const near = nodes.flatMap((node) => byFirst.get(node) ?? []);
    return near.filter(({ between }) => between.every((node) => members.has(node))).map(({ index }) => index);
  };
}

/** Returns the groups of a mesh that is made from this one. `convert` gives the new nodes of a group or of its cell. */
export function convertGroups(
  mesh: Mesh,
  convert: (nodes: readonly number[]) => number[],
): Pick<Mesh, 'groups' | 'groupCells'> {
  const groupCells = Object.entries(mesh.groupCells ?? {}).map(([name, cells]): [string, NodeLists] => [
    name,
    cells.map(convert).filter((nodes) => nodes.length > 0),
  ]);
  const groups = Object.entries(mesh.groups ?? {}).map(([name, nodes]) => {
    const parts = cellsOfGroup(mesh, name) ?? [[...nodes]];
    return [name, Uint32Array.from(new Set(parts.flatMap(convert)))];
  });
  return { groups: Object.fromEntries(groups), groupCells: Object.fromEntries(groupCells) };
}

import type { Surface } from '../surface.ts';
import type { MeshFile } from './mesh-file.ts';
import { byShape } from './shapes.ts';

/** Returns the positions that `lists` use, in their old order, and each node's new index or -1. */
function usedNodes(all: Float64Array, lists: readonly Uint32Array[]): { positions: Float64Array; index: Int32Array } {
  const index = new Int32Array(all.length / 3).fill(-1);
  for (const nodes of lists) for (let k = 0; k < nodes.length; k++) index[nodes[k]] = 0;
  let count = 0;
  for (let node = 0; node < index.length; node++) if (index[node] === 0) index[node] = count++;
  const positions = new Float64Array(3 * count);
  for (let node = 0; node < index.length; node++) {
    if (index[node] >= 0) for (let axis = 0; axis < 3; axis++) positions[3 * index[node] + axis] = all[3 * node + axis];
  }
  return { positions, index };
}

/** Returns the surface without its unused vertices. */
export function compactSurface(surface: Surface): Surface {
  const { positions, index } = usedNodes(surface.positions, [surface.triangles]);
  return { positions, triangles: surface.triangles.map((node) => index[node]) };
}

/** Returns the mesh without unused nodes or empty lists of cells, and with each group as a sorted set. */
export function compactMesh(mesh: MeshFile): MeshFile {
  const { positions, index } = usedNodes(mesh.positions, Object.values(mesh.cells));
  const renumbered = (cells: MeshFile['cells'] = {}): MeshFile['cells'] =>
    Object.fromEntries(
      byShape(cells)
        .filter(([, nodes]) => nodes.length > 0)
        .map(([shape, nodes]) => [shape, nodes.map((node) => index[node])]),
    );
  // With no prototype, a group may have any name, and no name finds what is not a group.
  const groups: Record<string, Uint32Array> = Object.create(null);
  const groupCells: Record<string, MeshFile['cells']> = Object.create(null);
  const lastGroup = new Int32Array(positions.length / 3).fill(-1);
  for (const [group, [name, nodes]] of Object.entries(mesh.groups).entries()) {
    const members: number[] = [];
    for (let k = 0; k < nodes.length; k++) {
      const node = index[nodes[k]];
      if (node < 0 || lastGroup[node] === group) continue;
      lastGroup[node] = group;
      members.push(node);
    }
    if (members.length === 0) continue;
    groups[name] = new Uint32Array(members).sort();
    groupCells[name] = renumbered(mesh.groupCells?.[name]);
  }
  return { positions, cells: renumbered(mesh.cells), groups, groupCells };
}

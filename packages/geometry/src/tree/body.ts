// Writes surfaces into the memory of the kernels. It is shared with the fluid, and is no part of the public interface.
import { Body, TreeNode } from '../../kernels/layout.ts';
import { IDENTITY_POSE, type Pose } from '../pose.ts';
import type { Surface } from '../surface.ts';
import { nodeCountOf, treeTopology } from './topology.ts';

export { Body } from '../../kernels/layout.ts';

/** One memory, as each kind of 32-bit number. An index is an address over 4. */
export interface MemoryViews {
  readonly reals: Float32Array;
  readonly words: Uint32Array;
}

export const viewsOf = ({ buffer }: WebAssembly.Memory): MemoryViews => ({
  reals: new Float32Array(buffer),
  words: new Uint32Array(buffer),
});

export const compileKernels = (base64: string): WebAssembly.Module =>
  new WebAssembly.Module(Buffer.from(base64, 'base64'));

/** Bytes that `writeBody` fills from `arrays` on. */
export function bodyArrayBytes({ positions, triangles }: Surface): number {
  const count = triangles.length / 3;
  return (16 * positions.length) / 3 + 32 * count + TreeNode.Size * nodeCountOf(count);
}

/** Writes x, y, z triples as the kernels' vectors of four. */
export function writeVectors({ reals }: MemoryViews, address: number, triples: ArrayLike<number>): void {
  for (let k = 0, at = address / 4; k < triples.length; k += 3, at += 4) {
    reals[at] = triples[k];
    reals[at + 1] = triples[k + 1];
    reals[at + 2] = triples[k + 2];
  }
}

/** The columns and then the translation. */
export const affineOf = ({ rotation: [x, y, z], translation }: Pose): number[] => [
  x[0],
  y[0],
  z[0],
  x[1],
  y[1],
  z[1],
  x[2],
  y[2],
  z[2],
  ...translation,
];

/** Writes a rigid body at rest. The kernels `updateNormals` and `refit` complete it. */
export function writeBody(views: MemoryViews, body: number, arrays: number, surface: Surface): void {
  const { words } = views;
  const count = surface.triangles.length / 3;
  const facetsAt = arrays + (16 * surface.positions.length) / 3;
  const nodesAt = facetsAt + 32 * count;
  const { skips, facets } = treeTopology(surface);
  const fields: [Body, number][] = [
    [Body.Vertices, arrays],
    [Body.NextVertices, arrays],
    [Body.Facets, facetsAt],
    [Body.Normals, facetsAt + 16 * count],
    [Body.Nodes, nodesAt],
    [Body.FacetCount, count],
    [Body.NodeCount, skips.length],
  ];
  for (const [field, value] of fields) words[(body + field) / 4] = value;
  writeVectors(views, body + Body.Pose, affineOf(IDENTITY_POSE));
  writeVectors(views, body + Body.NextPose, affineOf(IDENTITY_POSE));
  writeVectors(views, arrays, surface.positions);
  for (let k = 0; k < 3 * count; k++) words[facetsAt / 4 + k + Math.floor(k / 3)] = surface.triangles[k];
  for (let node = 0; node < skips.length; node++) {
    words[(nodesAt + node * TreeNode.Size + TreeNode.Skip) / 4] = skips[node];
    words[(nodesAt + node * TreeNode.Size + TreeNode.Facet) / 4] = facets[node];
  }
}

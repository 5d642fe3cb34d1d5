import type { Surface } from '../surface.ts';
import { compactSurface } from './compact.ts';
import { checkLimit } from './limits.ts';
import { List } from './list.ts';
import type { CellShape, MeshFile } from './mesh-file.ts';
import { WHOLE_FILE } from './place.ts';
import { triangulate } from './polygon.ts';
import { byShape, SHAPES } from './shapes.ts';
import { firstTwins } from './twins.ts';

/** This value stands in for the fourth corner of a triangle. */
const NO_NODE = 2 ** 32 - 1;

/** The same face of every cell of one shape. A surface cell is its own face. */
interface Faces {
  readonly shape: CellShape;
  readonly ofVolume: boolean;
  readonly count: number;
  node(cell: number, k: number): number;
}

/** Lists the faces of all cells, those of volume cells first. */
function facesOf(mesh: MeshFile): Faces[] {
  const all = byShape(mesh.cells).flatMap(([shape, cells]): Faces[] => {
    const { nodes: width, faces, triangles } = SHAPES[shape];
    const count = cells.length / width;
    if (triangles) return [{ shape, ofVolume: false, count, node: (cell, k) => cells[width * cell + k] }];
    if (!faces) return [];
    return faces.nodes.map((local) => ({
      shape: faces.shape,
      ofVolume: true,
      count,
      node: (cell, k) => cells[width * cell + local[k]],
    }));
  });
  return all.sort((a, b) => Number(b.ofVolume) - Number(a.ofVolume));
}

/** Marks each face that two volume cells share, and each surface cell that repeats the face of a volume cell. */
function hiddenFaces(all: readonly Faces[]): Uint8Array {
  const hidden = new Uint8Array(all.reduce((sum, { count }) => sum + count, 0));
  const volumeFaces = all.reduce((sum, { count, ofVolume }) => sum + (ofVolume ? count : 0), 0);
  if (volumeFaces === 0) return hidden;
  const rows = new Uint32Array(4 * hidden.length).fill(NO_NODE);
  let row = 0;
  for (const { shape, count, node } of all) {
    const { corners } = SHAPES[shape];
    for (let cell = 0; cell < count; cell++, row++) for (let k = 0; k < corners; k++) rows[4 * row + k] = node(cell, k);
  }
  firstTwins(rows, 4).forEach((twin, face) => {
    if (twin === face || twin >= volumeFaces) return;
    hidden[face] = 1;
    if (face < volumeFaces) hidden[twin] = 1;
  });
  return hidden;
}

/** Returns the boundary of the volume cells, and the surface cells that stand free of them, as flat triangles. */
export function surfaceOf(mesh: MeshFile): Surface {
  const all = facesOf(mesh);
  const hidden = hiddenFaces(all);
  let [face, total] = [0, 0];
  for (const { shape, count } of all) {
    const each = (SHAPES[shape].triangles ?? []).length / 3;
    for (let cell = 0; cell < count; cell++) if (!hidden[face++]) total += each;
  }
  checkLimit(total, 'triangles', WHOLE_FILE);
  const triangles = new List(Uint32Array);
  triangles.reserve(3 * total);
  face = 0;
  for (const { shape, count, node } of all) {
    for (let cell = 0; cell < count; cell++) {
      if (hidden[face++]) continue;
      const quadrangle =
        shape === 'quad4' &&
        triangulate(
          [0, 1, 2, 3].map((k) => node(cell, k)),
          mesh.positions,
        );
      if (quadrangle) for (const corner of quadrangle) triangles.push(corner);
      else for (const k of SHAPES[shape].triangles ?? []) triangles.push(node(cell, k));
    }
  }
  return compactSurface({ positions: mesh.positions, triangles: triangles.values() });
}

import { pointAt } from '../vector.ts';
import type { CellShape, MeshFile } from './mesh-file.ts';
import { byShape, SHAPES } from './shapes.ts';

const dimensionOf = (shape: CellShape): number => (SHAPES[shape].faces ? 3 : SHAPES[shape].triangles ? 2 : 1);

/** Yields the corners of each cell whose dimension is wanted. */
function* cornersOf({ cells }: MeshFile, isWanted: (dimension: number) => boolean): Generator<Uint32Array> {
  for (const [shape, nodes] of byShape(cells)) {
    if (!isWanted(dimensionOf(shape))) continue;
    const { nodes: width, corners } = SHAPES[shape];
    for (let at = 0; at < nodes.length; at += width) yield nodes.subarray(at, at + corners);
  }
}

/**
 * Describes the cells that would be lost if only those of `dimension` or more were used, and returns undefined if there
 * are none. A face or an edge of a cell that is used is not lost: Gmsh writes such cells for its groups.
 */
export function describeStrayCells(mesh: MeshFile, dimension: number): string | undefined {
  const byFirstCorner = new Map<number, Uint32Array[]>();
  for (const corners of cornersOf(mesh, (own) => own < dimension)) {
    if (!byFirstCorner.get(corners[0])?.push(corners)) byFirstCorner.set(corners[0], [corners]);
  }
  if (byFirstCorner.size === 0) return undefined;
  for (const used of cornersOf(mesh, (own) => own >= dimension)) {
    for (const node of used) {
      const left = byFirstCorner.get(node)?.filter((corners) => !corners.every((corner) => used.includes(corner)));
      if (left) byFirstCorner.set(node, left);
    }
  }
  const all = [...byFirstCorner.values()].flat();
  if (all.length === 0) return undefined;
  const surfaces = all.filter((corners) => corners.length > 2);
  const [stray, kind, part] = surfaces.length > 0 ? [surfaces, 'surface', 'face'] : [all, 'line', 'edge'];
  const place = pointAt(mesh.positions, stray[0][0]).map((value) => Number(value.toPrecision(5)));
  const count = stray.length === 1 ? `a ${kind} cell that is` : `${stray.length} ${kind} cells that are`;
  return `${count} no ${part} of a ${dimension === 3 ? 'volume' : 'surface'} cell, as at [${place.join(', ')}]`;
}

import { add, boundsOf, cross, dot, length, pointAt, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import { cutPolygon, diagonalOf, type EdgeCut, normalOf } from '@hydroflex/geometry/mesh';
import { Y_UP_REMEDY } from '@hydroflex/geometry/transform';
import { StructureSetupError } from '../errors.ts';
import type { Mesh } from '../types.ts';
import { convertGroups, newNodesAmong } from './groups.ts';
import { nodalWeights } from './interpolation.ts';
import { cornersOnly, withoutLooseNodes } from './order.ts';
import { type CellShape, keyOf, SHAPES } from './shapes.ts';
import { boundaryOf, cellsOf, gatherPoints } from './topology.ts';

/** A cut within this fraction of an edge from a node is moved to the node, so that no element is a sliver. */
const SNAP = 0.1;

/**
 * Returns the lines in which the plane at `y` cuts a surface. Each runs so that tangent × y is the surface's normal.
 */
export function sliceSurface(surface: Mesh, y: number): Mesh {
  const mesh = cornersOnly(surface);
  const { min, max } = boundsOf(mesh.positions);
  const margin = 1e-6 * diagonalOf(mesh.positions);
  if (y < min[1] - margin || y > max[1] + margin || max[1] - min[1] < 2 * margin) {
    const problem = `spans y = ${min[1]} to ${max[1]}, so the slice at y = ${y} does not cut across it`;
    throw new StructureSetupError('mesh', `${problem}; move the mesh, or use three dimensions; ${Y_UP_REMEDY}`);
  }
  const level = Math.min(Math.max(y, min[1] + margin), max[1] - margin);
  const point = (node: number): Vec3 => pointAt(mesh.positions, node);
  const cuts = new Map<string, { index: number; between: number[]; at: Vec3 }>();
  const yOf = (node: number): number => mesh.positions[3 * node + 1];
  const snapped = ({ low, high, fraction: exact }: EdgeCut): { index: number; at: Vec3 } => {
    const fraction = exact < SNAP ? 0 : exact > 1 - SNAP ? 1 : exact;
    const between = fraction === 0 ? [low] : fraction === 1 ? [high] : [low, high];
    const [x, , z] = add(scale(point(low), 1 - fraction), scale(point(high), fraction));
    const cut = cuts.get(keyOf(between)) ?? { index: cuts.size, between, at: [x, y, z] };
    cuts.set(keyOf(between), cut);
    return cut;
  };
  const lines = new Map<string, number[]>();
  for (const cell of cellsOf(mesh)) {
    const ends = cutPolygon(cell, yOf, level, 'high').map(snapped);
    if (ends.length < 2 || ends[0] === ends[1]) continue;
    const tangent = subtract(ends[1].at, ends[0].at);
    if (length(tangent) < margin) {
      // Two cuts that differ in y alone are one node of the slice.
      const [kept, dropped] = [ends[0].index, ends[1].index];
      for (const cut of cuts.values()) if (cut.index === dropped) cut.index = kept;
      for (const line of lines.values()) if (line.includes(dropped)) line[line.indexOf(dropped)] = kept;
      continue;
    }
    const normal = normalOf([point(cell[0]), point(cell[1]), point(cell[2])]);
    if (dot(cross(tangent, [0, 1, 0]), normal) < 0) ends.reverse();
    const line = [ends[0].index, ends[1].index];
    lines.set(keyOf(line), line);
  }
  return withoutLooseNodes({
    positions: Float64Array.from([...cuts.values()].flatMap(({ at }) => at)),
    shape: 'line2',
    cells: Uint32Array.from([...lines.values()].flat()),
    ...convertGroups(mesh, newNodesAmong(cuts.values())),
  });
}

/**
 * Returns the section of a solid that is the same at every y: its faces at the least y, moved to `y`. A flat mesh is
 * its own section.
 */
export function sliceSolid(mesh: Mesh, y: number): Mesh {
  const { min, max } = boundsOf(mesh.positions);
  const width = max[1] - min[1];
  const tolerance = 1e-6 * diagonalOf(mesh.positions);
  const measure = (of: Mesh): number =>
    cellsOf(of).reduce(
      (sum, nodes) => sum + Math.abs(nodalWeights(of.shape, gatherPoints(of.positions, nodes)).reduce((a, b) => a + b)),
      0,
    );
  let section = mesh;
  let fits = width <= tolerance;
  if (SHAPES[mesh.shape].dimension === 3) {
    const faces = boundaryOf(mesh).filter(({ nodes }) =>
      nodes.every((node) => mesh.positions[3 * node + 1] - min[1] <= tolerance),
    );
    section = {
      ...mesh,
      shape: SHAPES[mesh.shape].sideShape as CellShape,
      cells: Uint32Array.from(faces.flatMap(({ nodes }) => nodes)),
    };
    fits = Math.abs((measure(section) * width) / measure(mesh) - 1) < 0.02;
  }
  if (!fits) {
    const problem =
      'in two dimensions a solid must have the same section at every y, or be a flat mesh in an x–z plane';
    throw new StructureSetupError('mesh', `${problem}; ${Y_UP_REMEDY}`);
  }
  return withoutLooseNodes({ ...section, positions: section.positions.map((value, k) => (k % 3 === 1 ? y : value)) });
}

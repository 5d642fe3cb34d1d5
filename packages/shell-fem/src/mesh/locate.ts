import { boundsOf, dot, length, perAxis, subtract, type Vec3 } from '@hydroflex/geometry';
import { diagonalOf } from '@hydroflex/geometry/mesh';
import type { Mesh } from '../types.ts';
import { basisAt, blend } from './interpolation.ts';
import { type CellShape, SHAPES } from './shapes.ts';
import { cellsOf, gatherPoints } from './topology.ts';

/** A point of the material is a weighted sum of nodes. */
export interface MaterialPoint {
  readonly nodes: Uint32Array;
  readonly weights: readonly number[];
}

/**
 * Returns the shape functions at the point of a curved cell that is nearest `target`. It uses coordinate descent along
 * the directions of the cell's edges, and never leaves the cell.
 */
export function nearestInCell(shape: CellShape, positions: Float64Array, target: Vec3): readonly number[] {
  const { dimension, simplex } = SHAPES[shape];
  let at: number[] = Array(dimension).fill(simplex ? 1 / (dimension + 1) : 0.5);
  const directions = at.map((_, axis) => at.map((_, k): number => (k === axis ? 1 : 0)));
  for (let a = 0; simplex && a < dimension; a++) {
    for (let b = 0; b < a; b++) directions.push(directions[a].map((value, k) => value - directions[b][k]));
  }
  for (let sweep = 0, moved = 1; sweep < 200 && moved > 1e-13; sweep++) {
    moved = 0;
    for (const direction of directions) {
      const { values, slopes } = basisAt(shape, at);
      const tangent = blend(
        direction,
        slopes.flatMap((slope) => blend(slope, positions)),
      );
      const falling = direction.indexOf(-1);
      const own = at[direction.indexOf(1)];
      const room = falling >= 0 ? at[falling] : 1 - (simplex ? at.reduce((sum, value) => sum + value) : own);
      const wanted = dot(subtract(target, blend(values, positions)), tangent) / dot(tangent, tangent);
      const step = Math.min(Math.max(wanted, -own), room);
      at = at.map((value, k) => value + step * direction[k]);
      moved += Math.abs(step);
    }
  }
  return basisAt(shape, at).values;
}

export function nearestMaterialPoint(mesh: Mesh, target: Vec3): MaterialPoint {
  const candidates = cellsOf(mesh).map((nodes) => {
    const positions = gatherPoints(mesh.positions, nodes);
    const { min, max } = boundsOf(positions);
    const gap = length(perAxis((axis) => Math.max(min[axis] - target[axis], target[axis] - max[axis], 0)));
    return { nodes, positions, gap };
  });
  const slack = 1e-12 * diagonalOf(mesh.positions);
  let best = { distance: Infinity, nodes: candidates[0].nodes, weights: [] as readonly number[] };
  for (const { nodes, positions, gap } of candidates.sort((a, b) => a.gap - b.gap)) {
    if (gap >= best.distance - slack) break;
    const weights = nearestInCell(mesh.shape, positions, target);
    const distance = length(subtract(blend(weights, positions), target));
    if (distance < best.distance) best = { distance, nodes, weights };
  }
  return best;
}

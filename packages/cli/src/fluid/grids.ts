import type { Fluid, Wall } from '@hydroflex/fluid-mps';
import { place, pointAt } from '@hydroflex/geometry';
import { CELL_TYPES, type Grid } from '../output/grid.ts';

export function particleGrid(fluid: Fluid): Grid {
  const { position, ...pointData } = fluid.particles();
  return {
    points: position,
    cellType: CELL_TYPES.polyVertex,
    nodesPerCell: pointData.id.length,
    cells: pointData.id.map((_, index) => index),
    pointData,
  };
}

export function wallGrid({ surface, motion }: Wall, time: number): Grid {
  const points = surface.positions.slice();
  const pose = motion?.(time);
  for (let index = 0; pose && 3 * index < points.length; index++)
    points.set(place(pose, pointAt(points, index)), 3 * index);
  return { points, cellType: CELL_TYPES.triangle, nodesPerCell: 3, cells: surface.triangles, pointData: {} };
}

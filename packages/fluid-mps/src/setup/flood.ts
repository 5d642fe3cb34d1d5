// Finds the cells that water reaches from a point without crossing a wall.
import { add, type Box, length, perAxis, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import { Y_UP_REMEDY } from '@hydroflex/geometry/transform';
import { FluidSetupError } from '../errors.ts';
import type { Flood } from '../types.ts';
import { ESTIMATE_ERROR } from './census.ts';
import { type CellSet, refuseFlood, spread } from './flood-front.ts';
import { missedGapOf } from './flood-gaps.ts';
import { latticeOf, type Resolution, refuseCount } from './lattice.ts';
import { MAX_PARTICLES } from './limits.ts';
import { boxAround, firstWall, type Obstacle } from './obstacles.ts';
import { describePoint } from './solids.ts';

export interface Flooded {
  readonly bounds: Box;
  readonly cells: CellSet;
  /** Returns a place where the water stopped at a narrow gap. */
  missedGap(): Vec3 | undefined;
}

const unit = (axis: number, sign: number): Vec3 => perAxis((k) => (k === axis ? sign : 0));

/** Floods twice: once to find how far the water goes, and again on a lattice that fits between those walls. */
function floodToFit(
  { from, level }: Flood,
  obstacles: readonly Obstacle[],
  resolution: Resolution,
  option: string,
): Flooded {
  const { spacing, midWidth } = resolution;
  const start: Vec3 = [from[0], midWidth ?? from[1], from[2]];
  if (!(start[2] <= level)) throw new FluidSetupError(option, 'starts above its level; put `from` under water');
  const walls = boxAround(obstacles.map(({ bounds }) => bounds));
  const axes = midWidth === undefined ? [0, 1, 2] : [0, 2];
  if (axes.some((axis) => !(start[axis] >= walls.min[axis] && start[axis] <= walls.max[axis]))) {
    throw new FluidSetupError(
      option,
      `starts at ${describePoint(start)}, outside all the walls; put \`from\` inside the tank, or check the tank's unit; ${Y_UP_REMEDY}`,
    );
  }
  const margin = scale([1, 1, 1], 2 * spacing);
  const search = latticeOf(
    { min: subtract(walls.min, margin), max: [walls.max[0] + margin[0], walls.max[1] + margin[1], level] },
    resolution,
  );
  if (search.cellCount > 100 * MAX_PARTICLES) refuseCount(search.cellCount, spacing);
  const [min, max] = [[...start], [start[0], start[1], level]];
  const searchShore: Vec3[] = [];
  function stretchBounds(point: Vec3): void {
    searchShore.push(point);
    for (const axis of axes) {
      if (point[axis] < walls.min[axis] || (axis < 2 && point[axis] > walls.max[axis])) {
        const problem = `runs out of the walls, and reaches ${describePoint(point)}; close the gap, or lower the level`;
        throw new FluidSetupError(option, `${problem}, which is a height in z; ${Y_UP_REMEDY}`);
      }
      for (const [sign, ends] of [
        [-1, min],
        [1, max],
      ] as const) {
        if ((axis === 2 && sign > 0) || sign * (point[axis] - ends[axis]) < -spacing) continue;
        const ray = scale(unit(axis, sign), 1.5 * spacing);
        const fraction = firstWall(obstacles, point, add(point, ray));
        const end = point[axis] + (fraction <= 1 ? sign * fraction * length(ray) : 0);
        if (sign * (end - ends[axis]) > 0) ends[axis] = end;
      }
    }
  }
  const found = spread(search, start, obstacles, resolution, { visit: stretchBounds });
  const bounds = { min: perAxis((axis) => min[axis]), max: perAxis((axis) => max[axis]) };
  const [lattice, shore] = [latticeOf(bounds, resolution), [] as Vec3[]];
  const cells = spread(lattice, start, obstacles, resolution, { visit: (point) => shore.push(point) });
  const missedGap = (): Vec3 | undefined =>
    missedGapOf(search, found, searchShore, obstacles, resolution) ??
    missedGapOf(lattice, cells, shore, obstacles, resolution);
  return { bounds, cells, missedGap };
}

/** Two trial floods have about these numbers of cells in the box around the walls. */
const TRIAL_CELLS = [10_000, 80_000];

/** Refuses a flood that coarse trials show to be too large, by more than they differ from each other. */
function refuseByTrial(given: Flood, obstacles: readonly Obstacle[], resolution: Resolution, option: string): void {
  const { min, max } = boxAround(obstacles.map(({ bounds }) => bounds));
  const { cellCount } = latticeOf({ min, max: [max[0], max[1], given.level] }, resolution);
  if (!(cellCount > MAX_PARTICLES && cellCount < Infinity)) return;
  const dimensions = resolution.midWidth === undefined ? 3 : 2;
  const [coarse, fine] = TRIAL_CELLS.map((count) => {
    const trial = { ...resolution, spacing: resolution.spacing * (cellCount / count) ** (1 / dimensions) };
    try {
      const { bounds, cells } = floodToFit(given, obstacles, trial, option);
      return (cells.size * latticeOf(bounds, trial).cellVolume) / resolution.spacing ** dimensions;
    } catch (error) {
      // The flood itself will meet this fault, and place it more exactly.
      if (error instanceof FluidSetupError) return 0;
      throw error;
    }
  });
  if (fine - Math.abs(fine - coarse) > (1 + ESTIMATE_ERROR) * MAX_PARTICLES) refuseFlood(resolution.spacing);
}

export function flood(given: Flood, obstacles: readonly Obstacle[], resolution: Resolution, option: string): Flooded {
  refuseByTrial(given, obstacles, resolution, option);
  return floodToFit(given, obstacles, resolution, option);
}

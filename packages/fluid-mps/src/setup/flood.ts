// Finds the cells that water reaches from a point without crossing a wall.
import { add, type Box, length, perAxis, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import { FluidSetupError } from '../errors.ts';
import type { Flood } from '../types.ts';
import { type Lattice, latticeOf, type Resolution, refuseCount } from './lattice.ts';
import { MAX_PARTICLES } from './limits.ts';
import { boxAround, firstWall, type Obstacle, offWalls } from './obstacles.ts';

export interface Flooded {
  readonly bounds: Box;
  readonly cells: ReadonlySet<number>;
}

const text = (point: Vec3): string => `[${point.map((value) => Number(value.toPrecision(4))).join(', ')}]`;
const unit = (axis: number, sign: number): Vec3 => perAxis((k) => (k === axis ? sign : 0));

function spread(
  lattice: Lattice,
  start: Vec3,
  obstacles: readonly Obstacle[],
  resolution: Resolution,
  visit?: (point: Vec3) => void,
): Set<number> {
  const flat = resolution.midWidth !== undefined;
  const placeOf = (cell: number): Vec3 => offWalls(obstacles, lattice.centre(cell), resolution.spacing, flat);
  const [nx, ny] = lattice.counts;
  const strides = [1, nx, nx * ny];
  const cells = new Set<number>();
  const reach = (cell: number, from: Vec3): void => {
    if (cell >= 0 && !cells.has(cell) && firstWall(obstacles, from, placeOf(cell)) === Infinity) cells.add(cell);
  };
  for (let k = 0; k < 27; k++) {
    reach(
      lattice.cellAt(
        add(
          start,
          scale(
            perAxis((axis) => (Math.floor(k / 3 ** axis) % 3) - 1),
            resolution.spacing,
          ),
        ),
      ),
      start,
    );
  }
  // A set's iterator also meets the cells that are added on the way.
  for (const cell of cells) {
    if (cells.size > MAX_PARTICLES) refuseCount(lattice.cellCount, resolution.spacing);
    const point = placeOf(cell);
    visit?.(point);
    for (let axis = 0; axis < 3; axis++) {
      const index = Math.floor(cell / strides[axis]) % lattice.counts[axis];
      if (index > 0) reach(cell - strides[axis], point);
      if (index + 1 < lattice.counts[axis]) reach(cell + strides[axis], point);
    }
  }
  return cells;
}

/** Floods twice: once to find how far the water goes, and again on a lattice that fits between those walls. */
export function flood(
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
    throw new FluidSetupError(option, `starts at ${text(start)}, outside all the walls; put \`from\` inside the tank`);
  }
  const margin = scale([1, 1, 1], 2 * spacing);
  const search = latticeOf(
    { min: subtract(walls.min, margin), max: [walls.max[0] + margin[0], walls.max[1] + margin[1], level] },
    resolution,
  );
  if (search.cellCount > 100 * MAX_PARTICLES) refuseCount(search.cellCount, spacing);
  const [min, max] = [[...start], [start[0], start[1], level]];
  spread(search, start, obstacles, resolution, (point) => {
    for (const axis of axes) {
      if (point[axis] < walls.min[axis] || (axis < 2 && point[axis] > walls.max[axis])) {
        const problem = `runs out of the walls, and reaches ${text(point)}; close the gap, or lower the level`;
        throw new FluidSetupError(option, problem);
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
  });
  const bounds = { min: perAxis((axis) => min[axis]), max: perAxis((axis) => max[axis]) };
  return { bounds, cells: spread(latticeOf(bounds, resolution), start, obstacles, resolution) };
}

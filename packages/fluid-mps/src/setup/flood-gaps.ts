// A flood steps from the centre of one cell to the next, so a gap that lies between the centres stops it.
import { add, perAxis, scale, type Vec3 } from '@hydroflex/geometry';
import { boxHolds } from '@hydroflex/geometry/solid';
import { type CellSet, spread } from './flood-front.ts';
import type { Lattice, Resolution } from './lattice.ts';
import { boxAround, firstWall, type Obstacle, offWalls } from './obstacles.ts';

/** Paths are tried this many spacings beside the centres. They find the gaps that are too wide to hold water. */
const OFFSETS = [0.2, -0.2, 0.4, -0.4, 0.6, -0.6, 0.8, -0.8];
/** A path follows a gap for this many cells. */
const LONGEST_GAP = 12;
/** A dry pocket of less than this fraction of the flood does not matter. */
const LEAST_POCKET = 0.02;

/**
 * Returns a place where a flood stopped at a narrow gap, if much room lies dry beyond it. `shore` has the places of
 * the flooded cells that lie at a wall.
 */
export function missedGapOf(
  lattice: Lattice,
  cells: CellSet,
  shore: readonly Vec3[],
  obstacles: readonly Obstacle[],
  resolution: Resolution,
): Vec3 | undefined {
  const flat = resolution.midWidth !== undefined;
  const axes = flat ? [0, 2] : [0, 1, 2];
  const walls = boxAround(obstacles.map(({ bounds }) => bounds));
  const stepAlong = (axis: number, count: number): Vec3 => perAxis((k) => (k === axis ? count * lattice.sides[k] : 0));
  const isClear = (from: Vec3, to: Vec3): boolean => firstWall(obstacles, from, to) === Infinity;
  const reached = cells.copy();

  /** Returns the place of the first dry cell that a straight path from `start` passes in full view. */
  function dryPlaceBeside(point: Vec3, start: Vec3, step: Vec3): Vec3 | undefined {
    const free = LONGEST_GAP * Math.min(1, firstWall(obstacles, start, add(start, scale(step, LONGEST_GAP))));
    if (free <= 1 || !isClear(point, start)) return undefined;
    for (let count = 1; count < free; count++) {
      const cell = lattice.cellAt(add(point, scale(step, count)));
      if (cell < 0 || reached.has(cell)) return undefined;
      const place = offWalls(obstacles, lattice.centre(cell), resolution.spacing, flat);
      if (isClear(add(start, scale(step, count)), place)) return place;
    }
    return undefined;
  }

  for (const point of shore) {
    for (const [axis, step] of axes.flatMap((k) => [-1, 1].map((sign) => [k, stepAlong(k, sign)] as const))) {
      const next = add(point, step);
      if (!boxHolds(walls, next) || reached.has(lattice.cellAt(next))) continue;
      for (const shift of axes.flatMap((k) => (k === axis ? [] : OFFSETS.map((offset) => stepAlong(k, offset))))) {
        const start = add(point, shift);
        // The water does not climb above its level to pass over a wall.
        const beyond = start[2] < lattice.bounds.max[2] ? dryPlaceBeside(point, start, step) : undefined;
        if (!beyond) continue;
        spread(lattice, beyond, obstacles, resolution, { cells: reached });
        if (reached.size > (1 + LEAST_POCKET) * cells.size + 1) return add(start, scale(step, 0.5));
      }
    }
  }
  return undefined;
}

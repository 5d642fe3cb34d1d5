// The particles at the start.
import { type Box, perAxis, type Vec3 } from '@hydroflex/geometry';
import { FluidSetupError } from '../errors.ts';
import type { FluidOptions } from '../types.ts';
import { type Grain, latticeOf, refuseCount } from './lattice.ts';
import { MAX_PARTICLES } from './limits.ts';
import { boxAround, encloses, firstWall, type Obstacle, offWalls } from './obstacles.ts';
import { type Region, regionOf } from './shapes.ts';

export interface Seed {
  readonly count: number;
  /** The side of a cube with the cells' mean volume, so that the particles hold the fills' true mass. */
  readonly spacing: number;
  readonly bounds: Box;
  /** Calls `visit` for each particle in turn, with its pressure over the density. */
  forEach(visit: (position: Vec3, velocity: Vec3, head: number) => void): void;
}

/** The hydrostatic pressure over the density, along gravity's main axis. Fills that lie on each other add up. */
function headAt(
  point: Vec3,
  own: Region,
  regions: readonly Region[],
  obstacles: readonly Obstacle[],
  gravity: Vec3,
  spacing: number,
): number {
  const axis = [2, 0, 1].reduce((best, k) => (Math.abs(gravity[k]) > Math.abs(gravity[best]) ? k : best));
  const up = gravity[axis] > 0 ? -1 : 1;
  const topOf = ({ bounds }: Region): number => (up > 0 ? bounds.max : bounds.min)[axis];
  const at = (height: number): Vec3 => perAxis((k) => (k === axis ? height : point[k]));
  let top = topOf(own);
  for (let layer = 1; layer < regions.length; layer++) {
    const [below, above] = [at(top - (up * spacing) / 2), at(top + (up * spacing) / 2)];
    const cover = regions.find((region) => region.contains(above));
    if (!cover || firstWall(obstacles, below, above) <= 1) break;
    top = topOf(cover);
  }
  return Math.max(0, gravity[axis] * (point[axis] - top));
}

export function seedOf(options: FluidOptions, obstacles: readonly Obstacle[], grain: Grain, gravity: Vec3): Seed {
  const { spacing, midWidth } = grain;
  const flat = midWidth !== undefined;
  const regions = options.fill.map((fill, index) => regionOf(fill, obstacles, grain, `fill.${index}`));
  const lattices = regions.map(({ bounds }) => latticeOf(bounds, grain));
  const cellCount = lattices.reduce((sum, lattice) => sum + lattice.cellCount, 0);
  const allBoxes = options.fill.every((fill) => 'box' in fill);
  if (cellCount > (allBoxes ? 1 : 4) * MAX_PARTICLES) refuseCount(cellCount, spacing);

  const solids = obstacles.filter(({ solid }) => solid);
  const placeOf = (index: number, cell: number): Vec3 =>
    offWalls(obstacles, lattices[index].centre(cell), spacing, flat);
  let [count, volume] = [0, 0];
  const taken = regions.map((region, index) => {
    const cells = new Uint8Array(lattices[index].cellCount);
    const earlier = regions.slice(0, index);
    const before = count;
    for (let cell = 0; cell < cells.length; cell++) {
      const point = solids.length > 0 ? placeOf(index, cell) : lattices[index].centre(cell);
      if (!region.contains(point) || earlier.some((other) => other.contains(point))) continue;
      if (solids.some((solid) => encloses(solid, point))) continue;
      cells[cell] = 1;
      count++;
    }
    if (count === before) {
      const causes = `it is thinner than half the spacing of ${spacing} m, or inside a solid or an earlier fill`;
      throw new FluidSetupError(`fill.${index}`, `holds no particle: ${causes}${flat ? ', or off the slice' : ''}`);
    }
    volume += (count - before) * lattices[index].cellVolume;
    return cells;
  });
  if (count > MAX_PARTICLES) refuseCount(count, spacing);

  return {
    count,
    spacing: (volume / count) ** (flat ? 1 / 2 : 1 / 3),
    bounds: boxAround(regions.map(({ bounds }) => bounds)),
    forEach(visit) {
      for (const [index, cells] of taken.entries()) {
        const velocity = options.fill[index].velocity ?? [0, 0, 0];
        for (let cell = 0; cell < cells.length; cell++) {
          if (!cells[cell]) continue;
          const point = placeOf(index, cell);
          visit(point, velocity, headAt(point, regions[index], regions, obstacles, gravity, spacing));
        }
      }
    },
  };
}

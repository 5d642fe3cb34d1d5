// The places that solid walls, structures and bodies keep free of particles.
import type { Box, Vec3 } from '@hydroflex/geometry';
import { boxHolds, type Solid } from '@hydroflex/geometry/solid';
import { FluidSetupError } from '../errors.ts';
import type { Region, Resolution } from './lattice.ts';
import type { Obstacle } from './obstacles.ts';

export const describePoint = (point: Vec3): string =>
  `[${point.map((value) => Number(value.toPrecision(4))).join(', ')}]`;

/** Returns the refusal of a surface that has an opening which no flat lid closes. */
export const unknownInside = (option: string, subject: string, rim: Vec3, remedy: string): FluidSetupError =>
  new FluidSetupError(
    option,
    `${subject} is open at ${describePoint(rim)}, and the opening is not flat, so its inside is not known there; ${remedy}`,
  );

/** Tells whether a point of the fill at `option` is inside a solid. Throws `FluidSetupError` if that is not known. */
export function isInSolid(obstacles: readonly Obstacle[], point: Vec3, option: string): boolean {
  return obstacles.some(({ solid, bounds, name }) => {
    if (!solid || !boxHolds(bounds, point)) return false;
    const rim = solid.doubtAt(point);
    if (rim) throw unknownInside(option, `meets the solid "${name}", which`, rim, 'close its surface');
    return solid.contains(point);
  });
}

function sealedCavitiesOf({ parts }: Solid, fill: Box, { spacing, midWidth }: Resolution): Region[] {
  const axes = midWidth === undefined ? [0, 1, 2] : [0, 2];
  const isExceeded = ({ min, max }: Box): boolean =>
    axes.some((axis) => fill.min[axis] < min[axis] - spacing || fill.max[axis] > max[axis] + spacing);
  return parts.flatMap(({ shell, cavities }) => (isExceeded(shell.bounds) ? cavities.filter((it) => it.sheet) : []));
}

/** A fill that reaches beyond a hollow solid is the water around it, and stays out of its sealed cavities. */
export function withoutCavities(region: Region, obstacles: readonly Obstacle[], resolution: Resolution): Region {
  const dry = obstacles.flatMap(({ solid }) => (solid ? sealedCavitiesOf(solid, region.bounds, resolution) : []));
  if (dry.length === 0) return region;
  const outsideCavities =
    (holds: Region['contains']) =>
    (point: Vec3): boolean =>
      holds(point) && !dry.some((cavity) => cavity.contains(point));
  const { contains, reaches = contains } = region;
  return { ...region, contains: outsideCavities(contains), reaches: outsideCavities(reaches) };
}

import { add, type Box, boundsOf, dot, length, perAxis, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import { boxHolds, solidOf } from '@hydroflex/geometry/solid';
import { FluidSetupError } from '../errors.ts';
import type { Inlet } from '../physics.ts';
import type { Cylinder, Fill } from '../types.ts';
import { flood } from './flood.ts';
import { reachOf } from './flood-front.ts';
import { latticeOf, type Region, type Resolution } from './lattice.ts';
import type { Obstacle } from './obstacles.ts';
import { unknownInside } from './solids.ts';

function cylinderBounds({ from, to, radius }: Cylinder): Box {
  const axis = subtract(to, from);
  const bulge = perAxis((k) => radius * Math.sqrt(Math.max(0, 1 - (axis[k] / length(axis)) ** 2)));
  return {
    min: perAxis((k) => Math.min(from[k], to[k]) - bulge[k]),
    max: perAxis((k) => Math.max(from[k], to[k]) + bulge[k]),
  };
}

function isInCylinder({ from, to, radius }: Cylinder, point: Vec3): boolean {
  const [axis, offset] = [subtract(to, from), subtract(point, from)];
  const fraction = dot(offset, axis) / dot(axis, axis);
  return fraction >= 0 && fraction <= 1 && length(subtract(offset, scale(axis, fraction))) <= radius;
}

/** A flood's extent is not known before it runs, so its starting point stands for it. */
export function boundsOfFill(fill: Fill): Box {
  if ('box' in fill) return fill.box;
  if ('cylinder' in fill) return cylinderBounds(fill.cylinder);
  return boundsOf('surface' in fill ? fill.surface.positions : fill.flood.from);
}

/** Returns the y of the slice that a two-dimensional run takes: the middle of the fills, or else of the inlets. */
export function midWidthOf(fills: readonly Fill[], inlets: readonly Inlet[] = []): number {
  const mouths = inlets.map(({ rectangle: { origin, u, v } }) => boundsOf([...origin, ...add(origin, add(u, v))]));
  const bounds = fills.length > 0 ? fills.map(boundsOfFill) : mouths;
  return (Math.min(...bounds.map(({ min }) => min[1])) + Math.max(...bounds.map(({ max }) => max[1]))) / 2;
}

export function regionOf(fill: Fill, obstacles: readonly Obstacle[], resolution: Resolution, option: string): Region {
  if ('flood' in fill) {
    const { bounds, cells, missedGap } = flood(fill.flood, obstacles, resolution, option);
    const lattice = latticeOf(bounds, resolution);
    return {
      bounds,
      contains: (point) => cells.has(lattice.cellAt(point)),
      reaches: reachOf(lattice, cells, obstacles, resolution),
      missedGap: missedGap(),
    };
  }
  const bounds = boundsOfFill(fill);
  if ('box' in fill) return { bounds, contains: (point) => boxHolds(bounds, point) };
  if ('cylinder' in fill) return { bounds, contains: (point) => isInCylinder(fill.cylinder, point) };
  const solid = solidOf(fill.surface, resolution.midWidth);
  if (solid.parts.length === 0) {
    throw new FluidSetupError(option, 'its surface encloses no volume; close it, or use a flood within it as a wall');
  }
  function contains(point: Vec3): boolean {
    const rim = solid.doubtAt(point);
    if (rim) throw unknownInside(option, 'its surface', rim, 'close it, or use a flood within it as a wall');
    return solid.contains(point);
  }
  return { bounds, contains, reaches: (point) => solid.contains(point) };
}

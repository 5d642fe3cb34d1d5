// The shapes of the outlets. Lengths are in metres, unless they are said to be in spacings.

import { add, cross, length, normalise, scale, type Vec3 } from '@hydroflex/geometry';
import { LEAST_OUTLET_WIDTH, METERED_DEPTH, OUTLET_DEPTH } from '../../kernels/constants.ts';
import type { Outlet, Rectangle } from '../physics.ts';
import type { Resolution } from '../setup/lattice.ts';
import { firstWall, type Obstacle } from '../setup/obstacles.ts';
import type { FluidOptions } from '../types.ts';
import { checkSize, faceOf, headingOf, heldDepthOf, type Slab, slabOf } from './openings.ts';

/** The zone in which an outlet with a velocity holds the water, and measures its flow. */
export interface Meter {
  readonly held: Slab;
  readonly velocity: Vec3;
  /** The velocity's part along the normal, in spacings a second. */
  readonly speed: number;
  /** The zone's length, and how far into it the water is removed, in spacings along the normal. */
  readonly length: number;
  readonly reach: number;
  /** The outlet's area over the zone's, which is below 1 only if the outlet is too narrow for the particles. */
  readonly openFraction: number;
  /** The zone's sides, in spacings. */
  readonly widths: readonly [number, number];
}

export interface Sink {
  /** Water in this slab has left. */
  readonly gone: Slab;
  /** The rectangle's sides, in spacings. In two dimensions the second is 1. */
  readonly sides: readonly [number, number];
  /** The particles in one layer on the rectangle, which need not be a whole number. */
  readonly layerCount: number;
  readonly meter?: Meter;
}

export const metersOf = (sinks: readonly Sink[]): Meter[] => sinks.flatMap(({ meter }) => meter ?? []);

/** Scales a rectangle about its centre. */
const widened = ({ origin, u, v }: Rectangle, [alongU, alongV]: readonly number[]): Rectangle => ({
  origin: add(origin, add(scale(u, (1 - alongU) / 2), scale(v, (1 - alongV) / 2))),
  u: scale(u, alongU),
  v: scale(v, alongV),
});

const PROBES = [0.1, 0.5, 0.9];

/** Returns the fraction of `upstream`, from the rectangle, at which a wall stands in front of it, as a curved one does. */
function wallInFront(
  { origin, u, v }: Rectangle,
  upstream: Vec3,
  obstacles: readonly Obstacle[],
  flat: boolean,
): number {
  const points = PROBES.flatMap((a) => (flat ? [0.5] : PROBES).map((b) => add(origin, add(scale(u, a), scale(v, b)))));
  return Math.max(0, ...points.map((point) => 1 - firstWall(obstacles, add(point, upstream), point)));
}

export function sinkOf(
  { rectangle, velocity }: Outlet,
  resolution: Resolution,
  options: FluidOptions,
  obstacles: readonly Obstacle[],
  option: string,
): Sink {
  const face = faceOf(rectangle, resolution, option);
  const { spacing } = resolution;
  const flat = resolution.midWidth !== undefined;
  const sides = [length(face.u) / spacing, flat ? 1 : length(face.v) / spacing] as const;
  const layerCount = length(cross(face.u, face.v)) / spacing ** (flat ? 1 : 2);
  if (!velocity) {
    const depth = OUTLET_DEPTH * options.spacing;
    return { gone: slabOf(face, normalise(cross(face.u, face.v)), -depth, depth), sides, layerCount };
  }
  const heading = headingOf(face, velocity, resolution, option);
  checkSize(face, resolution, options, option);
  const widening = sides.map((side, k) => (flat && k === 1 ? 1 : Math.max(1, LEAST_OUTLET_WIDTH / side)));
  const mouth = widened(face, widening);
  const depth = METERED_DEPTH + wallInFront(face, scale(heading, -spacing), obstacles, flat);
  const reach = heldDepthOf(options);
  return {
    gone: slabOf(mouth, heading, -depth * spacing, 0),
    sides,
    layerCount,
    meter: {
      held: slabOf(mouth, heading, -(depth + reach) * spacing, 0),
      velocity,
      speed: length(velocity) / length(heading) / spacing,
      length: depth + reach,
      reach,
      openFraction: 1 / (widening[0] * widening[1]),
      widths: [sides[0] * widening[0], sides[1] * widening[1]],
    },
  };
}

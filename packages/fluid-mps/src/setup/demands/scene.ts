// What the estimates of the sound speed know of a set-up.

import {
  type Box,
  cross,
  length,
  normalise,
  type Pose,
  perAxis,
  pointAt,
  type RigidMotion,
  type Surface,
  subtract,
  type Vec3,
} from '@hydroflex/geometry';
import type { Obstacle } from '../obstacles.ts';

export interface Scene {
  readonly spacing: number;
  readonly flat: boolean;
  /** The largest kinematic viscosity. */
  readonly viscosity: number;
  /** The bounds of each fill, and of all the water. */
  readonly pools: readonly Box[];
  readonly water: Box;
  /** The walls, where they start. */
  readonly walls: readonly Obstacle[];
}

/** A wall's poses at equal intervals over the run. */
export interface Track {
  readonly poses: readonly Pose[];
  readonly interval: number;
}

/** A motion is sampled about every millisecond, within these bounds on the count. */
const SAMPLES = { perSecond: 1009, fewest: 503, most: 20_011 };

export function trackOf(motion: RigidMotion, duration: number): Track {
  const count = Math.min(SAMPLES.most, Math.max(SAMPLES.fewest, Math.round(SAMPLES.perSecond * duration)));
  const interval = duration / count;
  return { poses: Array.from({ length: count + 1 }, (_, k) => motion(k * interval)), interval };
}

/** A point that stands for an equal part of a surface. */
export interface Patch {
  readonly point: Vec3;
  /** It may point to either side. */
  readonly normal: Vec3;
  readonly area: number;
  /** Interpolates a vector that is given at the vertices. */
  interpolate(nodal: Float64Array): Vec3;
}

/** The multiples of these two numbers fill the unit square evenly. */
const SCATTER = [0.7548776662, 0.569840291];

/** Spreads points evenly over a surface. In two dimensions, faces that are parallel to the slice get none. */
export function patchesOf({ positions, triangles }: Surface, count: number, flat: boolean): Patch[] {
  const normalOf = (first: number): Vec3 => {
    const [a, b, c] = [0, 1, 2].map((corner) => pointAt(positions, triangles[first + corner]));
    const [x, y, z] = cross(subtract(b, a), subtract(c, a));
    return [x, flat ? 0 : y, z];
  };
  const areas = Float64Array.from({ length: triangles.length / 3 }, (_, k) => length(normalOf(3 * k)) / 2);
  const area = areas.reduce((sum, own) => sum + own, 0) / count;
  const patches: Patch[] = [];
  let covered = 0;
  for (const [k, own] of areas.entries()) {
    covered += own;
    while ((patches.length + 0.5) * area < covered) {
      const [u, v] = SCATTER.map((stride) => (0.5 + stride * patches.length) % 1);
      const weights = u + v > 1 ? [u + v - 1, 1 - u, 1 - v] : [1 - u - v, u, v];
      const interpolate = (nodal: Float64Array): Vec3 =>
        perAxis((axis) =>
          weights.reduce((sum, it, corner) => sum + it * nodal[3 * triangles[3 * k + corner] + axis], 0),
        );
      patches.push({ point: interpolate(positions), normal: normalise(normalOf(3 * k)), area, interpolate });
    }
  }
  return patches;
}

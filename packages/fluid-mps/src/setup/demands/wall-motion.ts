// The sound speeds that a wall needs when it slides along the water, or shakes it.

import { type Box, dot, length, perAxis, place, rotate, subtract, type Vec3 } from '@hydroflex/geometry';
import {
  FULL_TANK_PHASE,
  NEARLY_FULL_GAP,
  OPEN_TANK_PHASE,
  SOUND_OVER_FLOW,
  WALL_FRICTION,
} from '../../../kernels/constants.ts';
import { firstWall } from '../obstacles.ts';
import type { Patch, Scene, Track } from './scene.ts';

/** A boundary layer counts in full once it is this many spacings thick. */
const DRAGGED_LAYERS = 3;
/** A surface pushes no water if its normal speed is below this fraction of its speed, as on a faceted drum. */
const LEAST_PUSH = 0.1;
/** This fraction of the accelerations is ignored, since a kink in a table gives one of any size. */
const KINKS = 0.05;

/** The speeds of a point of a wall in each interval of its track, m/s. */
export interface PointMotion {
  readonly normal: Vec3;
  readonly across: Float64Array;
  readonly along: Float64Array;
}

export function motionOf({ point, normal }: Patch, { poses, interval }: Track): PointMotion {
  const [across, along] = [0, 1].map(() => new Float64Array(poses.length - 1));
  for (let k = 0, from = place(poses[0], point); k < across.length; k++) {
    const to = place(poses[k + 1], point);
    const move = subtract(to, from);
    across[k] = dot(move, rotate(poses[k], normal)) / interval;
    along[k] = Math.sqrt(Math.max(0, dot(move, move) / interval ** 2 - across[k] ** 2));
    from = to;
  }
  return { normal, across, along };
}

const largest = (values: Float64Array): number => values.reduce((top, value) => Math.max(top, Math.abs(value)), 0);
const total = (values: Float64Array): number => values.reduce((sum, value) => sum + Math.abs(value), 0);

/**
 * Water follows a no-slip wall as far as the boundary layer has grown: by viscosity over the time for which the wall
 * slides, or by turbulent friction over its path. So a rotor counts in full, and a gate that is whipped away does not.
 */
export function slidingDemand({ spacing, viscosity }: Scene, { along }: PointMotion, interval: number): number {
  const speed = largest(along);
  if (speed === 0) return 0;
  const path = total(along) * interval;
  const thickness = Math.max(Math.sqrt((viscosity * path) / speed), WALL_FRICTION * path);
  const layer = DRAGGED_LAYERS * spacing;
  const dragged = speed * Math.min(1, thickness / layer);
  // In a creeping flow, the viscous stress sets the pressure.
  return SOUND_OVER_FLOW * Math.max(dragged, Math.sqrt((viscosity * dragged) / layer));
}

/** Tells whether a lid lies on the water, or just above it. */
export function isNearlyFull({ water: { min, max }, walls, spacing }: Scene): boolean {
  const depth = max[2] - min[2];
  return [0.25, 0.5, 0.75].every((fraction) => {
    const at = (z: number): Vec3 => [min[0] + fraction * (max[0] - min[0]), (min[1] + max[1]) / 2, z];
    return firstWall(walls, at(max[2] - depth / 2), at(max[2] + spacing + NEARLY_FULL_GAP * depth)) <= 1;
  });
}

/**
 * Sound must cross the shaken water in a small part of a period, and the pressure ρ·a·L must not compress it. L is the
 * length of a full tank, or the depth of an open one, whose surface relieves the pressure. `reach` bounds the wall.
 */
export function shakingDemand(
  { water }: Scene,
  { normal, across, along }: PointMotion,
  interval: number,
  { reach, isFull, carriesSound }: { reach: Box; isFull: boolean; carriesSound: boolean },
): number {
  if (!(largest(across) > LEAST_PUSH * largest(along))) return 0;
  const extent = subtract(water.max, water.min);
  const ahead = dot(
    perAxis((axis) => Math.abs(normal[axis])),
    extent,
  );
  const span = Math.min(isFull ? ahead : extent[2], length(subtract(reach.max, reach.min)));
  const accelerations = across
    .subarray(1)
    .map((speed, k) => Math.abs(speed - across[k]) / interval)
    .sort();
  const acceleration = accelerations[Math.floor((1 - KINKS) * accelerations.length)];
  const angularFrequency = carriesSound ? total(accelerations) / total(across) : 0;
  return Math.max(
    SOUND_OVER_FLOW * Math.sqrt(acceleration * span),
    (angularFrequency * span) / (isFull ? FULL_TANK_PHASE : OPEN_TANK_PHASE),
  );
}

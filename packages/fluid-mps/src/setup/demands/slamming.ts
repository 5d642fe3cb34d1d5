// The sound speed that a surface needs when it enters the water from above.
//
// A bottom with the deadrise β that enters at V wets outwards at π/2 · V / tan β (Wagner 1932). This contact line
// counts as the fastest flow, because its stagnation pressure is the peak of the impact.

import {
  add,
  type Box,
  boundsOf,
  dot,
  IDENTITY_POSE,
  indexSurface,
  length,
  normalise,
  type Pose,
  place,
  rotate,
  type Surface,
  scale,
  subtract,
  unrotate,
  type Vec3,
} from '@hydroflex/geometry';
import { FLAT_DEADRISE, SOUND_OVER_FLAT_IMPACT, SOUND_OVER_FLOW } from '../../../kernels/constants.ts';
import type { WaterEntry } from '../../types.ts';
import { type Patch, patchesOf, type Scene, type Track } from './scene.ts';

const PATCHES = 1000;
/** The demand is the one that this fraction of the entering area reaches, so the very tip of a round bow does not set it. */
const DECISIVE_AREA = 0.25;
/** The particles do not resolve an impact that is narrower than this many spacings. */
const NARROWEST = 4;

/** A patch at the moment when it meets the still surface of a pool. */
interface Crossing {
  readonly patch: Patch;
  readonly pose: Pose;
  readonly velocity: Vec3;
}

export interface SlammingDemands {
  readonly slamming: number;
  readonly 'flat-impact': number;
}

const isOver = ({ min, max }: Box, [x, y]: Vec3, flat: boolean): boolean =>
  x >= min[0] && x <= max[0] && (flat || (y >= min[1] && y <= max[1]));

/** This is the height of a pool's top particles, so a bottom that starts on the surface has its impact before it. */
const levelOf = ({ max }: Box, spacing: number): number => max[2] - 0.5 * spacing;

/** Returns the speed that `area` of the entries reach together. */
function reachedBy(entries: readonly { speed: number; area: number }[], area: number): number {
  let sum = 0;
  for (const entry of entries.toSorted((a, b) => b.speed - a.speed)) {
    sum += entry.area;
    if (sum >= area) return entry.speed;
  }
  return 0;
}

function demandsOf({ spacing, flat }: Scene, surface: Surface, crossings: readonly Crossing[]): SlammingDemands {
  if (crossings.length === 0) return { slamming: 0, 'flat-impact': 0 };
  const index = indexSurface(surface);
  const { min, max } = boundsOf(surface.positions);
  const entries = crossings.flatMap(({ patch: { point, normal, area }, pose, velocity }) => {
    const heading = unrotate(pose, normalise(velocity));
    const facing = dot(heading, normal);
    // Triangles may be wound any way, so a deck is known by the bottom that lies ahead of it.
    const from = add(point, scale(normal, 0.02 * spacing * Math.sign(facing)));
    if (index.firstHit(from, add(from, scale(heading, length(subtract(max, min))))) !== undefined) return [];
    const [x, y] = rotate(pose, normal);
    const [sine, speed] = [Math.hypot(x, y), Math.abs(facing) * length(velocity)];
    const isFlat = sine < FLAT_DEADRISE;
    return { isFlat, speed: isFlat ? speed : ((Math.PI / 2) * speed) / sine, area: area * Math.abs(facing) };
  });
  const entering = entries.reduce((sum, { area }) => sum + area, 0);
  const narrowest = NARROWEST * spacing * (flat ? max[1] - min[1] : NARROWEST * spacing);
  const speedOf = (flatOnes: boolean): number =>
    entering < narrowest
      ? 0
      : reachedBy(
          entries.filter(({ isFlat }) => isFlat === flatOnes),
          DECISIVE_AREA * entering,
        );
  return {
    slamming: SOUND_OVER_FLOW * speedOf(false),
    'flat-impact': SOUND_OVER_FLAT_IMPACT * speedOf(true),
  };
}

/** Returns the fastest of a patch's downward crossings, if it has any. */
function fastestCrossing({ pools, spacing, flat }: Scene, patch: Patch, { poses, interval }: Track): Crossing[] {
  const heightAt = ({ rotation, translation }: Pose): number => dot(rotation[2], patch.point) + translation[2];
  let fastest: Crossing | undefined;
  for (const pool of pools) {
    const level = levelOf(pool, spacing);
    for (let k = 1, before = heightAt(poses[0]), after = 0; k < poses.length; k++, before = after) {
      after = heightAt(poses[k]);
      if (!(before >= level && after < level)) continue;
      const at = place(poses[k], patch.point);
      const velocity = scale(subtract(at, place(poses[k - 1], patch.point)), 1 / interval);
      if (!isOver(pool, at, flat) || (fastest && length(fastest.velocity) >= length(velocity))) continue;
      fastest = { patch, pose: poses[k], velocity };
    }
  }
  return fastest ? [fastest] : [];
}

export function wallSlamming(scene: Scene, surface: Surface, track: Track): SlammingDemands {
  const patches = patchesOf(surface, PATCHES, scene.flat);
  return demandsOf(
    scene,
    surface,
    patches.flatMap((patch) => fastestCrossing(scene, patch, track)),
  );
}

/** `surface` is the structure where it starts. */
export function structureSlamming(scene: Scene, surface: Surface, entry: WaterEntry): SlammingDemands {
  if (entry.velocity.every((speed) => speed === 0)) return demandsOf(scene, surface, []);
  const crossings = patchesOf(surface, PATCHES, scene.flat).flatMap((patch) => {
    const velocity = patch.interpolate(entry.velocity);
    const enters = (pool: Box): boolean => {
      const drop = patch.point[2] - levelOf(pool, scene.spacing);
      const landing = add(patch.point, scale(velocity, -drop / velocity[2]));
      return drop >= 0 && drop <= entry.travel && isOver(pool, landing, scene.flat);
    };
    return velocity[2] < 0 && scene.pools.some(enters) ? { patch, pose: IDENTITY_POSE, velocity } : [];
  });
  return demandsOf(scene, surface, crossings);
}

// Collects the sound speeds that the motions of walls and structures call for.

import { type Box, boundsOf, perAxis, place } from '@hydroflex/geometry';
import { INCOMPRESSIBLE_SPEED_OVER_FLOW, SOUND_OVER_FLOW } from '../../../kernels/constants.ts';
import type { FluidOptions, SoundSpeedDemand, Wall } from '../../types.ts';
import { type Materials, restViscosityOf } from '../materials.ts';
import { type Obstacle, structureAtStart } from '../obstacles.ts';
import { boundsOfFill } from '../shapes.ts';
import { cornersOf } from '../survey.ts';
import { patchesOf, type Scene, type Track, trackOf } from './scene.ts';
import { structureSlamming, wallSlamming } from './slamming.ts';
import { isNearlyFull, motionOf, shakingDemand, slidingDemand } from './wall-motion.ts';

/** A wall's motion is followed at this many points. */
const FOLLOWED_POINTS = 32;

type Demands = Partial<Record<SoundSpeedDemand['cause'], number>>;

function sceneOf(options: FluidOptions, materials: Materials, obstacles: readonly Obstacle[], water: Box): Scene {
  const pools = options.fill.map((fill) =>
    'flood' in fill
      ? { ...water, max: perAxis((k) => (k === 2 ? fill.flood.level : water.max[k])) }
      : boundsOfFill(fill),
  );
  return {
    spacing: options.spacing,
    flat: options.dimensions === 2,
    viscosity: Math.max(...materials.all.map((it) => restViscosityOf(it, 0) / it.density)),
    pools,
    water,
    walls: obstacles.slice(0, options.walls?.length ?? 0),
  };
}

/** Tells whether a wall ever comes within a spacing of where the water starts. */
function comesNear({ water, spacing, flat }: Scene, bounds: Box, { poses }: Track): boolean {
  const corners = cornersOf(bounds);
  return poses.some((pose) => {
    const { min, max } = boundsOf(corners.flatMap((corner) => place(pose, corner)));
    return (flat ? [0, 2] : [0, 1, 2]).every((k) => min[k] < water.max[k] + spacing && max[k] > water.min[k] - spacing);
  });
}

function motionDemands(scene: Scene, { surface, slip }: Wall, track: Track, carriesSound: boolean): Demands {
  const reach = boundsOf(surface.positions);
  if (!comesNear(scene, reach, track)) return {};
  const tank = { reach, isFull: isNearlyFull(scene), carriesSound };
  let [sliding, shaking] = [0, 0];
  for (const patch of patchesOf(surface, FOLLOWED_POINTS, scene.flat)) {
    const motion = motionOf(patch, track);
    if (slip !== 'free') sliding = Math.max(sliding, slidingDemand(scene, motion, track.interval));
    shaking = Math.max(shaking, shakingDemand(scene, motion, track.interval, tank));
  }
  return { sliding, shaking };
}

const moveAlike = (a: Track, b: Track): boolean =>
  a.poses.every(({ translation, rotation }, k) => {
    const other = b.poses[k];
    return [0, 1, 2].every((i) => translation[i] === other.translation[i] && rotation[2][i] === other.rotation[2][i]);
  });

/** `water` bounds the water at the start, and `obstacles` lists the walls first. */
export function demandsOf(
  options: FluidOptions,
  materials: Materials,
  obstacles: readonly Obstacle[],
  water: Box,
): SoundSpeedDemand[] {
  const { walls = [], structures = [], duration = 1 } = options;
  const isCompressible = options.scheme !== 'incompressible';
  const scene = sceneOf(options, materials, obstacles, water);
  const tracks = walls.map(({ motion }) => motion && trackOf(motion, duration));
  // A wall that reaches the bottom is a part of the tank, as is one that moves with it. Neither enters the water.
  const ofTank = tracks.filter((_, k) => scene.walls[k].bounds.min[2] < water.min[2] + scene.spacing);
  const ofWalls = walls.map((wall, k): Demands => {
    const track = tracks[k];
    if (!track) return {};
    const enters = !ofTank.some((other) => other && moveAlike(track, other));
    return {
      ...motionDemands(scene, wall, track, isCompressible),
      ...(enters && wallSlamming(scene, wall.surface, track)),
    };
  });
  const ofStructures = structures.map(
    (it): Demands => (it.entry ? structureSlamming(scene, structureAtStart(it), it.entry) : {}),
  );

  const factor = isCompressible ? 1 : INCOMPRESSIBLE_SPEED_OVER_FLOW / SOUND_OVER_FLOW;
  const listed = (list: string, parts: readonly Demands[]): SoundSpeedDemand[] =>
    parts.flatMap((part, k) =>
      (Object.entries(part) as [SoundSpeedDemand['cause'], number][])
        .filter(([, speed]) => speed > 0)
        .map(([cause, speed]) => ({
          option: `${list}.${k}`,
          cause,
          soundSpeed: Number((factor * speed).toPrecision(3)),
        })),
    );
  return [...listed('walls', ofWalls), ...listed('structures', ofStructures)];
}

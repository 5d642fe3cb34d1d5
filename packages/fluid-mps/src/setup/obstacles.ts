// The walls and structures where they stand at the start, as the fills meet them.

import {
  add,
  type Box,
  boundsOf,
  indexSurface,
  length,
  place,
  pointAt,
  type Surface,
  type SurfaceIndex,
  scale,
  subtract,
  type Vec3,
} from '@hydroflex/geometry';
import { STAND_OFF } from '../../kernels/constants.ts';
import type { FluidOptions, Wall, WetSurface } from '../types.ts';

export interface Obstacle {
  readonly index: SurfaceIndex;
  readonly bounds: Box;
  readonly solid: boolean;
}

export const isWithin = ({ min, max }: Box, [x, y, z]: Vec3): boolean =>
  x >= min[0] && x <= max[0] && y >= min[1] && y <= max[1] && z >= min[2] && z <= max[2];

export const boxAround = (boxes: readonly Box[]): Box => boundsOf(boxes.flatMap(({ min, max }) => [...min, ...max]));

export const obstacleOf = (surface: Surface, solid = false): Obstacle => ({
  index: indexSurface(surface),
  bounds: boundsOf(surface.positions),
  solid,
});

function wallAtStart({ surface, motion }: Wall): Surface {
  if (!motion) return surface;
  const pose = motion(0);
  const positions = new Float64Array(surface.positions.length);
  for (let vertex = 0; 3 * vertex < positions.length; vertex++) {
    positions.set(place(pose, pointAt(surface.positions, vertex)), 3 * vertex);
  }
  return { positions, triangles: surface.triangles };
}

const structureAtStart = ({ mesh, displacement }: WetSurface): Surface => ({
  positions: mesh.positions.map((value, k) => value + (displacement?.[k] ?? 0)),
  triangles: mesh.triangles,
});

export const obstaclesOf = ({ walls = [], structures = [] }: FluidOptions): Obstacle[] => [
  ...walls.map((wall) => obstacleOf(wallAtStart(wall), wall.solid)),
  ...structures.map((structure) => obstacleOf(structureAtStart(structure), structure.mesh.solid)),
];

/** The rays lie in the x–z plane, to serve two dimensions too, and run along no edge that a designer would draw. */
const RAYS: readonly Vec3[] = [
  [0.1237, 0, 0.9923],
  [0.9781, 0, 0.2081],
  [-0.9593, 0, 0.2824],
];

/**
 * Tests whether a point is inside by the parity of crossings. Three rays vote, so an open base or a hole does no harm.
 */
export function encloses({ index, bounds }: Obstacle, point: Vec3): boolean {
  if (!isWithin(bounds, point)) return false;
  const size = length(subtract(bounds.max, bounds.min));
  const isOdd = (ray: Vec3): boolean => {
    let crossings = 0;
    for (let travelled = 0; travelled < 1.1 * size; crossings++) {
      const fraction = index.firstHit(add(point, scale(ray, travelled)), add(point, scale(ray, 1.1 * size)));
      if (fraction === undefined) break;
      travelled += fraction * (1.1 * size - travelled) + 1e-5 * size;
    }
    return crossings % 2 === 1;
  };
  const first = isOdd(RAYS[0]);
  return first === isOdd(RAYS[1]) ? first : isOdd(RAYS[2]);
}

/** Returns the fraction of the way from one point to another at which a wall is first met; infinite if none is. */
export function firstWall(obstacles: readonly Obstacle[], from: Vec3, to: Vec3): number {
  let first = Infinity;
  for (const { index } of obstacles) first = Math.min(first, index.firstHit(from, to) ?? Infinity);
  return first;
}

/** A lattice point that lies on a wall belongs to neither side, so it is moved to one. */
export function offWalls(obstacles: readonly Obstacle[], point: Vec3, spacing: number, flat: boolean): Vec3 {
  const touches = obstacles.some(({ index }) => index.closestPoint(point, 0.002 * spacing));
  return touches ? add(point, scale([0.011, flat ? 0 : 0.0067, 0.029], spacing)) : point;
}

/** Where the particle of a lattice point starts. */
export function standOff(obstacles: readonly Obstacle[], point: Vec3, spacing: number, flat: boolean): Vec3 {
  for (const { index } of obstacles) {
    // The point is moved once for each wall of a corner.
    for (let attempt = 0; attempt < 4; attempt++) {
      const foot = index.closestPoint(point, 0.99 * STAND_OFF * spacing)?.point;
      if (!foot) break;
      if (attempt === 0) point = offWalls(obstacles, point, spacing, flat);
      const away = subtract(point, index.closestPoint(point)?.point ?? foot);
      const move = scale([away[0], flat ? 0 : away[1], away[2]], (STAND_OFF * spacing) / length(away) - 1);
      if (!Number.isFinite(length(move)) || firstWall(obstacles, point, add(point, scale(move, 2))) < Infinity) break;
      point = add(point, move);
    }
  }
  return point;
}

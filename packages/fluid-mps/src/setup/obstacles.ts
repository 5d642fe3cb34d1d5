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
import { type Solid, solidOf } from '@hydroflex/geometry/solid';
import { STAND_OFF } from '../../kernels/constants.ts';
import type { FluidOptions, Wall, WetSurface } from '../types.ts';

export interface Obstacle {
  readonly name: string;
  readonly index: SurfaceIndex;
  readonly bounds: Box;
  /** A solid obstacle has an inside. */
  readonly solid?: Solid;
}

export const boxAround = (boxes: readonly Box[]): Box => boundsOf(boxes.flatMap(({ min, max }) => [...min, ...max]));

/** In two dimensions `midWidth` is the y of the slice. */
const obstacleOf = (name: string, surface: Surface, isSolid?: boolean, midWidth?: number): Obstacle => ({
  name,
  index: indexSurface(surface),
  bounds: boundsOf(surface.positions),
  solid: isSolid ? solidOf(surface, midWidth) : undefined,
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

export const structureAtStart = ({ mesh, displacement }: WetSurface): Surface => ({
  positions: mesh.positions.map((value, k) => value + (displacement?.[k] ?? 0)),
  triangles: mesh.triangles,
});

export const obstaclesOf = ({ walls = [], structures = [] }: FluidOptions, midWidth?: number): Obstacle[] => [
  ...walls.map((wall) => obstacleOf(wall.name, wallAtStart(wall), wall.solid, midWidth)),
  ...structures.map((wet) => obstacleOf(wet.name, structureAtStart(wet), wet.mesh.solid, midWidth)),
];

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

/** Tells whether a point is so near a wall that simplifying the wall, or `offWalls`, may put it on the other side. */
export const isOnWall = (obstacles: readonly Obstacle[], point: Vec3, spacing: number): boolean =>
  obstacles.some(({ index }) => index.closestPoint(point, 0.03 * spacing));

/** Tells whether a particle that is put at a point can stand off from all the walls. */
export function hasRoomAt(obstacles: readonly Obstacle[], point: Vec3, spacing: number, flat: boolean): boolean {
  if (isOnWall(obstacles, point, spacing)) return false;
  const place = standOff(obstacles, point, spacing, flat);
  return !obstacles.some(({ index }) => index.closestPoint(place, 0.9 * STAND_OFF * spacing));
}

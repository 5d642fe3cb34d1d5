import { add, cross, dot, length, scale, type Vec3 } from '@hydroflex/geometry';
import type { Matrix } from './types.ts';

/** A rotation by θ about a unit axis: the axis times sin(θ/2), and cos(θ/2). */
export type Quaternion = readonly [x: number, y: number, z: number, w: number];

export const NO_ROTATION: Quaternion = [0, 0, 0, 1];

/** A rotation, followed by a turn about the fixed axes that is given as its axis times its angle. */
export function turned(rotation: Quaternion, turn: Vec3): Quaternion {
  const angle = length(turn);
  if (angle === 0) return rotation;
  const [sine, cosine] = [scale(turn, Math.sin(angle / 2) / angle), Math.cos(angle / 2)];
  const before: Vec3 = [rotation[0], rotation[1], rotation[2]];
  const [x, y, z] = add(add(scale(before, cosine), scale(sine, rotation[3])), cross(sine, before));
  const w = cosine * rotation[3] - dot(sine, before);
  const norm = Math.sqrt(x * x + y * y + z * z + w * w);
  return [x / norm, y / norm, z / norm, w / norm];
}

export const rotationMatrix = ([x, y, z, w]: Quaternion): Matrix => [
  [1 - 2 * (y * y + z * z), 2 * (x * y - z * w), 2 * (x * z + y * w)],
  [2 * (x * y + z * w), 1 - 2 * (x * x + z * z), 2 * (y * z - x * w)],
  [2 * (x * z - y * w), 2 * (y * z + x * w), 1 - 2 * (x * x + y * y)],
];

/** The axis times the angle, from 0 to 2π. */
export function rotationVector([x, y, z, w]: Quaternion): Vec3 {
  const sine = length([x, y, z]);
  return scale([x, y, z], sine === 0 ? 0 : (2 * Math.atan2(sine, w)) / sine);
}

import { times } from './matrix.ts';
import { add, cross, dot, normalise, scale, subtract, type Vec3 } from './vector.ts';

/** A rigid placement: a point x goes to `rotation`·x + `translation`. */
export interface Pose {
  /** The rows of the rotation matrix. */
  readonly rotation: readonly [Vec3, Vec3, Vec3];
  readonly translation: Vec3;
}

/** A prescribed rigid motion: the pose at a time in seconds, from 0 on. */
export type RigidMotion = (time: number) => Pose;

/** This pose leaves every point where it is. */
export const IDENTITY_POSE: Pose = {
  rotation: [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
  translation: [0, 0, 0],
};

/** Applies a pose's rotation to a vector, without its translation. */
export const rotate = ({ rotation }: Pose, vector: Vec3): Vec3 => times(rotation, vector);

/** Undoes `rotate`, and so gives a vector's components in the body's own axes. */
export const unrotate = ({ rotation: [x, y, z] }: Pose, vector: Vec3): Vec3 =>
  add(add(scale(x, vector[0]), scale(y, vector[1])), scale(z, vector[2]));

/** Applies a pose to a point: first the rotation, then the translation. */
export const place = (pose: Pose, point: Vec3): Vec3 => add(rotate(pose, point), pose.translation);

/** Undoes `place`, and so gives a point's coordinates in the body's own axes. */
export const unplace = (pose: Pose, point: Vec3): Vec3 => unrotate(pose, subtract(point, pose.translation));

/**
 * Returns the pose that rotates by `angle` radians, right-handed, about the line through `about` along `axis`, and then
 * translates by `shift`.
 */
export function poseOf(about: Vec3, axis: Vec3, angle: number, shift: Vec3 = [0, 0, 0]): Pose {
  const unit = normalise(axis);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  // Row k is basis vector k rotated backwards, by Rodrigues' formula.
  const row = (basis: Vec3): Vec3 =>
    add(subtract(scale(basis, cos), scale(cross(unit, basis), sin)), scale(unit, dot(unit, basis) * (1 - cos)));
  const [x, y, z] = IDENTITY_POSE.rotation;
  const aboutOrigin: Pose = { rotation: [row(x), row(y), row(z)], translation: [0, 0, 0] };
  return { ...aboutOrigin, translation: add(subtract(about, rotate(aboutOrigin, about)), shift) };
}

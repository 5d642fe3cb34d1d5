// The Newton–Euler equations are split into the two stages of the leapfrog method. A drift moves the body at constant
// momentum, and a kick changes its momentum in place.

import { add, cross, type Pose, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import { inverseWithin, masked, rotatedTensor, times, ZERO } from '@hydroflex/geometry/matrix';
import { type Quaternion, rotatedBy, rotationMatrix } from '@hydroflex/geometry/rotation';
import type { MassProperties, Matrix } from './types.ts';

/** The state is plain data in the global axes. It is replaced and never changed, and checkpoints store its keys. */
export interface State {
  /** The position is that of the centre of mass, m. */
  readonly position: Vec3;
  readonly orientation: Quaternion;
  readonly velocity: Vec3;
  /** The angular momentum is about the centre of mass, kg·m²/s. Its components on locked axes have no effect. */
  readonly angularMomentum: Vec3;
}

/** The inertia holds the body's mass properties and its free degrees of freedom. */
export interface Inertia extends MassProperties {
  /** A mask is 1 on each axis along or about which the body may move, and 0 on the locked ones. */
  readonly translationMask: Vec3;
  readonly rotationMask: Vec3;
}

/** A force and its moment about the centre of mass, or the impulses of both. */
export interface Wrench {
  readonly force: Vec3;
  readonly moment: Vec3;
}

export const NO_WRENCH: Wrench = { force: ZERO, moment: ZERO };

/** Adds a force that acts at `arm` from the centre of mass. */
export const withForce = (wrench: Wrench, arm: Vec3, force: Vec3): Wrench => ({
  force: add(wrench.force, force),
  moment: add(wrench.moment, cross(arm, force)),
});

/**
 * Returns the inverse inertia tensor in the global axes, with the locked axes held. It maps angular momentum to angular
 * velocity.
 */
export const mobilityOf = ({ inertia, rotationMask }: Inertia, orientation: Quaternion): Matrix =>
  inverseWithin(rotatedTensor(inertia, rotationMatrix(orientation)), rotationMask);

export const angularVelocityOf = (body: Inertia, { orientation, angularMomentum }: State): Vec3 =>
  times(mobilityOf(body, orientation), angularMomentum);

/** Takes points from the surface as it was given to where they now are. */
export function poseOfState({ centre }: Inertia, { position, orientation }: State): Pose {
  const rotation = rotationMatrix(orientation);
  return { rotation, translation: subtract(position, times(rotation, centre)) };
}

/** Moves the body without loads. Both momenta stay, and it rotates at the angular velocity of the step's middle. */
export function drift(body: Inertia, state: State, duration: number): State {
  const rotatedAt = (rate: State, time: number): Quaternion =>
    rotatedBy(state.orientation, scale(angularVelocityOf(body, rate), time));
  const orientation = rotatedAt({ ...state, orientation: rotatedAt(state, duration / 2) }, duration);
  return { ...state, position: add(state.position, scale(state.velocity, duration)), orientation };
}

/** Adds the impulse of a wrench that acts for `duration`, s. */
export const kick = (
  { mass, translationMask }: Inertia,
  state: State,
  { force, moment }: Wrench,
  duration = 1,
): State => ({
  ...state,
  velocity: add(state.velocity, scale(masked(force, translationMask), duration / mass)),
  angularMomentum: add(state.angularMomentum, scale(moment, duration)),
});

/** Returns the change of velocity that an impulse at `arm` gives that point, m/s. */
export const responseAt = ({ mass, translationMask }: Inertia, mobility: Matrix, arm: Vec3, impulse: Vec3): Vec3 =>
  add(scale(masked(impulse, translationMask), 1 / mass), cross(times(mobility, cross(arm, impulse)), arm));

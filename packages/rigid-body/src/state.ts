// Newton's and Euler's equations, as the two things that can happen to a state: it drifts, or it is kicked.

import { add, cross, type Pose, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import { inverseWithin, masked, times, turnedTensor, ZERO } from '@hydroflex/geometry/matrix';
import { type Quaternion, rotationMatrix, turned } from '@hydroflex/geometry/rotation';
import type { MassProperties, Matrix } from './types.ts';

/** Plain data in the fixed axes. It is replaced, never changed. */
export interface State {
  /** Of the centre of mass. */
  readonly position: Vec3;
  readonly orientation: Quaternion;
  readonly velocity: Vec3;
  /** About the centre of mass. Its components on locked axes have no effect. */
  readonly angularMomentum: Vec3;
}

/** How the body resists motion. */
export interface Inertia extends MassProperties {
  /** 1 on each axis along which it may move, and about which it may turn; 0 on the others. */
  readonly slides: Vec3;
  readonly turns: Vec3;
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

/** From angular momentum to angular velocity, with the locked axes held. */
export const mobilityOf = ({ inertia, turns }: Inertia, orientation: Quaternion): Matrix =>
  inverseWithin(turnedTensor(inertia, rotationMatrix(orientation)), turns);

export const angularVelocityOf = (body: Inertia, { orientation, angularMomentum }: State): Vec3 =>
  times(mobilityOf(body, orientation), angularMomentum);

/** Takes points from the surface as it was given to where they now are. */
export function poseOfState({ centre }: Inertia, { position, orientation }: State): Pose {
  const rotation = rotationMatrix(orientation);
  return { rotation, translation: subtract(position, times(rotation, centre)) };
}

/** Free flight: both momenta stay, and the body turns at its angular velocity of half-way. */
export function drift(body: Inertia, state: State, duration: number): State {
  const turnedAt = (rate: State, time: number): Quaternion =>
    turned(state.orientation, scale(angularVelocityOf(body, rate), time));
  const orientation = turnedAt({ ...state, orientation: turnedAt(state, duration / 2) }, duration);
  return { ...state, position: add(state.position, scale(state.velocity, duration)), orientation };
}

export const kick = ({ mass, slides }: Inertia, state: State, { force, moment }: Wrench, duration = 1): State => ({
  ...state,
  velocity: add(state.velocity, scale(masked(force, slides), duration / mass)),
  angularMomentum: add(state.angularMomentum, scale(moment, duration)),
});

/** What an impulse at `arm` adds to the velocity of that point. */
export const responseAt = ({ mass, slides }: Inertia, mobility: Matrix, arm: Vec3, impulse: Vec3): Vec3 =>
  add(scale(masked(impulse, slides), 1 / mass), cross(times(mobility, cross(arm, impulse)), arm));

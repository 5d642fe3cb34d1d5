import {
  add,
  cross,
  type Pose,
  place,
  pointAt,
  type RigidMotion,
  scale,
  subtract,
  type Vec3,
} from '@hydroflex/geometry';
import { ZERO } from '@hydroflex/geometry/matrix';
import { diagonalOf } from '@hydroflex/geometry/mesh';
import { quaternionOf, rotationIncrementBetween } from '@hydroflex/geometry/rotation';
import { insist } from '../errors.ts';
import { atTime, beforeStart } from '../model/instant.ts';
import type { Model } from '../model/model.ts';
import type { InitialVelocity, StructureOptions } from '../types.ts';
import { centreOfMass } from './results.ts';
import type { State } from './state.ts';
import { PathFollower } from './static.ts';

/** A support's initial velocity is a finite difference over this time, s. */
const SPAN = 1e-7;

/** Returns the motion that all the supports follow, if there is one. The whole structure then starts with it. */
function carrierOf({ supports = [] }: StructureOptions): RigidMotion | undefined {
  const samples = (motion?: RigidMotion): string => JSON.stringify([motion?.(0), motion?.(SPAN)]);
  const carrier = supports[0]?.follow;
  return supports.every(({ follow }) => samples(follow) === samples(carrier)) ? carrier : undefined;
}

function ride({ body }: Model, now: Pose, soon: Pose, state: State): void {
  const [quaternion, spin] = [quaternionOf(now), scale(rotationIncrementBetween(now, soon), 1 / SPAN)];
  for (let node = 0; node < body.nodeCount; node++) {
    const rest = pointAt(body.mesh.positions, node);
    state.displacement.set(subtract(place(now, rest), rest), 3 * node);
    state.velocity.set(scale(subtract(place(soon, rest), place(now, rest)), 1 / SPAN), 3 * node);
  }
  for (let block = body.nodeCount; 3 * block < body.size; block++) {
    state.rotation.set(quaternion, 4 * (block - body.nodeCount));
    state.velocity.set(spin, 3 * block);
  }
}

function addVelocity(model: Model, { linear = ZERO, angular = ZERO, about }: InitialVelocity, state: State): void {
  const { body } = model;
  const placeOf = (node: number): Vec3 => add(pointAt(body.mesh.positions, node), pointAt(state.displacement, node));
  const centre = about ?? centreOfMass(model, state);
  for (let block = 0; 3 * block < body.size; block++) {
    const velocity = block < body.nodeCount ? add(linear, cross(angular, subtract(placeOf(block), centre))) : angular;
    state.velocity.set(add(pointAt(state.velocity, block), velocity), 3 * block);
  }
}

/** Gives a resting state the initial displacement and velocity of a run. */
export function startMotion(model: Model, options: StructureOptions, state: State): void {
  const carrier = carrierOf(options);
  if (carrier) ride(model, carrier(0), carrier(SPAN), state);
  if (options.start === 'equilibrium') {
    const velocity = state.velocity.slice();
    Array.from(new PathFollower(model, state, beforeStart).follow(1));
    state.velocity.set(velocity);
  }
  if (options.initialVelocity) addVelocity(model, options.initialVelocity, state);
  model.supports.prescribeVelocity(0, SPAN, state.velocity);
}

/** Refuses to start a motion with a support that would have to jump to its place. */
export function checkSupportsInPlace({ body, supports }: Model, state: State): void {
  const gap = new Float64Array(body.size);
  supports.prescribeStep(state, atTime(0), atTime(0), gap);
  const tolerance = 1e-9 * diagonalOf(body.mesh.positions);
  const remedy = 'let its motion start from zero, or start from equilibrium';
  insist(
    gap.every((value) => Math.abs(value) <= tolerance),
    'supports',
    `a support is displaced already at t = 0; ${remedy}`,
  );
}

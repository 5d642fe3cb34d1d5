import { type Pose, place, pointAt, type RigidMotion, scale, subtract } from '@hydroflex/geometry';
import { atTime } from '../model/instant.ts';
import type { Model } from '../model/model.ts';
import { quaternionOf, turnBetween } from '../rotation.ts';
import type { StructureOptions } from '../types.ts';
import type { State } from './state.ts';

/** Over this time, s, a support's first velocity is measured. */
const SPAN = 1e-7;

/** The motion that all the supports follow, if there is one. The whole structure then starts with it. */
function carrierOf({ supports = [] }: StructureOptions): RigidMotion | undefined {
  const samples = (motion?: RigidMotion): string => JSON.stringify([motion?.(0), motion?.(SPAN)]);
  const carrier = supports[0]?.follow;
  return supports.every(({ follow }) => samples(follow) === samples(carrier)) ? carrier : undefined;
}

function ride({ body }: Model, now: Pose, soon: Pose, state: State): void {
  const [quaternion, spin] = [quaternionOf(now), scale(turnBetween(now, soon), 1 / SPAN)];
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

/** Puts a resting state where, and into the motion with which, a dynamic run starts. */
export function startMotion(model: Model, options: StructureOptions, state: State): void {
  const carrier = carrierOf(options);
  if (carrier) ride(model, carrier(0), carrier(SPAN), state);
  model.supports.prescribeVelocity(0, SPAN, state.velocity);
  state.progress = { ...state.progress, strainEnergy: model.imbalance(state, atTime(0), state.imbalance) };
  state.reaction.set(state.imbalance);
}

import { add, cross, dot, length, perAxis, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import { times, ZERO } from '@hydroflex/geometry/matrix';
import { rotationMatrix } from '@hydroflex/geometry/rotation';
import { inPlane, type Shape } from './shape/mass.ts';
import {
  angularVelocityOf,
  type Inertia,
  mobilityOf,
  responseAt,
  type State,
  type Wrench,
  withForce,
} from './state.ts';
import type { Spring } from './types.ts';

export interface Springs {
  addTo(wrench: Wrench, state: State): Wrench;
  energy(state: State): number;
  /** Returns an upper bound on the springs' angular frequency plus their rate of decay, 1/s. */
  rate(state: State): number;
}

export function attachSprings(given: readonly Spring[], { width, plane }: Shape, body: Inertia, start: State): Springs {
  const armOf = (offset: Vec3, { orientation }: State): Vec3 => times(rotationMatrix(orientation), offset);
  const springs = given.map(({ at = body.centre, stiffness, damping = 0, rope = false, ...spring }) => {
    const offset = subtract(inPlane(at, plane), body.centre);
    const end = add(start.position, armOf(offset, start));
    const anchor = inPlane(spring.anchor ?? end, plane);
    const rest = spring.length ?? length(subtract(anchor, end));
    return { offset, anchor, rest, rope, stiffness: stiffness / width, damping: damping / width };
  });

  function forceOf({ anchor, rest, rope, stiffness, damping }: (typeof springs)[number], end: Vec3, speed: Vec3): Vec3 {
    const span = subtract(anchor, end);
    if (rest === 0) return subtract(scale(span, stiffness), scale(speed, damping));
    const distance = length(span);
    if (distance === 0) return ZERO;
    const tension = stiffness * (distance - rest) - (damping * dot(speed, span)) / distance;
    return rope && (distance < rest || tension < 0) ? ZERO : scale(span, tension / distance);
  }

  return {
    addTo: (wrench, state) =>
      springs.reduce((sum, spring) => {
        const arm = armOf(spring.offset, state);
        const speed = add(state.velocity, cross(angularVelocityOf(body, state), arm));
        return withForce(sum, arm, forceOf(spring, add(state.position, arm), speed));
      }, wrench),

    energy: (state) =>
      springs.reduce((sum, { offset, anchor, rest, rope, stiffness }) => {
        const stretch = length(subtract(anchor, add(state.position, armOf(offset, state)))) - rest;
        return rope && stretch < 0 ? sum : sum + (stiffness * stretch ** 2) / 2;
      }, 0),

    rate(state) {
      let [squared, decay] = [0, 0];
      for (const { offset, stiffness, damping } of springs) {
        const [mobility, arm] = [mobilityOf(body, state.orientation), armOf(offset, state)];
        const along = (axis: number): number =>
          responseAt(
            body,
            mobility,
            arm,
            perAxis((k) => Number(k === axis)),
          )[axis];
        const inverseMass = along(0) + along(1) + along(2);
        squared += stiffness * inverseMass;
        decay += damping * inverseMass;
      }
      return Math.sqrt(squared) + decay;
    },
  };
}

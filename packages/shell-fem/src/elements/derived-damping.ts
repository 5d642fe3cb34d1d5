import { diagonalOf } from '@hydroflex/geometry/mesh';
import type { Cell, Element, ElementState, ElementType } from './element.ts';
import { freedomCountOf, moveState, restingState } from './state.ts';

/** The nodes from their centre, the second moment of those arms, and a vector that is being worked on. */
const arms = new Float64Array(81);
const spread = new Float64Array(9);
const turn = new Float64Array(3);

function measureArms(positions: Float64Array, displacement: Float64Array): void {
  const count = positions.length;
  for (let axis = 0; axis < 3; axis++) {
    let centre = 0;
    for (let k = axis; k < count; k += 3) centre += (3 * (positions[k] + displacement[k])) / count;
    for (let k = axis; k < count; k += 3) arms[k] = positions[k] + displacement[k] - centre;
  }
  spread.fill(0);
  for (let n = 0; n < count; n += 3)
    for (let k = 0; k < 9; k++) spread[k] += arms[n + (k % 3)] * arms[n + ((k / 3) | 0)];
}

/** Removes from the nodal entries of `field` their mean, and the rigid turn that cancels their moment plus `turn`. */
function removeRigidPart(field: Float64Array, count: number): void {
  for (let axis = 0; axis < 3; axis++) {
    const i = (axis + 1) % 3;
    const j = (axis + 2) % 3;
    let mean = 0;
    for (let n = 0; n < count; n += 3) mean += (3 * field[n + axis]) / count;
    for (let n = 0; n < count; n += 3) turn[axis] += arms[n + i] * field[n + j] - arms[n + j] * field[n + i];
    for (let n = 0; n < count; n += 3) field[n + axis] -= mean;
  }
  // The inertia tensor of the arms, a little enlarged because a straight line has none about itself.
  const trace = (1 + 1e-12) * (spread[0] + spread[4] + spread[8]);
  const a = trace - spread[0];
  const b = trace - spread[4];
  const c = trace - spread[8];
  const d = -spread[1];
  const e = -spread[5];
  const f = -spread[2];
  const determinant = a * (b * c - e * e) + d * (2 * e * f - c * d) - b * f * f;
  const x = ((b * c - e * e) * turn[0] + (e * f - c * d) * turn[1] + (d * e - b * f) * turn[2]) / determinant;
  const y = ((e * f - c * d) * turn[0] + (a * c - f * f) * turn[1] + (d * f - a * e) * turn[2]) / determinant;
  const z = ((d * e - b * f) * turn[0] + (d * f - a * e) * turn[1] + (a * b - d * d) * turn[2]) / determinant;
  for (let n = 0; n < count; n += 3) {
    field[n] -= y * arms[n + 2] - z * arms[n + 1];
    field[n + 1] -= z * arms[n] - x * arms[n + 2];
    field[n + 2] -= x * arms[n + 1] - y * arms[n];
  }
  turn[0] = x;
  turn[1] = y;
  turn[2] = z;
}

type Mechanics = Required<Pick<Element, 'force' | 'stiffness'>>;

/** Adds Rayleigh's damping βPᵀKPv, where P takes the element's rigid motion out of its velocity. */
export function withDamping(type: ElementType, { positions, material }: Cell, elastic: Mechanics): Mechanics {
  const moved = restingState(type);
  const step = new Float64Array(freedomCountOf(type));
  const change = new Float64Array(step.length);
  const size = diagonalOf(positions);
  const spin = positions.length;
  return {
    force(state: ElementState, force: Float64Array): number {
      const energy = elastic.force(state, force);
      measureArms(positions, state.displacement);
      step.set(state.velocity);
      turn.fill(0);
      removeRigidPart(step, spin);
      for (let k = spin; k < step.length; k++) step[k] -= turn[k % 3];
      let speed = 0;
      for (let k = 0; k < step.length; k++) speed = Math.max(speed, Math.abs(step[k]) / (k < spin ? size : 1));
      if (!(speed > 1e-100)) return energy;
      const span = 1e-7 / speed;
      for (let k = 0; k < step.length; k++) step[k] *= span;
      moveState(state, step, 0, moved);
      elastic.force(moved, change.fill(0));
      turn.fill(0);
      for (let k = 0; k < step.length; k++) change[k] = (material.retardation * (change[k] - force[k])) / span;
      for (let k = spin; k < step.length; k++) turn[k % 3] += change[k];
      removeRigidPart(change, spin);
      for (let k = 0; k < step.length; k++) force[k] += change[k];
      return energy;
    },
    stiffness(state: ElementState, rate: number, K: Float64Array): void {
      elastic.stiffness(state, 0, K);
      for (let k = 0; k < K.length; k++) K[k] *= 1 + rate * material.retardation;
    },
  };
}

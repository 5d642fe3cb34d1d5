import { diagonalOf } from '@hydroflex/geometry/mesh';
import type { Cell, Element, ElementState, ElementType } from './element.ts';
import { dofCountOf, moveState, restingState } from './state.ts';

/**
 * These hold the nodes' offsets from their centre, the second moment of those offsets, and a moment or an angular
 * velocity.
 */
const arms = new Float64Array(81);
const spread = new Float64Array(9);
const angular = new Float64Array(3);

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

/**
 * Removes from the nodal entries of `field` their mean, and the rigid rotation that cancels their moment plus
 * `angular`. It leaves that rotation in `angular`.
 */
function removeRigidPart(field: Float64Array, count: number): void {
  for (let axis = 0; axis < 3; axis++) {
    const i = (axis + 1) % 3;
    const j = (axis + 2) % 3;
    let mean = 0;
    for (let n = 0; n < count; n += 3) mean += (3 * field[n + axis]) / count;
    for (let n = 0; n < count; n += 3) angular[axis] += arms[n + i] * field[n + j] - arms[n + j] * field[n + i];
    for (let n = 0; n < count; n += 3) field[n + axis] -= mean;
  }
  // The inertia tensor of the arms is enlarged a little, because a straight line has no inertia about itself.
  const trace = (1 + 1e-12) * (spread[0] + spread[4] + spread[8]);
  const a = trace - spread[0];
  const b = trace - spread[4];
  const c = trace - spread[8];
  const d = -spread[1];
  const e = -spread[5];
  const f = -spread[2];
  const determinant = a * (b * c - e * e) + d * (2 * e * f - c * d) - b * f * f;
  const x = ((b * c - e * e) * angular[0] + (e * f - c * d) * angular[1] + (d * e - b * f) * angular[2]) / determinant;
  const y = ((e * f - c * d) * angular[0] + (a * c - f * f) * angular[1] + (d * f - a * e) * angular[2]) / determinant;
  const z = ((d * e - b * f) * angular[0] + (d * f - a * e) * angular[1] + (a * b - d * d) * angular[2]) / determinant;
  for (let n = 0; n < count; n += 3) {
    field[n] -= y * arms[n + 2] - z * arms[n + 1];
    field[n + 1] -= z * arms[n] - x * arms[n + 2];
    field[n + 2] -= x * arms[n + 1] - y * arms[n];
  }
  angular[0] = x;
  angular[1] = y;
  angular[2] = z;
}

/** Applies Pᵀ to an element's forces, which are the first `count` entries, and to the moments that follow them. */
function balance(force: Float64Array, count: number): void {
  angular.fill(0);
  for (let k = count; k < force.length; k++) angular[k % 3] += force[k];
  removeRigidPart(force, count);
}

/** Adds `factor`·PᵀKP to K. `line` is scratch of the length of one row. */
function addProjected(K: Float64Array, factor: number, line: Float64Array, count: number): void {
  const size = line.length;
  const KP = K.slice();
  for (let row = 0; row < size; row++) balance(KP.subarray(row * size, (row + 1) * size), count);
  for (let column = 0; column < size; column++) {
    for (let row = 0; row < size; row++) line[row] = KP[row * size + column];
    balance(line, count);
    for (let row = 0; row < size; row++) K[row * size + column] += factor * line[row];
  }
}

type Mechanics = Required<Pick<Element, 'force' | 'stiffness'>>;

/** Adds Rayleigh's damping βPᵀKPv, where P takes the element's rigid motion out of its velocity. */
export function withDamping(type: ElementType, { positions, material }: Cell, elastic: Mechanics): Mechanics {
  const moved = restingState(type);
  const step = new Float64Array(dofCountOf(type));
  const change = new Float64Array(step.length);
  const size = diagonalOf(positions);
  const firstRotation = positions.length;
  return {
    force(state: ElementState, force: Float64Array): number {
      const energy = elastic.force(state, force);
      measureArms(positions, state.displacement);
      step.set(state.velocity);
      angular.fill(0);
      removeRigidPart(step, firstRotation);
      for (let k = firstRotation; k < step.length; k++) step[k] -= angular[k % 3];
      let speed = 0;
      for (let k = 0; k < step.length; k++) speed = Math.max(speed, Math.abs(step[k]) / (k < firstRotation ? size : 1));
      if (!(speed > 1e-100)) return energy;
      const span = 1e-7 / speed;
      for (let k = 0; k < step.length; k++) step[k] *= span;
      moveState(state, step, 0, moved);
      elastic.force(moved, change.fill(0));
      for (let k = 0; k < step.length; k++) change[k] = (material.retardation * (change[k] - force[k])) / span;
      balance(change, firstRotation);
      for (let k = 0; k < step.length; k++) force[k] += change[k];
      return energy;
    },
    stiffness(state: ElementState, rate: number, K: Float64Array): void {
      elastic.stiffness(state, 0, K);
      if (rate === 0) return;
      // A stressed element is stiff against a rigid rotation, which is not damped. In a membrane that is all the
      // stiffness across the sheet, so βK in place of βPᵀKP would make Newton's corrections far too short.
      measureArms(positions, state.displacement);
      addProjected(K, rate * material.retardation, change, firstRotation);
    },
  };
}

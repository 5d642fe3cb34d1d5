// These functions map loads and motion between a body's six degrees of freedom and the nodes of its interface mesh. The
// two maps conserve work.

import type { Motion } from '@hydroflex/coupler';
import { add, cross, IDENTITY_POSE, subtract, type Vec3 } from '@hydroflex/geometry';
import { matrixOf, times } from '@hydroflex/geometry/matrix';
import { rotationMatrix } from '@hydroflex/geometry/rotation';
import { angularVelocityOf, type Inertia, type State, type Wrench } from './state.ts';

/**
 * Returns the resultant of `steady` and of forces that keep their directions while their nodes rotate with the body.
 */
export function resultantOf(
  positions: Float64Array,
  centre: Vec3,
  force: Float64Array,
  steady: Vec3,
): (state: State) => Wrench {
  const total: [number, number, number] = [...steady];
  // Σ force ⊗ arm: row i is the arm, times the force, at which the forces along axis i act.
  const sums = new Float64Array(9);
  for (let k = 0; k < force.length; k++) {
    if (force[k] === 0) continue;
    const axis = k % 3;
    total[axis] += force[k];
    for (let j = 0; j < 3; j++) sums[3 * axis + j] += force[k] * (positions[k - axis + j] - centre[j]);
  }
  const arms = matrixOf((i, j) => sums[3 * i + j]);
  return ({ orientation }) => {
    const rotation = rotationMatrix(orientation);
    const moments = arms.map((arm, axis) => cross(times(rotation, arm), IDENTITY_POSE.rotation[axis]));
    return { force: total, moment: moments.reduce(add) };
  };
}

export function writeMotion(positions: Float64Array, body: Inertia, state: State, into: Motion): void {
  const [rotation, spin] = [rotationMatrix(state.orientation), angularVelocityOf(body, state)];
  const columns = IDENTITY_POSE.rotation.map((axis) => cross(spin, times(rotation, axis)));
  const shift = subtract(state.position, body.centre);
  const [cx, cy, cz] = body.centre;
  for (let axis = 0; axis < 3; axis++) {
    const [a, b, c] = subtract(rotation[axis], IDENTITY_POSE.rotation[axis]);
    const [u, v, w] = columns.map((column) => column[axis]);
    for (let k = 0; k < positions.length; k += 3) {
      const x = positions[k] - cx;
      const y = positions[k + 1] - cy;
      const z = positions[k + 2] - cz;
      into.displacement[k + axis] = shift[axis] + a * x + b * y + c * z;
      into.velocity[k + axis] = state.velocity[axis] + u * x + v * y + w * z;
    }
  }
}

import { applyRotationIncrement, noRotations } from '@hydroflex/geometry/rotation';
import { nodeCountOf } from '../mesh/shapes.ts';
import type { ElementState, ElementType } from './element.ts';

export const dofCountOf = ({ shape, rotatingNodes = [] }: ElementType): number =>
  3 * (nodeCountOf(shape) + rotatingNodes.length);

export const restingState = (type: ElementType): ElementState => ({
  displacement: new Float64Array(3 * nodeCountOf(type.shape)),
  rotation: noRotations(type.rotatingNodes?.length ?? 0),
  velocity: new Float64Array(dofCountOf(type)),
});

/** Sets `to` to `from`, moved by `step` in each degree of freedom, with the velocity changed by `rate` × `step`. */
export function moveState(from: ElementState, step: Float64Array, rate: number, to: ElementState): void {
  const firstRotation = from.displacement.length;
  for (let k = 0; k < firstRotation; k++) to.displacement[k] = from.displacement[k] + step[k];
  for (let k = 0; 4 * k < from.rotation.length; k++)
    applyRotationIncrement(from.rotation, 4 * k, step, firstRotation + 3 * k, to.rotation);
  for (let k = 0; k < step.length; k++) to.velocity[k] = from.velocity[k] + rate * step[k];
}

import { diagonalOf } from '@hydroflex/geometry/mesh';
import { StructureSetupError } from '../errors.ts';
import { withDamping } from './derived-damping.ts';
import type { Cell, Element, ElementState, ElementType } from './element.ts';
import { dofCountOf, moveState, restingState } from './state.ts';

/** An element with all that the solvers need. */
export type CompleteElement = Element & Required<Pick<Element, 'force' | 'stiffness'>>;

type Force = CompleteElement['force'];

/**
 * Derives the force from the energy by central differences of fourth order, which are exact for the quartic energy of
 * Saint Venant and Kirchhoff.
 */
export function differencedForce(type: ElementType, energy: (state: ElementState) => number, size: number): Force {
  const moved = restingState(type);
  const step = new Float64Array(dofCountOf(type));
  return (state, force) => {
    for (let k = 0; k < step.length; k++) {
      const reach = 1e-4 * (k < state.displacement.length ? size : 1);
      for (let multiple = -2; multiple <= 2; multiple++) {
        if (multiple === 0) continue;
        step[k] = multiple * reach;
        moveState(state, step, 0, moved);
        force[k] += (energy(moved) * (Math.abs(multiple) === 1 ? 8 * multiple : -multiple / 2)) / (12 * reach);
      }
      step[k] = 0;
    }
    return energy(state);
  };
}

export function differencedStiffness(type: ElementType, force: Force, size: number): CompleteElement['stiffness'] {
  const count = dofCountOf(type);
  const moved = restingState(type);
  const [step, result] = [new Float64Array(count), new Float64Array(count)];
  return (state, rate, K) => {
    for (let column = 0; column < count; column++) {
      const reach = 1e-6 * (column < state.displacement.length ? size : 1);
      for (let sign = -1; sign <= 1; sign += 2) {
        step[column] = sign * reach;
        moveState(state, step, rate, moved);
        force(moved, result.fill(0));
        for (let row = 0; row < count; row++) K[row * count + column] += (sign * result[row]) / (2 * reach);
      }
      step[column] = 0;
    }
  };
}

/** Builds an element, and derives what it leaves out. */
export function completeElement(type: ElementType, cell: Cell): CompleteElement {
  const element = type.create(cell);
  const undamped = cell.material.retardation > 0 && !(type.viscous && element?.force);
  if (!element?.force && !element?.energy) {
    throw new StructureSetupError('element', `create() of ${type.name} must return an object with energy() or force()`);
  }
  if (element.force && element.stiffness && !undamped) return element as CompleteElement;
  const size = diagonalOf(cell.positions);
  const energy = element.energy?.bind(element) as (state: ElementState) => number;
  const force = element.force?.bind(element) ?? differencedForce(type, energy, size);
  const stiffness = element.stiffness?.bind(element) ?? differencedStiffness(type, force, size);
  const mechanics = undamped ? withDamping(type, cell, { force, stiffness }) : { force, stiffness };
  return { ...mechanics, stress: element.stress?.bind(element), mass: element.mass };
}

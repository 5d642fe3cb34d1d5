import { add, cross, place, pointAt, poseOf, rotate, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import { rotationIncrementBetween } from '@hydroflex/geometry/rotation';
import { eigenpairs } from '../analysis/eigen.ts';
import { differencedForce, differencedStiffness } from '../elements/derived.ts';
import type { ElementState, ElementType } from '../elements/element.ts';
import { dofCountOf, moveState, restingState } from '../elements/state.ts';
import { MATERIAL_MODEL_NAMES } from '../materials/built-in.ts';
import { nodalWeights } from '../mesh/interpolation.ts';
import { nodeCountOf } from '../mesh/shapes.ts';
import type { Body } from '../model/body.ts';
import { consistentMass } from '../model/mass.ts';
import { checkElementType } from '../model/setup.ts';
import { addScaled } from '../sparse/vectors.ts';
import { DENSITY, deformed, formOf, isSolid, patchOf, singleCellOf, THICKNESS, type Trial } from './specimen.ts';

/** The result of one of the tests that `checkElement` runs. */
export interface ElementCheck {
  readonly name: 'rigid modes' | 'patch test' | 'tangent' | 'mass' | 'objectivity';
  readonly dimensions: 2 | 3;
  readonly passed: boolean;
  /** This says what was measured, and what is expected. */
  readonly detail: string;
}

type Finding = Pick<ElementCheck, 'passed' | 'detail'>;

const largest = (values: Iterable<number>): number =>
  [...values].reduce((most, value) => Math.max(most, Math.abs(value)), 0);
const mismatch = (a: Float64Array, b: Float64Array): number => largest(a.map((value, k) => value - b[k])) / largest(b);

/** Passes if every one of the named relative errors is within the limit. */
function within(limit: number, errors: Record<string, number>): Finding {
  const shown = Object.entries(errors).map(([what, error]) => `${what}: ${error.toPrecision(2)}`);
  return {
    passed: Object.values(errors).every((error) => error <= limit),
    detail: `${shown.join('; ')} (limit ${limit})`,
  };
}

/** Returns the degrees of freedom of a cell that can move: all, or those in the x–z plane. */
function dofsOf(trial: Trial): number[] {
  const firstRotation = 3 * nodeCountOf(formOf(trial).shape);
  const all = Array.from({ length: dofCountOf(formOf(trial)) }, (_, k) => k);
  return all.filter((k) => trial.dimensions === 3 || (k % 3 === 1) !== k < firstRotation);
}

/** Returns the symmetric part of a cell's matrix, over `dofs`. */
function symmetricRows(matrix: Float64Array, dofs: number[]): Float64Array[] {
  const size = Math.sqrt(matrix.length);
  return dofs.map((i) => Float64Array.from(dofs, (j) => (matrix[i * size + j] + matrix[j * size + i]) / 2));
}

function stiffnessOf({ elements, type }: Body, state: ElementState, rate = 0): Float64Array {
  const K = new Float64Array(dofCountOf(type) ** 2);
  elements[0].stiffness(state, rate, K);
  return K;
}

function forceOf({ elements, type }: Body, state: ElementState): { force: Float64Array; energy: number } {
  const force = new Float64Array(dofCountOf(type));
  return { energy: elements[0].force(state, force), force };
}

/** Returns a state of large, irregular strain and bending, which is the same every time. */
function strained(trial: Trial): ElementState {
  const state = restingState(formOf(trial));
  const step = new Float64Array(state.velocity.length);
  for (const k of dofsOf(trial)) step[k] = (k < state.displacement.length ? 0.015 : 0.2) * Math.sin(7 * k * k + 1);
  moveState(state, step, 0, state);
  return state;
}

function rigidModes(trial: Trial): Finding {
  const body = singleCellOf(trial);
  const values = eigenpairs(symmetricRows(stiffnessOf(body, restingState(body.type)), dofsOf(trial))).map(
    ({ value }) => value,
  );
  const found = values.filter((value) => Math.abs(value) < 1e-7 * values[0]).length;
  const bends = isSolid(trial) || (body.type.rotatingNodes?.length ?? 0) > 0;
  // An unstressed membrane has no stiffness across its surface.
  const expected =
    trial.dimensions === 3
      ? bends
        ? 6
        : 3 + nodeCountOf(body.type.shape)
      : bends
        ? 3
        : 1 + nodeCountOf(body.type.shape);
  const negative = values.filter((value) => value < -1e-7 * values[0]).length;
  const detail = `${found} modes without energy, where ${expected} are right; ${negative} with negative energy`;
  return { passed: found === expected && negative === 0, detail };
}

function patchTest(trial: Trial): Finding {
  const [solid, wide] = [isSolid(trial) ? 1 : 0, trial.dimensions - 2];
  const fields: Record<string, [(at: Vec3) => Vec3, (at: Vec3) => Vec3]> = {
    stretch: [([x, y, z]) => scale([2 * x + wide * y + z, wide * (x - y), solid * (x + 3 * z)], 0.01), () => [0, 0, 0]],
  };
  if (!solid && formOf(trial).rotatingNodes?.length) {
    fields.bending = [
      ([x, y]) => [0, 0, 1e-9 * (x * x + wide * (x * y - 2 * y * y))],
      ([x, y]) => [1e-9 * wide * (x - 4 * y), -1e-9 * (2 * x + wide * y), 0],
    ];
  }
  const errors: Record<string, number> = {};
  for (const [name, field] of Object.entries(fields)) {
    const [regular, distorted] = [0, 0.12].map((distortion) => {
      const { body, supports } = patchOf(trial, distortion);
      const force = new Float64Array(body.size);
      const energy = body.internalForce(deformed(body, ...field), force);
      const reaction = largest(force);
      supports.release(force);
      return { energy, unbalanced: largest(force) / reaction };
    });
    errors[`force inside under constant ${name}`] = distorted.unbalanced;
    errors[`change of the ${name} energy with the mesh`] = Math.abs(distorted.energy / regular.energy - 1);
  }
  return within(1e-5, errors);
}

/** Returns ∂force/∂velocity twice: as the stiffness gives it, and from the force, which is linear in the velocity. */
function dampingMatrices(trial: Trial): Float64Array[] {
  const [body, state] = [singleCellOf(trial, 1), strained(trial)];
  const size = state.velocity.length;
  const still = forceOf(body, state).force;
  const slopes = new Float64Array(size * size);
  for (const dof of dofsOf(trial)) {
    const velocity = state.velocity.map((_, k) => Number(k === dof));
    slopes.set(addScaled(forceOf(body, { ...state, velocity }).force, -1, still), dof * size);
  }
  return [addScaled(stiffnessOf(body, state, 1), -1, stiffnessOf(body, state)), slopes];
}

function tangent(trial: Trial): Finding {
  const [body, state, dofs] = [singleCellOf(trial), strained(trial), dofsOf(trial)];
  const [element] = body.elements;
  const [slope, differenced] = [state.velocity.slice(), stiffnessOf(body, state).fill(0)];
  differencedForce(body.type, (moved) => forceOf(body, moved).energy, 1)(state, slope);
  differencedStiffness(body.type, element.force.bind(element), 1)(state, 0, differenced);
  const pick = (vector: Float64Array): Float64Array => Float64Array.from(dofs, (k) => vector[k]);
  const flat = (K: Float64Array): Float64Array => Float64Array.from(symmetricRows(K, dofs).flatMap((row) => [...row]));
  const elastic = within(1e-6, {
    'force against the slope of the energy': mismatch(pick(forceOf(body, state).force), pick(slope)),
    'stiffness against the slope of the force': mismatch(flat(stiffnessOf(body, state)), flat(differenced)),
  });
  const [damping, slopes] = dampingMatrices(trial).map(flat);
  // A derived viscous force is itself a finite difference, so its slope is less exact.
  const viscous = within(1e-4, {
    'the term in `rate` against the slope of the viscous force': mismatch(damping, slopes),
  });
  return { passed: elastic.passed && viscous.passed, detail: `${elastic.detail}; ${viscous.detail}` };
}

function mass(trial: Trial): Finding {
  const { type, cells, elements } = singleCellOf(trial);
  const matrix = elements[0].mass ?? consistentMass(type.shape, cells[0]);
  const weights = nodalWeights(type.shape, cells[0].positions);
  if (matrix.length !== weights.length ** 2) return { passed: false, detail: `needs ${weights.length ** 2} entries` };
  const exact = DENSITY * (isSolid(trial) ? 1 : THICKNESS) * weights.reduce((sum, weight) => sum + weight);
  const rows = symmetricRows(matrix, [...weights.keys()]);
  const finding = within(1e-9, {
    'total against density × volume': Math.abs(matrix.reduce((sum, entry) => sum + entry) / exact - 1),
    asymmetry: mismatch(matrix, Float64Array.from(rows.flatMap((row) => [...row]))),
  });
  const positive = eigenpairs(rows).every(({ value }) => value > 1e-9 * exact);
  return positive ? finding : { passed: false, detail: 'some motion of the nodes has no mass' };
}

function objectivity(trial: Trial): Finding {
  const [body, state] = [singleCellOf(trial, 0.1), strained(trial)];
  const axis: Vec3 = trial.dimensions === 2 ? [0, 1, 0] : [1, 2, -1.5];
  const pose = poseOf([0.3, 0, -1], axis, 2.1);
  const rotationIncrement = rotationIncrementBetween(poseOf(axis, axis, 0), pose);
  const step = new Float64Array(state.velocity.length);
  const moved = restingState(body.type);
  const firstRotation = state.displacement.length;
  const places = body.cells[0].positions.map((value, k) => value + state.displacement[k]);
  for (let k = 0; k < step.length; k += 3)
    step.set(
      k < firstRotation ? subtract(place(pose, pointAt(places, k / 3)), pointAt(places, k / 3)) : rotationIncrement,
      k,
    );
  moveState(state, step, 0, moved);
  const [before, after] = [forceOf(body, state), forceOf(body, moved)];
  for (let k = 0; k < step.length; k += 3) {
    moved.velocity.set(k < firstRotation ? cross(axis, add(pointAt(places, k / 3), pointAt(step, k / 3))) : axis, k);
  }
  const rotated = before.force.map((_, k) => rotate(pose, pointAt(before.force, Math.floor(k / 3)))[k % 3]);
  return within(1e-6, {
    'force at rest': largest(forceOf(body, restingState(body.type)).force) / largest(before.force),
    'change of energy in a rigid rotation': Math.abs(after.energy / before.energy - 1),
    'forces that do not rotate with it': mismatch(after.force, rotated),
    'damping of a rigid spin': mismatch(forceOf(body, moved).force, after.force),
  });
}

const CHECKS = { 'rigid modes': rigidModes, 'patch test': patchTest, tangent, mass, objectivity } as const;

/** Tests an element type, and its plane-strain form, with every material model. A sound one passes all. */
export function checkElement(type: ElementType): ElementCheck[] {
  checkElementType(type);
  return (type.planeStrain ? ([3, 2] as const) : ([3] as const)).flatMap((dimensions) =>
    Object.entries(CHECKS).map(([name, check]) => {
      const findings = MATERIAL_MODEL_NAMES.map((model) => check({ type, dimensions, model }));
      return {
        name: name as ElementCheck['name'],
        dimensions,
        ...(findings.find(({ passed }) => !passed) ?? findings[0]),
      };
    }),
  );
}

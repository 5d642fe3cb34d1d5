import { diagonalOf } from '@hydroflex/geometry/mesh';
import { moveState } from '../elements/state.ts';
import { type Configuration, copyConfiguration } from '../model/body.ts';
import type { Instant } from '../model/instant.ts';
import type { Model } from '../model/model.ts';
import { addScaled, inner, rescale } from '../sparse/vectors.ts';

/** A descent makes at most this many factorisations, and takes this many steps with each. */
const MAX_FACTORISATIONS = 200;
const STEPS = 8;
/** Newton's method takes over once the error's energy is this fraction of the elastic energy. */
const TOLERANCE = 1e-10;
/** No step moves a node by more than this fraction of the structure's size, or turns it by more than this angle. */
const MAX_MOVE = 0.05;
const MAX_TURN = 0.5;
const MAX_HALVINGS = 20;
/** A step must gain this fraction of the energy that its slope promises (Armijo's condition). */
const SUFFICIENT = 1e-4;

/** A state, with its elastic energy, the applied loads, and the residual at the free degrees of freedom. */
interface Point {
  readonly state: Configuration;
  readonly energy: number;
  readonly load: Float64Array;
  readonly residual: Float64Array;
}

/** A step, the change of the residual over it, and their product. */
interface Secant {
  readonly step: Float64Array;
  readonly change: Float64Array;
  readonly curvature: number;
}

function pointOf(model: Model, state: Configuration, instant: Instant): Point {
  const [residual, load] = [new Float64Array(model.body.size), new Float64Array(model.body.size)];
  const energy = model.body.internalForce(state, residual);
  model.loads.subtractFrom(load, state.displacement, instant);
  model.supports.release(addScaled(residual, 1, load));
  return { state, energy, load: rescale(load, -1), residual };
}

/** Returns the quasi-Newton step, from the factors and the secants since they were made (Nocedal 1980). */
function directionOf({ solver }: Model, residual: Float64Array, secants: readonly Secant[]): Float64Array {
  const direction = rescale(residual.slice(), -1);
  const weights = secants.toReversed().map(({ step, change, curvature }) => {
    const weight = inner(step, direction) / curvature;
    addScaled(direction, -weight, change);
    return weight;
  });
  solver.solve(direction);
  for (const { step, change, curvature } of secants) {
    addScaled(direction, (weights.pop() as number) - inner(change, direction) / curvature, step);
  }
  return direction;
}

/** Shortens `step` in place until it lowers the potential energy, and returns where it ends. */
function searchLine(model: Model, from: Point, step: Float64Array, instant: Instant, size: number): Point | undefined {
  const firstRotation = from.state.displacement.length;
  const limitOf = (k: number): number => (k < firstRotation ? MAX_MOVE * size : MAX_TURN);
  rescale(step, 1 / step.reduce((most, value, k) => Math.max(most, Math.abs(value) / limitOf(k)), 1));
  const state = model.body.atRest();
  for (let halvings = 0; halvings < MAX_HALVINGS; halvings++, rescale(step, 1 / 2)) {
    moveState(from.state, step, 0, state);
    const to = pointOf(model, state, instant);
    // A follower load may have no potential, so its work is taken by the trapezoidal rule.
    const work = (inner(from.load, step) + inner(to.load, step)) / 2;
    if (to.energy - from.energy - work <= SUFFICIENT * inner(from.residual, step)) return to;
  }
  return undefined;
}

/**
 * Moves `state` downhill in potential energy, close to a stable equilibrium. Negative pivots are taken as positive, so
 * that the steps lead away from unstable equilibria, to which Newton's method is drawn. Returns the most unstable modes
 * that it met, or undefined if it found no bottom.
 */
export function descend(model: Model, state: Configuration, instant: Instant): number | undefined {
  const size = diagonalOf(model.body.mesh.positions);
  let point = pointOf(model, state, instant);
  let unstableModes = 0;
  for (let round = 0; round < MAX_FACTORISATIONS && Number.isFinite(point.energy); round++) {
    model.factorise({ state: point.state, instant, rate: 0, mass: 0 });
    unstableModes = Math.max(unstableModes, model.solver.negativePivots);
    model.solver.makeDefinite();
    const secants: Secant[] = [];
    for (let taken = 0; taken < STEPS; taken++) {
      const step = directionOf(model, point.residual, secants);
      model.counts.iterations++;
      if (Math.abs(inner(step, point.residual)) <= TOLERANCE * point.energy) {
        if (taken > 0) break;
        copyConfiguration(point.state, state);
        return unstableModes;
      }
      const next = searchLine(model, point, step, instant, size);
      if (!next && taken === 0) return undefined;
      if (!next) break;
      const change = addScaled(next.residual.slice(), -1, point.residual);
      const curvature = inner(step, change);
      if (curvature > 0) secants.push({ step, change, curvature });
      else unstableModes ||= 1;
      point = next;
    }
  }
  return undefined;
}

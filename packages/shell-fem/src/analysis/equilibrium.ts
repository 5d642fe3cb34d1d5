import { diagonalOf } from '@hydroflex/geometry/mesh';
import { moveState } from '../elements/state.ts';
import { type Configuration, copyConfiguration } from '../model/body.ts';
import type { Instant } from '../model/instant.ts';
import type { Model } from '../model/model.ts';
import { SkewPart } from '../sparse/skew.ts';
import { addScaled, inner, rescale } from '../sparse/vectors.ts';
import { descend } from './descent.ts';

/** Newton's method stops at this relative error of the displacements, in the energy norm. */
const TOLERANCE = 1e-7;
const MAX_ITERATIONS = 20;
/** The derivative of the loads is a finite difference over this change of the load factor. */
const SPAN = 1e-6;

/** A direction along the path of equilibrium. */
export interface Direction {
  readonly step: Float64Array;
  readonly loadFactor: number;
}

/** Newton's method for one static equilibrium. It moves `trial` and `loadFactor` in place. */
export class EquilibriumSearch {
  readonly trial: Configuration;
  readonly staticResidual: Float64Array;
  loadFactor = 0;
  private readonly model: Model;
  private readonly instantOf: (loadFactor: number) => Instant;
  private readonly size: number;
  private skew?: SkewPart;

  constructor(model: Model, instantOf: (loadFactor: number) => Instant) {
    this.model = model;
    this.instantOf = instantOf;
    this.size = diagonalOf(model.body.mesh.positions);
    this.trial = model.body.atRest();
    this.staticResidual = new Float64Array(model.body.size);
  }

  startFrom({ displacement, rotation }: Configuration, loadFactor: number): void {
    copyConfiguration({ displacement, rotation, velocity: this.trial.velocity }, this.trial);
    this.loadFactor = loadFactor;
  }

  /** Moves the free degrees of freedom by `step`, and the supports to the new load factor. */
  move(step: Float64Array, loadFactor: number): void {
    const { trial, instantOf } = this;
    this.model.supports.prescribeStep(trial, instantOf(this.loadFactor), instantOf(loadFactor), step);
    moveState(trial, step, 0, trial);
    this.loadFactor = loadFactor;
  }

  factorise(mass = 0): void {
    this.skew = this.model.loads.areSymmetric ? undefined : new SkewPart();
    this.model.factorise({ state: this.trial, instant: this.instantOf(this.loadFactor), rate: 0, mass }, this.skew);
  }

  private solve(force: Float64Array): number {
    this.model.supports.release(force);
    const energy = this.model.solver.solve(force);
    if (Number.isFinite(energy)) this.skew?.refine(this.model.solver, force);
    return energy;
  }

  /** Returns the sum of the magnitudes of the residual forces, N. */
  residualNorm(): number {
    const { model, trial, staticResidual } = this;
    model.staticResidual(trial, this.instantOf(this.loadFactor), staticResidual);
    model.supports.release(staticResidual);
    return staticResidual.subarray(0, trial.displacement.length).reduce((sum, force) => sum + Math.abs(force), 0);
  }

  /** Returns the derivative of every degree of freedom by the load factor, from the last factorisation. */
  tangent(): Float64Array {
    const { model, trial, instantOf } = this;
    const [supportStep, before, after] = [0, 1, 2].map(() => new Float64Array(model.body.size));
    // Near a load factor of 1 the difference is taken backwards, because the loads are not given beyond it.
    const span = this.loadFactor + SPAN > 1 ? -SPAN : SPAN;
    const [now, next] = [instantOf(this.loadFactor), instantOf(this.loadFactor + span)];
    const moved = model.body.atRest();
    model.supports.prescribeStep(trial, now, next, supportStep);
    moveState(trial, supportStep, 0, moved);
    model.body.internalForce(trial, before);
    model.body.internalForce(moved, after);
    // The loads are differenced apart from the much larger internal forces, whose rounding would drown them.
    addScaled(before, -1, after);
    model.loads.subtractFrom(before, trial.displacement, now);
    model.loads.subtractFrom(after.fill(0), moved.displacement, next);
    this.solve(addScaled(before, -1, after));
    return rescale(addScaled(before, 1, supportStep), 1 / span);
  }

  /** Goes downhill to an equilibrium. Returns the most unstable modes that it met, or undefined if it found none. */
  settle(): number | undefined {
    const unstableModes = descend(this.model, this.trial, this.instantOf(this.loadFactor));
    return unstableModes !== undefined && this.converge() ? unstableModes : undefined;
  }

  /**
   * Returns whether it converged. With `normal`, the load factor is free and corrections are at right angles to that
   * direction (Riks 1979). With `drag`, a force of `mass`·M·(u − `anchor`) holds the structure back.
   */
  converge(normal?: Direction, drag?: { readonly mass: number; readonly anchor: Float64Array }): boolean {
    const { model, trial, staticResidual } = this;
    const firstRotation = trial.displacement.length;
    let previous = Infinity;
    let first = 0;
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      const work = 2 * model.staticResidual(trial, this.instantOf(this.loadFactor), staticResidual);
      if (!Number.isFinite(work)) return false;
      const step = new Float64Array(staticResidual.length);
      if (drag) {
        const moved = new Float64Array(step.length);
        for (let k = 0; k < firstRotation; k++) moved[k] = drag.mass * (drag.anchor[k] - trial.displacement[k]);
        model.mass.multiply(moved, step);
      }
      // Close to the solution, the factors no longer change.
      if (!(previous < 1e-8 * work)) this.factorise(drag?.mass);
      const error = this.solve(addScaled(step, -1, staticResidual));
      model.counts.iterations++;
      let change = 0;
      if (normal) {
        const tangent = this.tangent();
        change =
          -inner(normal.step, step, firstRotation) / (inner(normal.step, tangent, firstRotation) + normal.loadFactor);
        addScaled(step, change, tangent);
      }
      const reach = step.reduce(
        (most, value, k) => Math.max(most, Math.abs(value) / (k < firstRotation ? this.size : 2)),
        0,
      );
      if (!(reach < 1)) return false;
      this.move(step, this.loadFactor + change);
      if (iteration === 0 && drag) first = error;
      const stalled = error > previous / 2 && error < TOLERANCE * 1e-3 * work;
      if (stalled || error <= TOLERANCE ** 2 * (work + first) + model.roundingEnergy(trial)) return true;
      previous = error;
    }
    return false;
  }
}

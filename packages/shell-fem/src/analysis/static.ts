import { diagonalOf } from '@hydroflex/geometry/mesh';
import { StructureRunError } from '../errors.ts';
import { type Configuration, copyConfiguration } from '../model/body.ts';
import type { Instant } from '../model/instant.ts';
import type { Model } from '../model/model.ts';
import { refuseRigidModes } from '../model/rigid-modes.ts';
import { addScaled, inner, rescale } from '../sparse/vectors.ts';
import type { LoadStep } from '../types.ts';
import { EquilibriumSearch } from './equilibrium.ts';

/**
 * These are the intended and the largest distance of an equilibrium from its prediction, as fractions of the step. A
 * point farther off may lie on another branch of the path.
 */
const USUAL_DEVIATION = 0.1;
const MAX_DEVIATION = 0.5;
/** These limit the successive cuts of one step, and the steps between two load increments. */
const MAX_CUTS = 12;
const MAX_STEPS = 400;
const MAX_RELAXATIONS = 150;

/** Follows the path of equilibrium: by the load factor where that works, and by arc length where it does not. */
export class PathFollower {
  private readonly model: Model;
  private readonly state: Configuration;
  private readonly search: EquilibriumSearch;
  private loadFactor = 0;
  /** The largest load factor so far. */
  private highest = 0;
  /** In the arc length, a unit of load factor counts as this displacement, m. */
  private weight = 0;
  private arc = Infinity;
  private last?: { step: Float64Array; loadFactor: number };

  constructor(model: Model, state: Configuration, instantOf: (loadFactor: number) => Instant) {
    refuseRigidModes(model);
    this.model = model;
    this.state = state;
    this.search = new EquilibriumSearch(model, instantOf);
  }

  /** Yields each of the equal increments, and between them the steps that trace a snap. */
  *follow(increments: number): Generator<LoadStep> {
    const origin = this.state.displacement.slice();
    for (let increment = 1; increment <= increments; increment++) {
      const target = increment / increments;
      for (let steps = 0; this.loadFactor !== target; steps++) {
        const compliance = steps < MAX_STEPS ? this.step(target, 1 / increments) : undefined;
        if (compliance === undefined) this.relax(target);
        const snapping = this.loadFactor < this.highest || (compliance ?? 0) > 1.5 * this.weight;
        if (this.loadFactor > this.highest) {
          const total = addScaled(origin.slice(), -1, this.state.displacement);
          this.highest = this.loadFactor;
          this.weight = Math.sqrt(inner(total, total)) / this.highest;
        }
        this.model.counts.steps++;
        const stable = this.model.solver.negativePivots === 0 || this.model.loads.haveMoments;
        if (snapping || this.loadFactor === target) yield { loadFactor: this.loadFactor, stable };
      }
    }
  }

  /**
   * Takes one step along the path, not beyond `target`, that aims to change the load factor by `increment` at most.
   * Returns the displacement per load factor, or undefined on failure.
   */
  private step(target: number, increment: number): number | undefined {
    const { search, state, loadFactor, last } = this;
    const firstRotation = state.displacement.length;
    search.startFrom(state, loadFactor);
    search.factorise();
    const tangent = search.tangent();
    const compliance = Math.sqrt(inner(tangent, tangent, firstRotation));
    if (!Number.isFinite(compliance)) return undefined;
    const weight = this.weight || compliance || 1;
    const speed = Math.hypot(compliance, weight);
    const sign = last && inner(last.step, tangent, firstRotation) + weight ** 2 * last.loadFactor < 0 ? -1 : 1;
    for (let cuts = 0; cuts <= MAX_CUTS; cuts++) {
      const lands = sign > 0 && target - loadFactor <= 1.3 * Math.min(this.arc / speed, increment);
      const change = lands ? target - loadFactor : sign * Math.min(this.arc / speed, increment);
      const length = Math.abs(change) * speed;
      search.startFrom(state, loadFactor);
      search.move(rescale(tangent.slice(), change), lands ? target : loadFactor + change);
      const miss = search.trial.displacement.slice();
      const converged = search.converge(lands ? undefined : { step: tangent, loadFactor: weight ** 2 });
      addScaled(miss, -1, search.trial.displacement);
      const deviation =
        Math.hypot(Math.sqrt(inner(miss, miss)), weight * (search.loadFactor - loadFactor - change)) / length;
      // Where the loads stand still or jump, the tangent predicts nothing, so any deviation is accepted.
      if (converged && (deviation <= MAX_DEVIATION || compliance === 0) && search.loadFactor <= target) {
        const allowed = length * Math.min(2, Math.max(1 / 2, USUAL_DEVIATION / deviation));
        this.arc =
          compliance === 0
            ? Infinity
            : lands && deviation < USUAL_DEVIATION
              ? Math.max(Math.min(this.arc, 4 * length), allowed)
              : allowed;
        this.accept();
        return compliance;
      }
      this.arc = length / (cuts < 2 ? 2 : 4);
    }
    return undefined;
  }

  private accept(): void {
    const { search, state } = this;
    const step = addScaled(search.trial.displacement.slice(), -1, state.displacement);
    this.last = { step, loadFactor: search.loadFactor - this.loadFactor };
    this.loadFactor = search.loadFactor;
    copyConfiguration(search.trial, state);
  }

  /**
   * Where no path leads on, as from a flat membrane, the structure creeps to its equilibrium under the next load
   * against a drag that fades (pseudo-transient continuation).
   */
  private relax(target: number): void {
    const { model, search, state } = this;
    const reached = model.body.atRest();
    search.startFrom(state, this.loadFactor);
    search.move(new Float64Array(model.body.size), target);
    copyConfiguration(search.trial, reached);
    const force = search.residualNorm();
    let mass = force / (model.mass.total * 1e-3 * diagonalOf(model.body.mesh.positions));
    for (let attempt = 0; attempt < MAX_RELAXATIONS && Number.isFinite(mass); attempt++) {
      const free = attempt % 4 === 3;
      search.startFrom(reached, target);
      const converged = search.converge(undefined, free ? undefined : { mass, anchor: reached.displacement });
      if (converged && free) {
        this.accept();
        [this.arc, this.last] = [Infinity, undefined];
        return;
      }
      if (converged) copyConfiguration(search.trial, reached);
      if (!free) mass *= converged ? 1 / 4 : 8;
    }
    throw new StructureRunError(
      `structure "${model.name}" found no equilibrium beyond load factor ${Number(this.highest.toPrecision(4))}, near ` +
        `${model.body.worstPlace(search.trial, search.staticResidual)}. Probably the load is more than it can carry, or part ` +
        'of it is a mechanism: check the units and the supports, or follow its collapse with a dynamic analysis.',
    );
  }
}

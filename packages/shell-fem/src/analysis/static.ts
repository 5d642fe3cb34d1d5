import { StructureRunError } from '../errors.ts';
import { type Configuration, copyConfiguration } from '../model/body.ts';
import type { Instant } from '../model/instant.ts';
import type { Model } from '../model/model.ts';
import { refuseRigidModes } from '../model/rigid-modes.ts';
import { addScaled, inner, rescale } from '../sparse/vectors.ts';
import type { LoadStep } from '../types.ts';
import { EquilibriumSearch } from './equilibrium.ts';
import { relax } from './relaxation.ts';
import { Trail } from './trail.ts';

/**
 * These are the intended and the largest distance of an equilibrium from its prediction, as fractions of the step. A
 * point farther off may lie on another branch of the path.
 */
const USUAL_DEVIATION = 0.1;
const MAX_DEVIATION = 0.5;
/** A step may be cut this many times. On a rough path it is not cut, because a jump is cheaper. */
const MAX_CUTS = 12;
/** These limit the steps that the arc length shortens between two load increments: all, and those inside snaps. */
const MAX_STEPS = { all: 300, snapping: 150 };
/** A snap is given up when its load factor falls below this multiple of the highest. */
const DEEPEST = -3;
/** A snap is small if it changes the displacements by less than this fraction. */
const SMALL_SNAP = 0.25;
/** A jump raises the load factor by this fraction of itself, or of an increment if that is more. */
const JUMP = 0.25;

/** A step along the path gives the displacement per load factor, and tells whether the arc length shortened it. */
interface Stride {
  readonly compliance: number;
  readonly isShort: boolean;
}

const differenceOf = (a: Float64Array, b: Float64Array): Float64Array => addScaled(a.slice(), -1, b);
const normOf = (vector: Float64Array): number => Math.sqrt(inner(vector, vector));

function longestMove(move: Float64Array): number {
  let longest = 0;
  for (let k = 0; k < move.length; k += 3) longest = Math.max(longest, Math.hypot(move[k], move[k + 1], move[k + 2]));
  return longest;
}

/**
 * Follows the path of equilibrium: by the load factor where that works, and by arc length where it does not. Where the
 * path comes back onto itself or leads nowhere, the structure jumps to a higher load, as a real one would.
 */
export class PathFollower {
  private readonly model: Model;
  private readonly state: Configuration;
  private readonly origin: Float64Array;
  private readonly search: EquilibriumSearch;
  private loadFactor = 0;
  /** The largest load factor so far. */
  private highest = 0;
  /** In the arc length, a unit of load factor counts as this displacement, m. */
  private weight = 0;
  private arc = Infinity;
  private last?: { step: Float64Array; loadFactor: number };
  private trail = new Trail();
  /** A jump starts from here: the highest equilibrium that is no less stable than the last increment's. */
  private readonly foothold: { readonly state: Configuration; loadFactor: number; unstableModes: number };
  /** From a limit point until the next foothold, this holds the displacements at that limit point. */
  private snap?: Float64Array;
  /** A rough path has had a jump or a small snap. Its further snaps are not traced. */
  private isRough = false;

  constructor(model: Model, state: Configuration, instantOf: (loadFactor: number) => Instant) {
    refuseRigidModes(model);
    this.model = model;
    this.state = state;
    this.origin = state.displacement.slice();
    this.search = new EquilibriumSearch(model, instantOf);
    this.foothold = { state: model.body.atRest(), loadFactor: 0, unstableModes: 0 };
    copyConfiguration(state, this.foothold.state);
    this.trail.extend(state.displacement, 0, 0);
  }

  /** Yields each of the equal increments, and between them the steps that trace a snap or jump over one. */
  *follow(increments: number): Generator<LoadStep> {
    for (let increment = 1; increment <= increments; increment++) {
      const target = increment / increments;
      const taken = { all: 0, snapping: 0 };
      while (this.loadFactor !== target) {
        const mayGoOn = taken.all < MAX_STEPS.all && taken.snapping < MAX_STEPS.snapping;
        const stride = mayGoOn ? this.step(target, 1 / increments) : undefined;
        const isTraced = stride !== undefined && this.leadsOn(target);
        const jump = isTraced ? undefined : this.jump(target, 1 / increments);
        this.accept(isTraced);
        if (stride?.isShort) taken.all++;
        if (stride?.isShort && this.snap) taken.snapping++;
        const snapping = this.loadFactor < this.highest || (stride?.compliance ?? 0) > 1.5 * this.weight;
        this.climb(!isTraced || this.loadFactor === target);
        this.model.counts.steps++;
        const step = { loadFactor: this.loadFactor, stable: this.unstableModes === 0 };
        if (jump) yield { ...step, jump };
        else if (snapping || this.loadFactor === target) yield step;
      }
    }
  }

  /** Under a moment the stiffness is not symmetric, and the pivots of its symmetric part say nothing of stability. */
  private get unstableModes(): number {
    return this.model.loads.haveMoments ? 0 : this.model.solver.negativePivots;
  }

  /** Tells whether the equilibrium that the search has found is worth going to. */
  private leadsOn(target: number): boolean {
    const { loadFactor, trial } = this.search;
    const isLessStable = this.unstableModes > this.foothold.unstableModes;
    if (this.isRough && (isLessStable || loadFactor < this.loadFactor)) return false;
    if (loadFactor < DEEPEST * this.highest) return false;
    // A real structure does not come out of a snap on an unstable branch.
    if (this.snap && isLessStable && loadFactor === target) return false;
    return this.trail.extend(trial.displacement, loadFactor, this.model.solver.negativePivots);
  }

  /** Notes how high the path has come. `isSettled` makes the present state a foothold, however unstable it is. */
  private climb(isSettled: boolean): void {
    const { state, loadFactor, foothold, unstableModes } = this;
    const size = normOf(differenceOf(state.displacement, this.origin));
    if (loadFactor > this.highest) [this.highest, this.weight] = [loadFactor, size / loadFactor];
    if (!isSettled && (loadFactor <= foothold.loadFactor || unstableModes > foothold.unstableModes)) return;
    if (this.snap && normOf(differenceOf(state.displacement, this.snap)) < SMALL_SNAP * size) this.isRough = true;
    this.snap = undefined;
    copyConfiguration(state, foothold.state);
    Object.assign(foothold, { loadFactor, unstableModes });
  }

  /**
   * Takes one step along the path, not beyond `target`, that aims to change the load factor by `increment` at most.
   * It leaves the new equilibrium in the search, or returns undefined on failure.
   */
  private step(target: number, increment: number): Stride | undefined {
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
    for (let cuts = 0; cuts <= (this.isRough ? 0 : MAX_CUTS); cuts++) {
      const lands = sign > 0 && target - loadFactor <= 1.3 * Math.min(this.arc / speed, increment);
      const change = lands ? target - loadFactor : sign * Math.min(this.arc / speed, increment);
      const length = Math.abs(change) * speed;
      search.startFrom(state, loadFactor);
      search.move(rescale(tangent.slice(), change), lands ? target : loadFactor + change);
      const miss = search.trial.displacement.slice();
      const converged = search.converge(lands ? undefined : { step: tangent, loadFactor: weight ** 2 });
      addScaled(miss, -1, search.trial.displacement);
      const deviation = Math.hypot(normOf(miss), weight * (search.loadFactor - loadFactor - change)) / length;
      // Where the loads stand still or jump, the tangent predicts nothing, so any deviation is accepted.
      if (converged && (deviation <= MAX_DEVIATION || compliance === 0) && search.loadFactor <= target) {
        const allowed = length * Math.min(2, Math.max(1 / 2, USUAL_DEVIATION / deviation));
        this.arc =
          compliance === 0
            ? Infinity
            : lands && deviation < USUAL_DEVIATION
              ? Math.max(Math.min(this.arc, 4 * length), allowed)
              : allowed;
        return { compliance, isShort: Math.abs(change) < increment };
      }
      this.arc = length / (cuts < 2 ? 2 : 4);
    }
    return undefined;
  }

  /** Moves to the equilibrium that the search has found. After a jump the path starts afresh. */
  private accept(isTraced: boolean): void {
    const { search, state } = this;
    if (isTraced) {
      const step = differenceOf(search.trial.displacement, state.displacement);
      this.last = { step, loadFactor: search.loadFactor - this.loadFactor };
      if (search.loadFactor < this.loadFactor) this.snap ??= state.displacement.slice();
    } else {
      [this.arc, this.last, this.trail] = [Infinity, undefined, new Trail()];
      this.trail.extend(search.trial.displacement, search.loadFactor, this.model.solver.negativePivots);
    }
    this.loadFactor = search.loadFactor;
    copyConfiguration(search.trial, state);
  }

  /** Searches for an equilibrium under a higher load, off the path. Returns the jump, if it passed over a snap. */
  private jump(target: number, increment: number): LoadStep['jump'] {
    const { model, search, foothold, highest } = this;
    // A structure that has not deformed yet, such as a flat membrane, has no path to leave, and no stability to keep.
    const hasPath = this.weight > 0;
    const rise = JUMP * Math.max(highest, increment);
    const goal = hasPath && highest + 1.3 * rise < target ? highest + rise : target;
    const start = (): EquilibriumSearch => {
      search.startFrom(foothold.state, foothold.loadFactor);
      search.move(new Float64Array(model.body.size), goal);
      return search;
    };
    const unstableModes = hasPath ? start().settle() : undefined;
    if (unstableModes === undefined && !relax(model, start())) {
      throw new StructureRunError(
        `structure "${model.name}" found no equilibrium beyond load factor ${Number(highest.toPrecision(4))}, near ` +
          `${model.body.worstPlace(search.trial, search.staticResidual)}. Probably the load is more than it can carry, or part ` +
          'of it is a mechanism: check the units and the supports, or follow its collapse with a dynamic analysis.',
      );
    }
    const wasStable = (unstableModes ?? (hasPath ? Infinity : 0)) <= foothold.unstableModes;
    if (wasStable && !this.snap) return undefined;
    this.isRough = true;
    const distance = longestMove(differenceOf(search.trial.displacement, foothold.state.displacement));
    return { from: foothold.loadFactor, distance };
  }
}

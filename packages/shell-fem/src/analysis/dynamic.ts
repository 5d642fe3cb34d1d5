import { StructureRunError } from '../errors.ts';
import { atTime } from '../model/instant.ts';
import type { Linearisation, Model } from '../model/model.ts';
import type { NewmarkParameters } from './integrator.ts';
import { NewmarkStep } from './newmark.ts';
import type { Reuse, State } from './state.ts';

/**
 * A step has converged when its remaining error, in the energy norm, is this fraction of the motion. An old
 * factorisation errs the same way in every step, and without damping those errors add up: 1e-4 would be 0.5% of the
 * energy in 10,000 steps.
 */
const TOLERANCE = { damped: 1e-4, undamped: 1e-5 };
/** The matrix is factorised again when an iteration leaves more than this fraction of the error's energy. */
const SLOW = 0.1;
/**
 * The contraction (the ratio of successive errors) is never assumed smaller than this. Its estimate doubles in each
 * step that does not measure it.
 */
const BEST_CONTRACTION = 1e-10;
/**
 * A new factorisation removes the stiff part of an error at once. That says little about the soft part, so the
 * contraction measured then has a higher floor.
 */
const BEST_FRESH_CONTRACTION = 1e-3;
const MAX_ITERATIONS = 30;
const MAX_FACTORISATIONS = 15;
/** A step that fails may be halved this many times. */
const MAX_CUTS = 10;

const untried = (linearisation: Linearisation): Reuse => ({
  linearisation,
  fewest: MAX_ITERATIONS,
  wasted: 0,
  contraction: 1,
  error: 1,
});

/**
 * Takes implicit Newmark steps by the modified Newton method, which keeps a factorisation for as long as that is
 * cheaper than making a new one.
 */
export class TimeStepper {
  private readonly model: Model;
  private readonly equation: NewmarkStep;
  /**
   * One factorisation costs about this many iterations. The estimate counts operations and not time, so that runs
   * repeat exactly.
   */
  private readonly factorisationCost: number;
  private readonly tolerance: number;

  constructor(model: Model, parameters: NewmarkParameters) {
    const { body, solver } = model;
    const elementWork = body.cells.length * (3 * body.cellBlocks[0].length) ** 2;
    const damped = model.massDamping > 0 || body.cells[0].material.retardation > 0;
    this.tolerance = damped ? TOLERANCE.damped : TOLERANCE.undamped;
    this.model = model;
    this.equation = new NewmarkStep(model, parameters);
    this.factorisationCost = (solver.work + 100 * elementWork) / (2 * solver.entries + 10 * elementWork);
  }

  /** Moves `state` on by `duration`, under nodal forces `load` that are constant meanwhile. */
  advance(state: State, start: number, duration: number, load: Float64Array, cuts = 0): void {
    if (!state.progress.reuse) this.findAcceleration(state, start, duration, load);
    if (this.solve(state, start, duration, load)) return;
    if (cuts === MAX_CUTS) {
      const { name, body } = this.model;
      throw new StructureRunError(
        `structure "${name}" found no equilibrium at t = ${Number(start.toPrecision(6))} s, near ` +
          `${body.worstPlace(this.equation.trial, this.equation.staticResidual)}, even with a step of ` +
          `${duration.toPrecision(2)} s. Its elements are probably crushed by a load far too large for them: check the ` +
          'units of the loads and of the material, and if it is coupled, shorten the time step or use the implicit scheme.',
      );
    }
    this.advance(state, start, duration / 2, load, cuts + 1);
    this.advance(state, start + duration / 2, duration / 2, load, cuts + 1);
  }

  /**
   * Finds the initial acceleration. It solves with the step's matrix in place of M, which is right for the modes that
   * the step resolves. Faster modes get nearly zero, because their true acceleration would make the first steps
   * overshoot.
   */
  private findAcceleration(state: State, time: number, dt: number, load: Float64Array): void {
    const { model, equation } = this;
    const { acceleration, staticResidual, velocity } = state;
    const work = 2 * model.staticResidual(state, atTime(time), staticResidual);
    model.mass.multiply(velocity, acceleration);
    for (let k = 0; k < load.length; k++)
      acceleration[k] = load[k] - staticResidual[k] - model.massDamping * acceleration[k];
    model.supports.release(acceleration);
    equation.predict(state, time, dt);
    const linearisation = equation.linearise(state);
    model.factorise(linearisation);
    model.solver.solve(acceleration);
    for (let k = 0; k < load.length; k++) acceleration[k] *= linearisation.mass;
    state.progress = { instant: atTime(time), work, reuse: untried(linearisation) };
  }

  /** Returns false, with `state` untouched, when Newton's method fails. */
  private solve(state: State, start: number, dt: number, load: Float64Array): boolean {
    const { model, equation } = this;
    const { residual, trial } = equation;
    let reuse = state.progress.reuse as Reuse;
    let motion = model.mass.multiply(state.velocity, residual) + state.progress.work;
    equation.predict(state, start, dt);
    let due = reuse.wasted > this.factorisationCost || Math.abs(reuse.linearisation.rate / equation.rate - 1) > 0.2;
    let factorisations = 0;
    let previous = Infinity;
    for (let iterations = 0; iterations < MAX_ITERATIONS; ) {
      const work = 2 * equation.evaluate(state, load);
      if (due) {
        if (++factorisations > MAX_FACTORISATIONS) return false;
        reuse = untried(equation.linearise(trial));
      }
      if (model.factorised !== reuse.linearisation) model.factorise(reuse.linearisation);
      const error = Number.isFinite(work) ? model.solver.solve(residual) : Number.NaN;
      model.counts.iterations++;
      if (due && !Number.isFinite(error)) return false;
      const goal = this.tolerance ** 2 * motion + model.roundingEnergy(trial);
      if (!due && !(error < SLOW * previous || error <= goal)) {
        due = true;
        if (factorisations > 0 || error < previous) continue;
        // The old factorisation has led away from the solution, so the step starts again.
        equation.predict(state, start, dt);
        [iterations, previous] = [0, Infinity];
        continue;
      }
      equation.correct(residual);
      // The last contraction predicts the error that this correction leaves, as in solvers of stiff differential
      // equations.
      const known = reuse.contraction * (2 * Math.max(1, error / reuse.error));
      const best = factorisations > 0 ? BEST_FRESH_CONTRACTION : BEST_CONTRACTION;
      const contraction = Math.min(1, iterations === 0 || due ? known : Math.max(error / previous || 0, best));
      if (iterations === 0) reuse = { ...reuse, contraction: Math.min(2 * reuse.contraction, 1) };
      if (iterations === 1 && factorisations === 0) reuse = { ...reuse, contraction, error: previous };
      // From rest, the first error is the only measure of the motion.
      if (iterations++ === 0) motion += error;
      if (contraction * error <= goal) {
        equation.commit(state, load);
        const taken = Math.max(iterations, 2);
        const fewest = Math.min(reuse.fewest, taken);
        state.progress = {
          instant: atTime(start + dt),
          work,
          reuse: { ...reuse, fewest, wasted: reuse.wasted + taken - fewest },
        };
        model.counts.steps++;
        return true;
      }
      [due, previous] = [false, error];
    }
    return false;
  }
}

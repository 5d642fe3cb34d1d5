import { moveState } from '../elements/derived.ts';
import { StructureRunError } from '../errors.ts';
import { type Configuration, copyConfiguration } from '../model/body.ts';
import { atTime, type Instant } from '../model/instant.ts';
import type { Linearisation, Model } from '../model/model.ts';
import { composeTurns } from '../rotation.ts';
import type { Scheme } from './integrator.ts';
import type { State } from './state.ts';

/** A step has converged when the error left in it, in the energy norm, is this share of the motion. */
const TOLERANCE = 1e-6;
/** An iteration that leaves more than this share of the error's energy calls for new factors. */
const SLOW = 0.1;
const MAX_ITERATIONS = 30;
const MAX_FACTORISATIONS = 15;
/** How often a step may be halved. */
const MAX_CUTS = 10;

/** Implicit time steps, solved by Newton's method with factors that are kept for as long as that is cheaper. */
export class TimeStepper {
  private readonly model: Model;
  private readonly scheme: Scheme;
  private readonly massDamping: number;
  /** About how many iterations cost as much as one factorisation. It counts operations, so that runs repeat. */
  private readonly factorisationCost: number;
  private readonly trial: Configuration;
  /** Displacements and Rodrigues vectors since the step's start. */
  private readonly increment: Float64Array;
  private readonly acceleration: Float64Array;
  private readonly imbalance: Float64Array;
  private readonly residual: Float64Array;
  private readonly inertia: Float64Array;
  private readonly supportVelocity: Float64Array;
  private strainEnergy = 0;

  constructor(model: Model, scheme: Scheme, massDamping: number) {
    const { body, solver } = model;
    this.model = model;
    this.scheme = scheme;
    this.massDamping = massDamping;
    const cellSize = 3 * body.cellBlocks[0].length;
    const elementWork = body.cells.length * cellSize ** 2;
    this.factorisationCost = (solver.work + 50 * elementWork) / (2 * solver.entries + 3 * elementWork);
    this.trial = body.atRest();
    this.increment = new Float64Array(body.size);
    this.acceleration = new Float64Array(body.size);
    this.imbalance = new Float64Array(body.size);
    this.residual = new Float64Array(body.size);
    this.inertia = new Float64Array(body.size);
    this.supportVelocity = new Float64Array(body.size);
  }

  /** Moves `state` on by `duration`, under nodal forces `load` that are constant meanwhile. */
  advance(state: State, start: number, duration: number, load: Float64Array, cuts = 0): void {
    if (!state.progress.linearisation) this.findAcceleration(state, start, duration, load);
    if (this.solve(state, start, duration, load)) return;
    if (cuts === MAX_CUTS) {
      const { name, body } = this.model;
      throw new StructureRunError(
        `structure "${name}" found no equilibrium at t = ${Number(start.toPrecision(6))} s, near ` +
          `${body.worstPlace(this.trial, this.imbalance)}, even with a step of ${duration.toPrecision(2)} s. ` +
          'Its elements are probably crushed by a load far too large for them: check the units of the loads and ' +
          'of the material, and if it is coupled, shorten the time step or use the implicit scheme.',
      );
    }
    this.advance(state, start, duration / 2, load, cuts + 1);
    this.advance(state, start + duration / 2, duration / 2, load, cuts + 1);
  }

  /**
   * The first acceleration. With the step's matrix in place of M it is right for all that the step resolves, and near
   * zero for faster modes, whose true acceleration would make the first steps overshoot.
   */
  private findAcceleration(state: State, time: number, dt: number, load: Float64Array): void {
    const { model } = this;
    const { acceleration, imbalance, velocity } = state;
    model.imbalance(state, atTime(time), imbalance);
    model.mass.multiply(velocity, acceleration);
    for (let k = 0; k < load.length; k++) acceleration[k] = load[k] - imbalance[k] - this.massDamping * acceleration[k];
    model.supports.release(acceleration);
    const linearisation = this.linearise(state, atTime(time), dt);
    model.factorise(linearisation);
    model.solver.solve(acceleration);
    for (let k = 0; k < load.length; k++) acceleration[k] *= linearisation.mass;
    state.progress = { ...state.progress, linearisation, fewest: MAX_ITERATIONS };
  }

  private predict(state: State, start: number, dt: number): void {
    const { increment } = this;
    for (let k = 0; k < increment.length; k++) increment[k] = dt * state.velocity[k];
    this.model.supports.prescribeStep(state, atTime(start), atTime(start + dt), increment);
  }

  /** Sets the trial state from the increment, and the residual of the equation of motion, divided by 1 − α_f. */
  private evaluate(state: State, end: Instant, dt: number, load: Float64Array): void {
    const { model, trial, increment, acceleration, imbalance, residual, inertia, massDamping } = this;
    const { beta, gamma, alphaM, alphaF } = this.scheme;
    const { isFixed } = model.supports;
    const { velocity } = trial;
    moveState(state, increment, 0, trial);
    const scale = 1 / (beta * dt * dt);
    for (let k = 0; k < increment.length; k++) {
      const v = state.velocity[k];
      let a = state.acceleration[k];
      if (isFixed[k]) {
        velocity[k] = this.supportVelocity[k];
        acceleration[k] = a = (velocity[k] - v) / dt;
      } else {
        acceleration[k] = scale * (increment[k] - dt * (v + dt * (1 / 2 - beta) * a));
        velocity[k] = v + dt * ((1 - gamma) * a + gamma * acceleration[k]);
      }
      inertia[k] =
        (1 - alphaM) * acceleration[k] + alphaM * a + massDamping * ((1 - alphaF) * velocity[k] + alphaF * v);
    }
    model.mass.multiply(inertia, residual);
    this.strainEnergy = model.imbalance(trial, end, imbalance);
    const share = 1 / (1 - alphaF);
    for (let k = 0; k < residual.length; k++) {
      residual[k] = share * (load[k] - residual[k] - alphaF * state.imbalance[k]) - imbalance[k];
    }
    model.supports.release(residual);
  }

  private linearise({ displacement, rotation, velocity }: Configuration, instant: Instant, dt: number): Linearisation {
    const { beta, gamma, alphaM, alphaF } = this.scheme;
    const rate = gamma / (beta * dt);
    const mass = (1 - alphaM) / ((1 - alphaF) * beta * dt * dt) + this.massDamping * rate;
    const state = { displacement: displacement.slice(), rotation: rotation.slice(), velocity: velocity.slice() };
    return { state, instant, rate, mass };
  }

  /** Returns false, with `state` untouched, when Newton's method fails. */
  private solve(state: State, start: number, dt: number, load: Float64Array): boolean {
    const { model, increment, residual } = this;
    const end = atTime(start + dt);
    let { linearisation, fewest, wasted } = state.progress;
    const rate = this.scheme.gamma / (this.scheme.beta * dt);
    let due = !linearisation || wasted > this.factorisationCost || Math.abs(linearisation.rate / rate - 1) > 0.2;
    let factorisations = 0;
    let previous = Infinity;
    let motion = model.mass.multiply(state.velocity, residual) + 2 * state.progress.strainEnergy;
    model.supports.prescribeVelocity(end.time, 1e-3 * dt, this.supportVelocity);
    this.predict(state, start, dt);
    for (let iteration = 0; iteration < MAX_ITERATIONS; ) {
      this.evaluate(state, end, dt, load);
      if (due) {
        if (++factorisations > MAX_FACTORISATIONS) return false;
        linearisation = this.linearise(this.trial, end, dt);
        fewest = MAX_ITERATIONS;
        wasted = 0;
      }
      if (model.factorised !== linearisation) model.factorise(linearisation as Linearisation);
      const error = Number.isFinite(this.strainEnergy) ? model.solver.forward(residual) : Number.NaN;
      if (error <= model.roundingEnergy(this.trial) + (iteration > 0 ? TOLERANCE ** 2 * motion : 0)) {
        fewest = Math.min(fewest, Math.max(iteration, 1));
        wasted += Math.max(iteration - fewest, 0);
        this.commit(state, dt, load);
        state.progress = { time: end.time, strainEnergy: this.strainEnergy, linearisation, fewest, wasted };
        return true;
      }
      if (due && !Number.isFinite(error)) return false;
      due = !due && !(error < SLOW * previous);
      if (due) {
        if (factorisations === 0 && !(error < previous)) {
          // The old factors have led away from the solution.
          this.predict(state, start, dt);
          iteration = 0;
        }
        continue;
      }
      // From rest, the first error is the only measure of the motion.
      if (iteration++ === 0) motion += error;
      previous = error;
      model.counts.iterations++;
      model.solver.backward(residual);
      const spin = state.displacement.length;
      for (let k = 0; k < spin; k++) increment[k] += residual[k];
      for (let k = spin; k < increment.length; k += 3) composeTurns(increment, residual, k);
    }
    return false;
  }

  private commit(state: State, dt: number, load: Float64Array): void {
    const { model, inertia, trial } = this;
    for (let k = 0; k < inertia.length; k++) {
      inertia[k] = (trial.velocity[k] - state.velocity[k]) / dt + this.massDamping * trial.velocity[k];
    }
    model.mass.multiply(inertia, state.reaction);
    for (let k = 0; k < inertia.length; k++) state.reaction[k] += this.imbalance[k] - load[k];
    copyConfiguration(trial, state);
    state.acceleration.set(this.acceleration);
    state.imbalance.set(this.imbalance);
    model.counts.steps++;
  }
}

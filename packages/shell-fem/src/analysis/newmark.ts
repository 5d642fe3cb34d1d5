import { composeTurns } from '@hydroflex/geometry/rotation';
import { moveState } from '../elements/state.ts';
import { type Configuration, copyConfiguration } from '../model/body.ts';
import { atTime } from '../model/instant.ts';
import type { Linearisation, Model } from '../model/model.ts';
import type { Scheme } from './integrator.ts';
import type { State } from './state.ts';

/**
 * The equation of motion of one step (Amaro Junior et al. 2022, Eq. 66), with Newmark's relations:
 * M·a(1 − α_m) + g(1 − α_f) = the window's load, where g is the internal force less the applied one.
 */
export class StepEquation {
  /** The end of the step, as far as it is known. */
  readonly trial: Configuration;
  /** The force that is out of balance, divided by 1 − α_f. */
  readonly residual: Float64Array;
  readonly imbalance: Float64Array;
  private readonly model: Model;
  private readonly scheme: Scheme;
  /** Displacements and Rodrigues vectors since the step's start. */
  private readonly increment: Float64Array;
  private readonly acceleration: Float64Array;
  private readonly inertia: Float64Array;
  private readonly supportVelocity: Float64Array;
  private start = 0;
  private dt = 0;

  constructor(model: Model, scheme: Scheme) {
    const vector = (): Float64Array => new Float64Array(model.body.size);
    this.model = model;
    this.scheme = scheme;
    this.trial = model.body.atRest();
    this.residual = vector();
    this.imbalance = vector();
    this.increment = vector();
    this.acceleration = vector();
    this.inertia = vector();
    this.supportVelocity = vector();
  }

  /** How the velocity changes with the displacement, 1/s. */
  get rate(): number {
    return this.scheme.gamma / (this.scheme.beta * this.dt);
  }

  /** Begins a step, with the guess that the acceleration of the last one goes on. */
  predict(state: State, start: number, dt: number): void {
    const { increment } = this;
    const { supports } = this.model;
    this.start = start;
    this.dt = dt;
    for (let k = 0; k < increment.length; k++)
      increment[k] = dt * (state.velocity[k] + (dt / 2) * state.meanAcceleration[k]);
    supports.prescribeStep(state, atTime(start), atTime(start + dt), increment);
    supports.prescribeVelocity(start + dt, 1e-3 * dt, this.supportVelocity);
  }

  /** Sets the trial state from the increment, and the residual to all but the imbalance at the step's end. */
  private move(state: State, load: Float64Array): void {
    const { model, trial, increment, acceleration, residual, inertia, dt } = this;
    const { beta, gamma, alphaM, alphaF } = this.scheme;
    const { isFixed } = model.supports;
    const { massDamping } = model;
    const { velocity } = trial;
    const { velocity: velocities, acceleration: accelerations, imbalance } = state;
    moveState(state, increment, 0, trial);
    const scale = 1 / (beta * dt * dt);
    for (let k = 0; k < increment.length; k++) {
      const v = velocities[k];
      const fixed = isFixed[k] === 1;
      const a = fixed ? (this.supportVelocity[k] - v) / dt : accelerations[k];
      const nextA = fixed ? a : scale * (increment[k] - dt * (v + dt * (1 / 2 - beta) * a));
      const nextV = v + dt * ((1 - gamma) * a + gamma * nextA);
      acceleration[k] = nextA;
      velocity[k] = nextV;
      inertia[k] = (1 - alphaM) * nextA + alphaM * a + massDamping * ((1 - alphaF) * nextV + alphaF * v);
    }
    model.mass.multiply(inertia, residual);
    const share = 1 / (1 - alphaF);
    for (let k = 0; k < residual.length; k++) residual[k] = share * (load[k] - residual[k] - alphaF * imbalance[k]);
  }

  /** Sets the residual, and returns the strain energy. */
  evaluate(state: State, load: Float64Array): number {
    const { model, residual, imbalance } = this;
    this.move(state, load);
    const energy = model.imbalance(this.trial, atTime(this.start + this.dt), imbalance);
    for (let k = 0; k < residual.length; k++) residual[k] -= imbalance[k];
    model.supports.release(residual);
    return energy;
  }

  linearise({ displacement, rotation, velocity }: Configuration): Linearisation {
    const { beta, alphaM, alphaF } = this.scheme;
    const { dt, rate } = this;
    const mass = (1 - alphaM) / ((1 - alphaF) * beta * dt * dt) + this.model.massDamping * rate;
    const state = { displacement: displacement.slice(), rotation: rotation.slice(), velocity: velocity.slice() };
    return { state, instant: atTime(this.start + dt), rate, mass };
  }

  correct(correction: Float64Array): void {
    const { increment } = this;
    const spin = this.trial.displacement.length;
    for (let k = 0; k < spin; k++) increment[k] += correction[k];
    for (let k = spin; k < increment.length; k += 3) composeTurns(increment, correction, k);
  }

  /** Ends the step. The imbalance at its end is the one that satisfies the equation, so no element is visited. */
  commit(state: State, load: Float64Array): void {
    const { velocity } = this.trial;
    this.move(state, load);
    for (let k = 0; k < velocity.length; k++) state.meanAcceleration[k] = (velocity[k] - state.velocity[k]) / this.dt;
    copyConfiguration(this.trial, state);
    state.acceleration.set(this.acceleration);
    state.imbalance.set(this.residual);
    this.model.supports.release(state.imbalance);
    state.load.set(load);
  }
}

import { composeRotationIncrements } from '@hydroflex/geometry/rotation';
import { moveState } from '../elements/state.ts';
import { type Configuration, copyConfiguration } from '../model/body.ts';
import { atTime } from '../model/instant.ts';
import type { Linearisation, Model } from '../model/model.ts';
import type { NewmarkParameters } from './integrator.ts';
import type { State } from './state.ts';

/**
 * The equation of motion of one Newmark step (Amaro Junior et al. 2022, Eq. 66), in generalised-α form:
 *
 *     M ((1 − α_m) a₁ + α_m a₀) + (1 − α_f) g₁ + α_f g₀ = f
 *     u₁ = u₀ + Δt v₀ + Δt² ((1/2 − β) a₀ + β a₁)
 *     v₁ = v₀ + Δt ((1 − γ) a₀ + γ a₁)
 *
 * Here f is the load on the interface, and the static residual g is the internal force less the applied one. Rayleigh
 * damping adds αMv beside g; its stiffness term is part of the internal force.
 */
export class NewmarkStep {
  /** This is the current iterate of the state at the step's end. */
  readonly trial: Configuration;
  /** The residual is the equation's right side less its left side, divided by 1 − α_f, in N and N·m. */
  readonly residual: Float64Array;
  readonly staticResidual: Float64Array;
  private readonly model: Model;
  private readonly parameters: NewmarkParameters;
  /** The increment holds the displacements and the rotation increments (Rodrigues vectors) since the step's start. */
  private readonly increment: Float64Array;
  private readonly acceleration: Float64Array;
  private readonly inertia: Float64Array;
  private readonly supportVelocity: Float64Array;
  private start = 0;
  private dt = 0;

  constructor(model: Model, parameters: NewmarkParameters) {
    const vector = (): Float64Array => new Float64Array(model.body.size);
    this.model = model;
    this.parameters = parameters;
    this.trial = model.body.atRest();
    this.residual = vector();
    this.staticResidual = vector();
    this.increment = vector();
    this.acceleration = vector();
    this.inertia = vector();
    this.supportVelocity = vector();
  }

  /** Returns ∂v₁/∂u₁ = γ / (β Δt), 1/s. */
  get rate(): number {
    return this.parameters.gamma / (this.parameters.beta * this.dt);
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

  /** Sets the trial state from the increment, and the residual to all its terms but g₁. */
  private move(state: State, load: Float64Array): void {
    const { model, trial, increment, acceleration, residual, inertia, dt } = this;
    const { beta, gamma, alphaM, alphaF } = this.parameters;
    const { isFixed } = model.supports;
    const { massDamping } = model;
    const { velocity } = trial;
    const { velocity: velocities, acceleration: accelerations, staticResidual } = state;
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
    const factor = 1 / (1 - alphaF);
    for (let k = 0; k < residual.length; k++)
      residual[k] = factor * (load[k] - residual[k] - alphaF * staticResidual[k]);
  }

  /** Sets the residual, and returns the elastic energy. */
  evaluate(state: State, load: Float64Array): number {
    const { model, residual, staticResidual } = this;
    this.move(state, load);
    const energy = model.staticResidual(this.trial, atTime(this.start + this.dt), staticResidual);
    for (let k = 0; k < residual.length; k++) residual[k] -= staticResidual[k];
    model.supports.release(residual);
    return energy;
  }

  linearise({ displacement, rotation, velocity }: Configuration): Linearisation {
    const { beta, alphaM, alphaF } = this.parameters;
    const { dt, rate } = this;
    const mass = (1 - alphaM) / ((1 - alphaF) * beta * dt * dt) + this.model.massDamping * rate;
    const state = { displacement: displacement.slice(), rotation: rotation.slice(), velocity: velocity.slice() };
    return { state, instant: atTime(this.start + dt), rate, mass };
  }

  correct(correction: Float64Array): void {
    const { increment } = this;
    const firstRotation = this.trial.displacement.length;
    for (let k = 0; k < firstRotation; k++) increment[k] += correction[k];
    for (let k = firstRotation; k < increment.length; k += 3) composeRotationIncrements(increment, correction, k);
  }

  /** Ends the step. It takes g₁ from the equation of motion, which saves a pass over the elements. */
  commit(state: State, load: Float64Array): void {
    const { velocity } = this.trial;
    this.move(state, load);
    for (let k = 0; k < velocity.length; k++) state.meanAcceleration[k] = (velocity[k] - state.velocity[k]) / this.dt;
    copyConfiguration(this.trial, state);
    state.acceleration.set(this.acceleration);
    state.staticResidual.set(this.residual);
    this.model.supports.release(state.staticResidual);
    state.load.set(load);
  }
}

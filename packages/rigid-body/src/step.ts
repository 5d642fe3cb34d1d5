// A window is crossed in leapfrog steps: half a drift, a kick and half a drift. They are of second order, and exact
// under a steady force.
import type { TimeWindow } from '@hydroflex/coupler';
import { length } from '@hydroflex/geometry';
import type { Contact } from './contact/contact.ts';
import { BodyRunError } from './errors.ts';
import type { Springs } from './springs.ts';
import { angularVelocityOf, drift, type Inertia, kick, type State, type Wrench } from './state.ts';

/** One step may rotate the body, or advance the phase of a spring's oscillation, by this many radians. */
export const MAX_PHASE = 0.05;
const MAX_STEPS = 100_000;

export interface Dynamics {
  readonly name: string;
  readonly body: Inertia;
  /** The body is held still until this time, s. */
  readonly release: number;
  readonly springs: Springs;
  readonly contact?: Contact;
}

/**
 * Returns the state at the window's end. `applied` gives all the loads but those of springs and walls. Throws
 * `BodyRunError`.
 */
export function crossWindow(
  { name, body, release, springs, contact }: Dynamics,
  from: State,
  { start, duration }: TimeWindow,
  applied: (state: State) => Wrench,
): State {
  const loadsOn = (state: State): Wrench => springs.addTo(applied(state), state);
  let state = from;
  for (let left = Math.min(duration, start - release + duration), taken = 0; left > 0; taken++) {
    const ends = [state, kick(body, state, loadsOn(state), left)];
    const speed = Math.max(...ends.map(({ velocity }) => length(velocity)));
    const spin = Math.max(...ends.map((end) => length(angularVelocityOf(body, end))));
    const encounter = contact?.meet(state, start + duration - left, left, (radius) => speed + spin * radius);
    const limit = Math.min(MAX_PHASE / (spin + springs.rate(state)), encounter?.safeStep ?? Infinity);
    const steps = Math.max(1, Math.ceil(left / limit));
    if (!(taken + steps <= MAX_STEPS && speed < Infinity)) {
      throw new BodyRunError(
        `body "${name}" moves too fast for the window from t = ${Number(start.toPrecision(6))} s; ` +
          'check its mass, inertia and springs and their units, or shorten time.step',
      );
    }
    const step = left / steps;
    const middle = drift(body, encounter?.state ?? state, step / 2);
    // Dashpots need the velocity of half-way.
    const kicked = kick(body, middle, loadsOn(kick(body, middle, loadsOn(middle), step / 2)), step);
    state = drift(body, encounter?.rebound(kicked, step) ?? kicked, step / 2);
    left -= step;
  }
  return state;
}

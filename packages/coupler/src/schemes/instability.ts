import type { TimeWindow } from '../contracts.ts';
import { CouplingError, during, messageOf, PartnerError } from '../errors.ts';
import type { Exchange } from './scheme.ts';

/** Windows over which the kicks are remembered. */
const MEMORY = 50;

/** Shares of the sound speed. A flow reaches a tenth of it, so no real load kicks a wall this hard, or this often. */
const LARGEST_KICK = 1;
const LARGEST_MEAN_KICK = 0.1;
/** When a solver fails soon after such a kick, the coupling is the likely cause. */
const SUSPECT_KICK = 0.25;

const REMEDY =
  'The structure is too light for so long an explicit window: set coupling.scheme to implicit, ' +
  'or shorten the window (time.step, coupling.fluidSteps)';

/** Watches an explicit scheme for kicks: changes in the velocity of a loaded node within one window. */
export interface InstabilityWatch {
  /** Throws `CouplingError` once the kicks are too large. */
  check(window: TimeWindow, fluid: Exchange, structures: Exchange): void;
  /** A solver's failure, with the remedy added if the coupling is suspect. */
  explain(error: unknown): unknown;
}

/** In m/s, and the entry of the vectors that took it. */
export function hardestKick(
  window: TimeWindow,
  fluid: Exchange,
  { force, displacement }: Exchange,
): { kick: number; at: number } {
  let [miss, at] = [0, 0];
  for (let k = 0; k < force.length; k++) {
    const gap = force[k] === 0 ? 0 : Math.abs(displacement[k] - fluid.displacement[k]);
    if (gap > miss) [miss, at] = [gap, k];
  }
  // The predictor holds the velocity, so it misses by half of the velocity's change, times the duration.
  return { kick: (2 * miss) / window.duration, at };
}

export function watchInstability(soundSpeed: number, nameAt: (index: number) => string): InstabilityWatch {
  let [mean, recent] = [0, 0];
  return {
    check(window, fluid, structures): void {
      const { kick, at } = hardestKick(window, fluid, structures);
      mean += (kick - mean) / MEMORY;
      recent = Math.max(kick, recent * (1 - 1 / MEMORY));
      if (kick <= LARGEST_KICK * soundSpeed && mean <= LARGEST_MEAN_KICK * soundSpeed) return;
      throw new CouplingError(
        `the coupling became unstable ${during(window)}: the velocity of ${nameAt(at)} ` +
          `jumps by ${kick.toPrecision(3)} m/s in one window. ${REMEDY}`,
      );
    },
    explain(error): unknown {
      if (!(recent > SUSPECT_KICK * soundSpeed) || messageOf(error).includes(REMEDY)) return error;
      const Failure = error instanceof PartnerError ? PartnerError : CouplingError;
      return new Failure(`${messageOf(error)}\nThe coupling was unstable just before. ${REMEDY}`, { cause: error });
    },
  };
}

/**
 * Detects the added-mass instability of an explicit scheme while it runs. Its sign is a velocity jump: the change in
 * the velocity of a loaded node within one window. ../stability-limit.ts gives the window below which it does not set
 * in.
 */
import type { TimeWindow } from '../contracts.ts';
import { CouplingError, during, messageOf, PartnerError } from '../errors.ts';
import type { Exchange } from './scheme.ts';

/** The velocity jumps are averaged over this many windows. */
const MEMORY = 50;

/** These are fractions of the sound speed. A flow reaches a tenth of it, so no real load causes such jumps. */
const LARGEST_JUMP = 1;
const LARGEST_MEAN_JUMP = 0.1;
/** When a solver fails soon after such a jump, the coupling is the likely cause. */
const SUSPECT_JUMP = 0.25;

const REMEDY =
  'The structure is too light for so long an explicit window: set coupling.scheme to implicit, ' +
  'or shorten the window (time.step, coupling.fluidSteps)';

export interface InstabilityMonitor {
  /** Throws `CouplingError` once the velocity jumps are too large. */
  check(window: TimeWindow, fluid: Exchange, structures: Exchange): void;
  /** Returns a solver's failure, with the remedy added if the coupling is suspect. */
  explain(error: unknown): unknown;
}

/** Returns the jump in m/s, and the entry of the vectors at which it occurred. */
export function largestVelocityJump(
  window: TimeWindow,
  fluid: Exchange,
  { force, displacement }: Exchange,
): { jump: number; at: number } {
  let [miss, at] = [0, 0];
  for (let k = 0; k < force.length; k++) {
    const gap = force[k] === 0 ? 0 : Math.abs(displacement[k] - fluid.displacement[k]);
    if (gap > miss) [miss, at] = [gap, k];
  }
  // The predictor holds the velocity, so it misses by half of the velocity's change, times the duration.
  return { jump: (2 * miss) / window.duration, at };
}

export function monitorInstability(soundSpeed: () => number, nameAt: (index: number) => string): InstabilityMonitor {
  let [mean, recent] = [0, 0];
  return {
    check(window, fluid, structures): void {
      const { jump, at } = largestVelocityJump(window, fluid, structures);
      mean += (jump - mean) / MEMORY;
      recent = Math.max(jump, recent * (1 - 1 / MEMORY));
      if (jump <= LARGEST_JUMP * soundSpeed() && mean <= LARGEST_MEAN_JUMP * soundSpeed()) return;
      throw new CouplingError(
        `the coupling became unstable ${during(window)}: the velocity of ${nameAt(at)} ` +
          `jumps by ${jump.toPrecision(3)} m/s in one window. ${REMEDY}`,
      );
    },
    explain(error): unknown {
      if (!(recent > SUSPECT_JUMP * soundSpeed()) || messageOf(error).includes(REMEDY)) return error;
      const Failure = error instanceof PartnerError ? PartnerError : CouplingError;
      return new Failure(`${messageOf(error)}\nThe coupling was unstable just before. ${REMEDY}`, { cause: error });
    },
  };
}

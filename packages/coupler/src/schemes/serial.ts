import type { TimeWindow } from '../contracts.ts';
import { hardestKick } from './instability.ts';
import { type CoupledInterface, restingMotion } from './interface.ts';
import { predict } from './predictor.ts';
import type { Accounts, CouplingScheme } from './scheme.ts';

/**
 * Particles that crowd on the edge of a light shell can make the exchange unstable for a moment. That starts with a kick
 * of this share of the sound speed; the next `WARY_WINDOWS` windows are then crossed in `PIECES`.
 */
const FIRST_KICK = 0.04;
const WARY_WINDOWS = 16;
const PIECES = 4;

/**
 * The serial staggered scheme (Amaro Junior et al. 2022, section 2.4): the fluid advances toward the predicted
 * surface, then the structures advance under the mean loads.
 */
export function serialScheme(solvers: CoupledInterface, accounts: Accounts): CouplingScheme {
  const [motion, predicted] = [restingMotion(solvers.size), restingMotion(solvers.size)];
  const force = new Float64Array(solvers.size);
  const fluid = { force, displacement: predicted.displacement };
  const structures = { force, displacement: motion.displacement };

  /** Returns the hardest kick, m/s. */
  async function exchange(window: TimeWindow): Promise<number> {
    solvers.readMotion(motion);
    predict(motion, window.duration, predicted);
    solvers.advanceFluid(window, predicted, force);
    await solvers.advanceStructures(window, force, motion);
    accounts.countIteration();
    accounts.record(window, fluid, structures);
    return hardestKick(window, fluid, structures).kick;
  }

  const scheme = {
    history: {} as { wary?: number },
    async advance(window): Promise<void> {
      const { wary = 0 } = scheme.history;
      const pieces = wary > 0 ? PIECES : 1;
      const duration = window.duration / pieces;
      let kick = 0;
      if (pieces > 1) accounts.countCut();
      for (let k = 0; k < pieces; k++) kick += await exchange({ start: window.start + k * duration, duration });
      scheme.history.wary = kick > FIRST_KICK * solvers.soundSpeed ? WARY_WINDOWS : Math.max(0, wary - 1);
    },
  } satisfies CouplingScheme;
  return scheme;
}

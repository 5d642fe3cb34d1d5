import { type CoupledInterface, restingMotion } from './interface.ts';
import { predict } from './predictor.ts';
import type { Accounts, CouplingScheme } from './scheme.ts';

/**
 * The parallel staggered scheme: while the fluid advances toward the predicted surface, the structures advance under
 * the loads of the window before. They receive every impulse one window late, which makes the scheme first order.
 */
export function parallelScheme(solvers: CoupledInterface, accounts: Accounts): CouplingScheme {
  const [motion, predicted] = [restingMotion(solvers.size), restingMotion(solvers.size)];
  const applied = new Float64Array(solvers.size);
  const scheme = {
    history: { force: new Float64Array(solvers.size) },
    async advance(window): Promise<void> {
      const { force } = scheme.history;
      solvers.readMotion(motion);
      predict(motion, window.duration, predicted);
      applied.set(force);
      const structures = solvers.advanceStructures(window, applied, motion);
      try {
        solvers.advanceFluid(window, predicted, force);
      } finally {
        await structures;
      }
      accounts.countIteration();
      accounts.record(
        window,
        { force, displacement: predicted.displacement },
        { force: applied, displacement: motion.displacement },
      );
    },
  } satisfies CouplingScheme;
  return scheme;
}

import { type CoupledInterface, restingMotion } from './interface.ts';
import { predict } from './predictor.ts';
import type { CouplingScheme, WindowOutcome } from './scheme.ts';

/**
 * The parallel staggered scheme: while the fluid advances toward the predicted surface, the structures advance under
 * the loads of the window before. They receive every impulse one window late, which makes the scheme first order.
 */
export function parallelScheme(solvers: CoupledInterface): CouplingScheme {
  const [motion, predicted] = [restingMotion(solvers.size), restingMotion(solvers.size)];
  const applied = new Float64Array(solvers.size);
  const scheme = {
    history: { force: new Float64Array(solvers.size) },
    async advance(window): Promise<WindowOutcome> {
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
      return {
        fluid: { force, displacement: predicted.displacement },
        structures: { force: applied, displacement: motion.displacement },
        iterations: 1,
      };
    },
  } satisfies CouplingScheme;
  return scheme;
}

import { type CoupledInterface, restingMotion } from './interface.ts';
import { predict } from './predictor.ts';
import type { CouplingScheme, ExchangeRecorder } from './scheme.ts';
import type { CouplingSettings } from './settings.ts';
import { crossWithSubCycling, type ExplicitExchange, type SubCyclingState } from './sub-cycling.ts';

/**
 * The parallel staggered scheme: while the fluid advances toward the predicted surface, the structures advance under
 * the loads of the window before. They receive every impulse one window late, which makes the scheme first order.
 */
export function parallelScheme(
  solvers: CoupledInterface,
  recorder: ExchangeRecorder,
  { cutTwice }: CouplingSettings,
): CouplingScheme {
  const [motion, predicted] = [restingMotion(solvers.size), restingMotion(solvers.size)];
  const [force, applied] = [new Float64Array(solvers.size), new Float64Array(solvers.size)];
  const history: SubCyclingState & { force: Float64Array } = { force: new Float64Array(solvers.size) };
  const exchange: ExplicitExchange = {
    cutTwice,
    fluid: { force, displacement: predicted.displacement },
    structures: { force: applied, displacement: motion.displacement },
    async cross(window): Promise<void> {
      solvers.readMotion(motion);
      predict(motion, window.duration, predicted);
      applied.set(scheme.history.force);
      const structures = solvers.advanceStructures(window, applied, motion);
      try {
        solvers.advanceFluid(window, predicted, force);
      } finally {
        await structures;
      }
      scheme.history.force.set(force);
    },
  };
  const scheme = {
    history,
    advance: (window): Promise<void> => crossWithSubCycling(window, exchange, scheme.history, solvers, recorder),
  } satisfies CouplingScheme;
  return scheme;
}

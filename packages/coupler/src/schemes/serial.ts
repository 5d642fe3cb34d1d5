import { type CoupledInterface, restingMotion } from './interface.ts';
import { predict } from './predictor.ts';
import type { CouplingScheme, ExchangeRecorder } from './scheme.ts';
import type { CouplingSettings } from './settings.ts';
import { crossWithSubCycling, type ExplicitExchange, type SubCyclingState } from './sub-cycling.ts';

/**
 * The serial staggered scheme (Amaro Junior et al. 2022, section 2.4): the fluid advances toward the predicted
 * surface, then the structures advance under the mean loads.
 */
export function serialScheme(
  solvers: CoupledInterface,
  recorder: ExchangeRecorder,
  { cutTwice }: CouplingSettings,
): CouplingScheme {
  const [motion, predicted] = [restingMotion(solvers.size), restingMotion(solvers.size)];
  const force = new Float64Array(solvers.size);
  const exchange: ExplicitExchange = {
    cutTwice,
    fluid: { force, displacement: predicted.displacement },
    structures: { force, displacement: motion.displacement },
    async cross(window): Promise<void> {
      solvers.readMotion(motion);
      predict(motion, window.duration, predicted);
      solvers.advanceFluid(window, predicted, force);
      await solvers.advanceStructures(window, force, motion);
    },
  };
  const scheme = {
    history: {} as SubCyclingState,
    advance: (window): Promise<void> => crossWithSubCycling(window, exchange, scheme.history, solvers, recorder),
  } satisfies CouplingScheme;
  return scheme;
}

import type { Acceleration, Iterate } from '../acceleration/acceleration.ts';
import { aitkenRelaxation } from '../acceleration/aitken.ts';
import { constantRelaxation } from '../acceleration/constant.ts';
import { iqnIls } from '../acceleration/iqn-ils.ts';
import type { Motion, TimeWindow } from '../contracts.ts';
import { CouplingError, during } from '../errors.ts';
import { difference, norm } from '../vectors.ts';
import { type CoupledInterface, restingMotion } from './interface.ts';
import { predict } from './predictor.ts';
import type { CouplingScheme, WindowOutcome } from './scheme.ts';
import type { CouplingSettings } from './settings.ts';

const ACCELERATIONS = { constant: constantRelaxation, aitken: aitkenRelaxation, 'iqn-ils': iqnIls };

function notConverged(window: TimeWindow, excess: number, settings: CouplingSettings): CouplingError {
  const remedy =
    settings.acceleration === 'iqn-ils'
      ? 'Shorten the window (time.step, coupling.fluidSteps)'
      : 'Set coupling.acceleration to iqn-ils, lower coupling.relaxation, shorten the window';
  return new CouplingError(
    `the implicit coupling did not converge in ${settings.maxIterations} iterations ${during(window)}: ` +
      `the residual is ${excess.toPrecision(3)} times the tolerance. ${remedy}, or raise coupling.maxIterations`,
  );
}

/** Repeats the serial exchange from the saved state until the fluid has met the surface that the structures reach. */
export function implicitScheme(solvers: CoupledInterface, settings: CouplingSettings): CouplingScheme {
  const { size } = solvers;
  const acceleration: Acceleration = ACCELERATIONS[settings.acceleration](settings);
  const [start, surface, motion] = [restingMotion(size), restingMotion(size), restingMotion(size)];
  const force = new Float64Array(size);
  const floor = settings.absoluteTolerance * Math.sqrt(2 * size);

  /** The unknowns, all in metres: the window's displacement, then the end velocity times the duration. */
  function unknownsOf({ displacement, velocity }: Motion, duration: number): Float64Array {
    const unknowns = new Float64Array(2 * size);
    for (let k = 0; k < size; k++) {
      unknowns[k] = displacement[k] - start.displacement[k];
      unknowns[size + k] = velocity[k] * duration;
    }
    return unknowns;
  }

  async function pass(window: TimeWindow, guess: Float64Array): Promise<Iterate> {
    for (let k = 0; k < size; k++) {
      surface.displacement[k] = start.displacement[k] + guess[k];
      surface.velocity[k] = guess[size + k] / window.duration;
    }
    solvers.advanceFluid(window, surface, force);
    await solvers.advanceStructures(window, force, motion);
    const answer = unknownsOf(motion, window.duration);
    return { answer, residual: difference(answer, guess) };
  }

  return {
    get history(): object {
      return acceleration.history;
    },
    set history(history: object) {
      acceleration.history = history;
    },
    async advance(window): Promise<WindowOutcome> {
      await solvers.save();
      solvers.readMotion(start);
      predict(start, window.duration, surface);
      let guess = unknownsOf(surface, window.duration);
      let previous: Iterate | undefined;
      for (let iterations = 1; ; iterations++) {
        const latest = await pass(window, guess);
        const [residual, allowed] = [norm(latest.residual), Math.max(settings.tolerance * norm(latest.answer), floor)];
        if (residual <= allowed) {
          acceleration.finishWindow(latest, previous);
          return {
            fluid: { force, displacement: surface.displacement },
            structures: { force, displacement: motion.displacement },
            iterations,
          };
        }
        if (iterations === settings.maxIterations) throw notConverged(window, residual / allowed, settings);
        guess = acceleration.nextGuess(latest, previous);
        previous = latest;
        await solvers.restore();
      }
    },
  };
}

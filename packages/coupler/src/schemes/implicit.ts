import type { Acceleration, Iterate } from '../acceleration/acceleration.ts';
import { aitkenRelaxation } from '../acceleration/aitken.ts';
import { constantRelaxation } from '../acceleration/constant.ts';
import { iqnIls } from '../acceleration/iqn-ils.ts';
import type { Motion, TimeWindow } from '../contracts.ts';
import { CouplingError, during, PartnerError } from '../errors.ts';
import { difference, norm } from '../vectors.ts';
import { type CoupledInterface, restingMotion } from './interface.ts';
import { predict } from './predictor.ts';
import type { CouplingScheme, ExchangeRecorder } from './scheme.ts';
import type { CouplingSettings } from './settings.ts';

const ACCELERATIONS = { constant: constantRelaxation, aitken: aitkenRelaxation, 'iqn-ils': iqnIls };

/** The iteration has stalled after this many passes in which the residual has not fallen to `PROGRESS` of its least. */
const PATIENCE = 6;
const PROGRESS = 0.95;
/** A stalled window may be halved this many times. */
const MAX_CUTS = 5;

function notConverged(window: TimeWindow, excess: number, settings: CouplingSettings): CouplingError {
  const remedy =
    settings.acceleration === 'constant'
      ? 'Set coupling.acceleration to iqn-ils, change coupling.relaxation, shorten the window'
      : 'Shorten the window (time.step, coupling.fluidSteps)';
  return new CouplingError(
    `the implicit coupling did not converge in ${settings.maxIterations} iterations ${during(window)}: ` +
      `the residual is ${excess.toPrecision(3)} times the tolerance. ${remedy}, or raise coupling.maxIterations`,
  );
}

/** Repeats the serial exchange from the saved state until the fluid has met the surface that the structures reach. */
export function implicitScheme(
  solvers: CoupledInterface,
  recorder: ExchangeRecorder,
  settings: CouplingSettings,
): CouplingScheme {
  const { size } = solvers;
  const accelerate = (): Acceleration => ACCELERATIONS[settings.acceleration](settings);
  const acceleration = accelerate();
  const force = new Float64Array(size);
  const [start, surface, motion] = [restingMotion(size), restingMotion(size), restingMotion(size)];
  const floor = settings.absoluteTolerance * Math.sqrt(2 * size);

  /** The unknowns are all in metres: the window's displacement, then the end velocity times the duration. */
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
    recorder.countIteration();
    solvers.advanceFluid(window, surface, force);
    await solvers.advanceStructures(window, force, motion);
    const answer = unknownsOf(motion, window.duration);
    return { answer, residual: difference(answer, guess) };
  }

  /** Crosses the window. If the iteration stalls and `mayGiveUp` is set, it restores the participants instead. */
  async function converges(window: TimeWindow, method: Acceleration, mayGiveUp: boolean): Promise<boolean> {
    await solvers.save();
    solvers.readMotion(start);
    predict(start, window.duration, surface);
    let guess = unknownsOf(surface, window.duration);
    let previous: Iterate | undefined;
    let least = { residual: Infinity, iteration: 0 };
    for (let iteration = 1; ; iteration++) {
      const latest = await pass(window, guess).catch(async (error) => {
        // A poor guess can break a solver where the converged answer would not. A remote solver cannot be restored.
        if (!mayGiveUp || iteration === 1 || error instanceof PartnerError) throw error;
        await solvers.restore();
      });
      if (!latest) return false;
      const [residual, allowed] = [norm(latest.residual), Math.max(settings.tolerance * norm(latest.answer), floor)];
      if (residual <= allowed) {
        method.finishWindow(latest, previous);
        recorder.record(
          window,
          { force, displacement: surface.displacement },
          { force, displacement: motion.displacement },
        );
        return true;
      }
      if (iteration === settings.maxIterations) throw notConverged(window, residual / allowed, settings);
      await solvers.restore();
      if (residual < PROGRESS * least.residual) least = { residual, iteration };
      if (mayGiveUp && iteration - least.iteration >= PATIENCE) return false;
      guess = method.nextGuess(latest, previous);
      previous = latest;
    }
  }

  /**
   * The loads of particles have kinks and jumps, at which secants mislead. The stiffness with which an explicit fluid
   * answers falls with the square of the window, so halves converge where the whole does not.
   */
  async function cross(window: TimeWindow, method: Acceleration, cuts: number): Promise<void> {
    if (await converges(window, method, cuts < MAX_CUTS)) return;
    recorder.countCut();
    const forHalves = accelerate();
    method.history = accelerate().history;
    const duration = window.duration / 2;
    for (const from of [window.start, window.start + duration])
      await cross({ start: from, duration }, forHalves, cuts + 1);
  }

  return {
    get history(): object {
      return acceleration.history;
    },
    set history(history: object) {
      acceleration.history = history;
    },
    advance: (window) => cross(window, acceleration, 0),
  };
}

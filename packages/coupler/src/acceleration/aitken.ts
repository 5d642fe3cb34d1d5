import { difference, dot } from '../vectors.ts';
import type { Acceleration } from './acceleration.ts';
import { relaxed } from './constant.ts';

const LEAST_FRACTION = 0.01;

/** Aitken's dynamic relaxation is a secant method on the one factor that serves the whole interface. */
export function aitkenRelaxation({ relaxation }: { relaxation: number }): Acceleration {
  let factor = relaxation;
  return {
    history: {},
    nextGuess(latest, previous): Float64Array {
      if (previous) {
        const change = difference(latest.residual, previous.residual);
        factor *= -dot(previous.residual, change) / dot(change, change);
      }
      // Two equal residuals define no secant, and across a kink in the loads the factor can dwindle or turn negative.
      if (!previous || !(factor > LEAST_FRACTION * relaxation && factor < Infinity)) factor = relaxation;
      factor = Math.min(factor, 1);
      return relaxed(latest, factor);
    },
    finishWindow(): void {},
  };
}

import { difference, dot } from '../vectors.ts';
import type { Acceleration } from './acceleration.ts';
import { relaxed } from './constant.ts';

/** Aitken's dynamic relaxation: a secant method on the one factor that serves the whole interface. */
export function aitkenRelaxation({ relaxation }: { relaxation: number }): Acceleration {
  let factor = relaxation;
  return {
    history: {},
    nextGuess(latest, previous): Float64Array {
      if (previous) {
        const change = difference(latest.residual, previous.residual);
        factor *= -dot(previous.residual, change) / dot(change, change);
      }
      // Two equal residuals define no secant, and a factor of zero would never move again.
      if (!previous || !Number.isFinite(factor) || factor === 0) factor = relaxation;
      return relaxed(latest, factor);
    },
    finishWindow(): void {},
  };
}

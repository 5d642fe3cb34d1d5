import { addScaled } from '../vectors.ts';
import type { Acceleration, Iterate } from './acceleration.ts';

/** Moves the guess by `factor` times its residual. */
export function relaxed({ answer, residual }: Iterate, factor: number): Float64Array {
  const guess = answer.slice();
  addScaled(guess, factor - 1, residual);
  return guess;
}

export const constantRelaxation = ({ relaxation }: { relaxation: number }): Acceleration => ({
  history: {},
  nextGuess: (latest) => relaxed(latest, relaxation),
  finishWindow(): void {},
});

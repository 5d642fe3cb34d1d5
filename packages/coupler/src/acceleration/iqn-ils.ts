import { addScaled, difference } from '../vectors.ts';
import type { Acceleration, Iterate } from './acceleration.ts';
import { relaxed } from './constant.ts';
import { filteredLeastSquares } from './least-squares.ts';

/** A secant is the difference between two passes through one window, `age` windows ago. */
interface Secant extends Iterate {
  readonly age: number;
}

/** The cost of a guess grows with the square of this. */
const MAX_SECANTS = 60;

/**
 * The interface quasi-Newton method with an inverse Jacobian from least squares: it combines the changes seen so far
 * so that they cancel the residual, and applies the same combination to the answer.
 */
export function iqnIls({ relaxation, reuse, filter }: Record<'relaxation' | 'reuse' | 'filter', number>): Acceleration {
  function learn(latest: Iterate, previous?: Iterate): void {
    if (!previous) return;
    const secant: Secant = {
      answer: difference(latest.answer, previous.answer),
      residual: difference(latest.residual, previous.residual),
      age: 0,
    };
    // The newest comes first, so that the filter drops the older of two parallel secants.
    method.history.secants = [secant, ...method.history.secants].slice(0, MAX_SECANTS);
  }

  const method = {
    history: { secants: [] as Secant[] },
    nextGuess(latest, previous): Float64Array {
      learn(latest, previous);
      const { secants } = method.history;
      const columns = secants.map((secant) => secant.residual);
      const { kept, coefficients } = filteredLeastSquares(columns, latest.residual, filter);
      method.history.secants = kept.map((index) => secants[index]);
      if (kept.length === 0) return relaxed(latest, relaxation);
      const guess = latest.answer.slice();
      for (const [k, secant] of method.history.secants.entries()) addScaled(guess, -coefficients[k], secant.answer);
      return guess;
    },
    finishWindow(latest, previous): void {
      learn(latest, previous);
      method.history.secants = method.history.secants
        .filter((secant) => secant.age < reuse)
        .map((secant) => ({ ...secant, age: secant.age + 1 }));
    },
  } satisfies Acceleration;
  return method;
}

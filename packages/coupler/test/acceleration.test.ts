import { expect, it } from 'vitest';
import { aitkenRelaxation } from '../src/acceleration/aitken.ts';
import { iqnIls } from '../src/acceleration/iqn-ils.ts';
import { filteredLeastSquares } from '../src/acceleration/least-squares.ts';

const vector = (...values: number[]) => Float64Array.from(values);

it('least squares recovers a combination, and drops columns that add nothing', () => {
  const columns = [vector(2, 0, 0, 0), vector(4, 1e-6, 0, 0), vector(0, 0, 0, 0), vector(1, 1, 1, 0)];
  const { kept, coefficients } = filteredLeastSquares(columns, vector(4, -2, -2, 7), 1e-2);
  expect(kept).toEqual([0, 3]);
  expect(coefficients).toEqual([expect.closeTo(3, 12), expect.closeTo(-2, 12)]);
});

it.each([
  ['Aitken', aitkenRelaxation],
  ['IQN-ILS', iqnIls],
])('%s falls back on relaxation when two residuals are equal', (_name, create) => {
  const method = create({ relaxation: 0.25, reuse: 8, filter: 1e-2 });
  const [first, second] = [1, 2].map((answer) => ({ answer: vector(answer), residual: vector(1) }));
  method.nextGuess(first);
  expect(method.nextGuess(second, first)).toEqual(vector(1.25));
});

it('IQN-ILS solves a linear problem in n unknowns with n + 1 guesses', () => {
  const method = iqnIls({ relaxation: 0.1, reuse: 0, filter: 1e-10 });
  const pass = ([x, y, z]: Float64Array) => {
    const answer = vector(1 - 5 * x + y, 2 + x - 9 * y, 3 + y - 2 * z);
    return { answer, residual: vector(answer[0] - x, answer[1] - y, answer[2] - z) };
  };
  const passes = [pass(vector(0, 0, 0))];
  for (let k = 0; k < 4; k++) passes.push(pass(method.nextGuess(passes[k], passes[k - 1])));
  expect(Math.hypot(...passes[4].residual)).toBeLessThan(1e-10);
});

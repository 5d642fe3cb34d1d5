import { expect, test } from 'vitest';
import { formatBound } from '../src/format.ts';

test('a bound that is advised is never above the true one', () => {
  expect([0.01489, 0.015, 0.1, 2.78e-4, 999].map(formatBound)).toEqual(['0.014', '0.015', '0.1', '2.7e-4', '990']);
});

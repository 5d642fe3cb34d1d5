import { execFile } from 'node:child_process';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { scratch } from '../../../test/scratch.ts';

/** The numbers in each line that a program of examples/library prints. It must print no warning. */
async function numbersOf(example: string) {
  const args = ['--tsconfig', resolve('tsconfig.json'), join(resolve('examples/library'), example)];
  const { stdout, stderr } = await promisify(execFile)(resolve('node_modules/.bin/tsx'), args, { cwd: scratch() });
  expect(stderr).toBe('');
  return stdout
    .trim()
    .split('\n')
    .map((line) => line.match(/\d+(\.\d+)?/g).map(Number));
}

test('the coupled run streams the impact and the bending that Liao et al. (2015) measured', async () => {
  const [[impact], [peak]] = await numbersOf('coupled-run.ts');
  expect(Math.abs(impact - 0.25)).toBeLessThan(0.03);
  expect(Math.abs(peak / 72 - 1)).toBeLessThan(0.2);
});

test('the sweep finds the period of linear theory at each depth', async () => {
  const rows = await numbersOf('sweep.ts');
  expect(rows.map(([, , theory]) => theory)).toEqual([1.08, 0.884, 0.776]);
  for (const [, period, theory] of rows) expect(Math.abs(period / theory - 1)).toBeLessThan(0.04);
});

test('the served piston comes to rest under the hydrostatic force', async () => {
  const [[spring, hydrostatics]] = await numbersOf('served-solver.ts');
  expect(Math.abs(spring / hydrostatics - 1)).toBeLessThan(0.04);
});

import { join } from 'node:path';
import { scratch } from '../../../../test/scratch.ts';
import { readRun } from '../../../results/src/stored-run.ts';
import { runCase } from '../../src/index.ts';

export { expectWithin } from '../../../shell-fem/test/fixtures.ts';

/** Runs a case file or an example to its end. */
export async function finish(source: string, set: string[] = []) {
  const run = readRun((await runCase(source, { out: join(scratch(), 'out'), set, threads: 1 })).folder);
  return { ...run, last: (column: string) => run.column(column).at(-1) };
}

/** Runs a case that is given as data, with these files beside it. */
export const finishCase = (data: object, files = {}) =>
  finish(join(scratch({ ...files, 'case.json': JSON.stringify(data) }), 'case.json'));

export const STATIC = { gravity: [0, 0, 0], analysis: { type: 'static', increments: 1 } };

/** A steel cantilever 1 m long and 0.1 m wide, which is a beam because it has no Poisson effect. */
export const STRIP = {
  name: 'strip',
  mesh: { rectangle: { origin: [0, 0, 0], u: [1, 0, 0], v: [0, 0.1, 0], divisions: [12, 1] } },
  thickness: '10 mm',
  material: { young: '200 GPa', poisson: 0, density: 7800 },
  supports: [{ where: { x: 0 }, fix: 'all' }],
};
export const EI = (2e11 * 0.1 * 0.01 ** 3) / 12;
export const TIP = { name: 'tip', type: 'displacement', of: 'strip', at: [1, 0.05, 0] };

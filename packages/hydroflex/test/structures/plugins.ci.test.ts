import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../../../test/scratch.ts';
import { installation } from '../../../common/src/installation.ts';
import { readRun } from '../../../results/src/stored-run.ts';
import { expectWithin, finish } from './running.ts';

const node = (...args: string[]) => execFileSync(process.execPath, args, { cwd: installation.root, encoding: 'utf8' });

test('the check of the example passes, through the built package', () => {
  expect(node('examples/custom-element/check.js').match(/^pass /gm)).toHaveLength(5);
});

test('a copy of the example runs outside the package, and without threads agrees with the membrane', async () => {
  const folder = scratch();
  node('dist/hydroflex.js', 'init', 'custom-element', folder);
  const bulge = (out: string) => {
    node('dist/hydroflex.js', 'run', join(folder, 'case.yaml'), '--out', join(folder, out));
    return readRun(join(folder, out)).column('centre.z').at(-1);
  };
  const woven = bulge('woven');
  const file = join(folder, 'fabric.js');
  writeFileSync(file, readFileSync(file, 'utf8').replace('THREADS = 4', 'THREADS = 0'));
  const plain = (await finish('custom-element', ['structures.panel.element=membrane-t6'])).last('centre.z');
  expectWithin(bulge('plain'), plain, 0.02);
  expect(woven).toBeLessThan(0.8 * plain);
});

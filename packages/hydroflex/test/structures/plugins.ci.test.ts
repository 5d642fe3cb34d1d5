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
  expect(node('examples/custom-element/check.mjs').match(/^pass /gm)).toHaveLength(5);
});

test("a plug-in in TypeScript, and an ES module in a CommonJS project, run on a structure's thread", () => {
  const fabric = readFileSync(join(installation.root, 'examples/custom-element/fabric.mjs'), 'utf8');
  const folder = scratch({
    'package.json': '{ "type": "commonjs" }',
    'fabric.js': fabric,
    'name.ts': "export const name: string = 'typed';",
    'typed.ts': `import type { ElementType } from 'hydroflex/shell-fem';
      import fabric from './fabric.js';
      import { name } from './name.js';
      export default { ...fabric, name } as ElementType;`,
    'case.yaml': `{ plugins: [fabric.js, typed.ts], time: { end: 0.002 }, coupling: { scheme: parallel },
      fluid: { spacing: 0.02, fill: [{ box: { min: [0, 0, 0], max: [0.1, 0.1, 0.06] } }] },
      structures: [{ name: floor, element: typed, thickness: 2 mm, material: { young: 5 MPa, poisson: 0.3, density: 1200 },
        mesh: { rectangle: { origin: [0, 0, 0], u: [0.1, 0, 0], v: [0, 0.1, 0], divisions: [2, 2] } },
        supports: [{ where: boundary, fix: all }] }],
      probes: [{ name: middle, type: displacement, of: floor, at: [0.05, 0.05, 0] }] }`,
  });
  node('dist/hydroflex.js', 'run', join(folder, 'case.yaml'), '--out', join(folder, 'out'), '--threads', '1');
  expect(readRun(join(folder, 'out')).column('middle.z').at(-1)).toBeLessThan(0);
  writeFileSync(join(folder, 'name.ts'), '\nexport const name: string = ;');
  expect(() => node('dist/hydroflex.js', 'check', join(folder, 'case.yaml'))).toThrow(/name.ts:2 cannot be used/);
});

test('a copy of the example runs outside the package, and without threads agrees with the membrane', async () => {
  const folder = scratch();
  node('dist/hydroflex.js', 'init', 'custom-element', folder);
  const bulge = (out: string) => {
    node('dist/hydroflex.js', 'run', join(folder, 'case.yaml'), '--out', join(folder, out));
    return readRun(join(folder, out)).column('centre.z').at(-1);
  };
  const woven = bulge('woven');
  const file = join(folder, 'fabric.mjs');
  writeFileSync(file, readFileSync(file, 'utf8').replace('THREADS = 4', 'THREADS = 0'));
  const plain = (await finish('custom-element', ['structures.panel.element=membrane-t6'])).last('centre.z');
  expectWithin(bulge('plain'), plain, 0.02);
  expect(woven).toBeLessThan(0.8 * plain);
});

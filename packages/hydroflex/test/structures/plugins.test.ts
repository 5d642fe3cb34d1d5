import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectWithin, finishCase, STATIC } from './running.ts';

const read = (path: string) => readFileSync(new URL(`../../../../${path}`, import.meta.url), 'utf8');
const page = read('docs/tutorials/your-own-element.md');
const [fabric, check] = Array.from(page.matchAll(/^```js[^\n]*\n(.*?)^```/gms), (block) => block[1]);

/** A square of 1 m, pulled along an axis by 1 N. */
const pulled = (code: string, axis: 'x' | 'y') =>
  finishCase(
    {
      ...STATIC,
      plugins: ['./mine.js'],
      structures: [
        {
          name: 'cloth',
          element: 'fabric-t3',
          mesh: { rectangle: { origin: [0, 0, 0], u: [1, 0, 0], v: [0, 1, 0], divisions: [2, 2] } },
          thickness: 1e-3,
          material: { young: 1e8, poisson: 0, density: 1000 },
          supports: [
            ...['x', 'y'].map((held) => ({ where: { [held]: 0 }, fix: [held] })),
            { where: { z: 0 }, fix: ['z'] },
          ],
          loads: [{ where: { [axis]: 1 }, force: axis === 'x' ? [1, 0, 0] : [0, 1, 0] }],
        },
      ],
      probes: [{ name: 'corner', type: 'displacement', of: 'cloth', at: [1, 1, 0] }],
    },
    { 'mine.js': code },
  );

test('the tutorial shows the files of the example', () => {
  expect([fabric, check]).toEqual(['fabric.mjs', 'check.mjs'].map((file) => read(`examples/custom-element/${file}`)));
});

test('the element of the tutorial conforms, and is five times as stiff along its threads', async () => {
  const [along, across] = [await pulled(fabric, 'x'), await pulled(fabric, 'y')];
  expect(along.summary.warnings).toEqual([]);
  expectWithin(across.last('corner.y'), 1e-5, 1e-4);
  expectWithin(along.last('corner.x'), 1e-5 / 5, 1e-4);
});

test('an element that fails a check still runs, with a warning', async () => {
  const { summary } = await pulled(fabric.replace(' + dot(a, a) / 2', ''), 'x');
  expect(summary.warnings.join()).toMatch(/fabric-t3 fails the check of objectivity/);
});

test.each([
  ['export const name = 1;', /plugins.0: .*default export must be an element type/],
  ['throw new Error("no licence");', /plugins.0: .*mine.js:1 cannot be used: no licence/],
  [fabric.replace('const [c, s] =', 'const [c, s] = ='), /mine.js:19 cannot be used/],
  [fabric.replace('const along = c', 'const along = k'), /mine.js:30: k is not defined/],
  [fabric.replace('fabric-t3', 'shell-t6'), /the name "shell-t6" is taken/],
  [fabric.replace('fabric-t3', 'fabric-t4'), /no element is named "fabric-t3"; did you mean "fabric-t4"/],
])('a plug-in that cannot be used is refused: %#', async (code, message) => {
  await expect(pulled(code, 'x')).rejects.toThrow(message);
});

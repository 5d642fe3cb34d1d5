import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../../test/scratch.ts';
import { readCase } from '../../case/src/load.ts';
import { setUpCase } from '../../case/src/set-up.ts';
import { runCase } from '../src/index.ts';

const fileOf = (data) =>
  join(scratch({ 'case.yaml': JSON.stringify({ output: { frameInterval: 0 }, ...data }) }), 'case.yaml');
const warningsOf = async (data) => (await runCase(fileOf(data), { out: scratch() })).summary.warnings;

const box = (min, max) => ({ box: { min, max } });
const walls = [{ name: 'tank', ...box([0, 0, 0], [1.1, 0.1, 1]) }];
const plate = (origin, length, more = {}) => ({
  name: 'plate',
  mesh: { rectangle: { origin, u: [length, 0, 0], v: [0, 0.1, 0], divisions: [8, 1] } },
  thickness: 0.01,
  material: { young: 2e11, poisson: 0, density: 7800 },
  ...more,
});

test('a falling plate enters the floor at the time of free fall, also across a resume, and the warning stays', async () => {
  const file = fileOf({ dimensions: 2, time: { end: 1, step: 0.005 }, walls, structures: [plate([0.4, 0, 0.2], 0.2)] });
  const out = scratch();
  const until = async (end, resume) =>
    (await runCase(file, { out, resume, set: [`time.end=${end}`] })).summary.warnings;
  expect(await until(0.2, false)).toEqual([]);
  const warnings = await until(0.25, true);
  expect(warnings).toEqual([
    expect.stringMatching(/"plate" enters the wall "tank" near \[\S+ 0.05, 0\] at t = 0.205 s/),
  ]);
  expect(await until(0.3, true)).toEqual(warnings);
});

test('a static beam enters the floor in the first increment after beam theory has it touch', async () => {
  // The full load bends the tip by 10 mm.
  const loads = [{ where: { x: 1 }, force: [0, 0, -500] }];
  const structures = [plate([0, 0, 0.0055], 1, { supports: [{ where: { x: 0 }, fix: 'all' }], loads })];
  const analysis = { type: 'static', increments: 5 };
  expect(await warningsOf({ dimensions: 2, gravity: [0, 0, 0], analysis, walls, structures })).toEqual([
    expect.stringMatching(/enters the wall "tank" near \[(1|0.[89]\d*), 0.05, 0\] at load factor 0.8\./),
  ]);
});

test('a crate enters the barge that it falls on, but not the floor that it lands on', async () => {
  const bodies = [
    { name: 'barge', ...box([0.4, 0.02, 0], [0.6, 0.08, 0.1]), density: 500 },
    { name: 'crate', ...box([0.45, 0.02, 0.15], [0.55, 0.08, 0.2]), density: 500 },
  ];
  expect(await warningsOf({ dimensions: 2, time: { end: 0.2, step: 0.01 }, walls, bodies })).toEqual([
    expect.stringMatching(/"crate" enters the body "barge" near \[\S+ 0.05, 0.1\] at t = 0.11 s/),
  ]);
});

test.each([
  ['a block on the floor', 2, box([0.1, 0.02, 0], [0.16, 0.08, 0.04]), 1],
  ['a block on the floor', 3, box([0.1, 0.02, 0], [0.16, 0.08, 0.04]), 1],
  ['a block over the floor, from side to side', 3, box([0.1, 0, 0.02], [0.16, 0.1, 0.06]), 0],
  ['a block on dry land', 2, box([0.5, 0.02, 0], [0.56, 0.08, 0.04]), 0],
  ['a roller on the floor', 2, { cylinder: { from: [0.1, 0, 0.03], to: [0.1, 0.1, 0.03], radius: 0.03 } }, 0],
])('%s in %i dimensions is warned of if no water gets beneath it', async (_, dimensions, shape, count) => {
  const fluid = { spacing: 0.01, fill: [box([0, 0, 0], [0.2, 0.1, 0.1])] };
  const bodies = [{ name: 'foam', ...shape, density: 100 }];
  const input = await readCase(fileOf({ dimensions, time: { end: 1 }, fluid, walls, bodies }), []);
  await setUpCase(input, { purpose: 'check' });
  const seated = input.warnings.filter(({ message }) =>
    /"foam" lies flat on the wall "tank".*no buoyancy/.test(message),
  );
  expect(seated).toHaveLength(count);
});

import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { scratch } from '../../../test/scratch.ts';
import { parseCase } from '../../case/src/load.ts';
import { setUpCase } from '../../case/src/set-up.ts';
import { readResults, runCase } from '../src/index.ts';

const TANK = parse(`
dimensions: 2
time: { end: 0.2 }
fluid:
  spacing: 10 mm
  fill: [{ box: { min: [0, 0, 0], max: [0.12, 0.08, 0.08] } }]
walls: [{ name: tank, box: { min: [0, 0, 0], max: [0.12, 0.08, 0.16] } }]
output: { frameInterval: 0 }
`);

const side = (x: number, height: number, speed?: number) => [
  { rectangle: { origin: [x, 0, 0], u: [0, 0.08, 0], v: [0, 0, height] }, ...(speed && { velocity: [speed, 0, 0] }) },
];

async function warningsOfCheck(set: object) {
  const settings = Object.entries(set).map(([key, value]) => `${key}=${JSON.stringify(value)}`);
  const { input } = await setUpCase(parseCase(JSON.stringify(TANK), 'c.yaml', settings), { purpose: 'check' });
  return input.warnings.map(({ message }) => message).join('\n');
}

async function warningsOfRun(set: object) {
  const { folder } = await runCase(TANK, { out: scratch(), threads: 1, set });
  return (await readResults(folder)).summary.warnings.join('\n');
}

test.each<[string, object, RegExp]>([
  ['a tank that will overfill', { 'fluid.inlets': side(0, 0.04, 2) }, /filled the closed tank "tank" by t = 0.12 s/],
  [
    'a full, closed tank that is emptied',
    { 'walls.0.box.max.2': 0.08, 'fluid.outlets': side(0.12, 0.04, 0.3) },
    /draw more than enters the closed tank/,
  ],
  [
    'an inflow beyond the limit',
    { 'walls.0.box.open': ['zmax'], 'time.end': 50_000, 'fluid.inlets': side(0, 0.04, 1) },
    /20,000,096 particles/,
  ],
  ['an outlet below the spacing', { 'fluid.outlets': side(0.12, 0.008, 0.3) }, /only 0.8 particle spacings across/],
  ['an outlet in millimetres', { 'fluid.outlets': side(0.12, 40) }, /40 m across.*millimetres/],
  ['nothing in balanced flows', { 'fluid.inlets': side(0, 0.04, 1), 'fluid.outlets': side(0.12, 0.08, 0.5) }, /^$/],
])('the set-up warns of %s', async (_, set, warning) => {
  expect(await warningsOfCheck(set)).toMatch(warning);
});

test.each<[string, object, RegExp]>([
  ['nothing if an outlet gets its flow', { 'fluid.outlets': side(0.12, 0.03, 0.3) }, /^$/],
  ['an outlet that is half dry', { 'fluid.outlets': side(0.12, 0.16, 0.15) }, /outlets.*passed 4\d.*partly dry/],
  [
    'a plain orifice in 3D',
    {
      dimensions: 3,
      'time.end': 0.08,
      'fluid.outlets': [{ rectangle: { origin: [0.04, 0.02, 0], u: [0.04, 0, 0], v: [0, 0.04, 0] } }],
    },
    /as an orifice/,
  ],
])('a run warns of %s', async (_, set, warning) => {
  expect(await warningsOfRun(set)).toMatch(warning);
});

test('the steps within the windows count toward the limit on steps', async () => {
  const bodies = [{ name: 'block', box: { min: [0.04, 0, 0.1], max: [0.08, 0.08, 0.14] }, density: 2000 }];
  await expect(warningsOfCheck({ bodies, 'coupling.fluidSteps': 1e9 })).rejects.toThrow(/fluidSteps.*the limit is/);
});

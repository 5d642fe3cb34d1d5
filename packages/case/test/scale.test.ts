import { expect, test } from 'vitest';
import { SLOSH } from '../../../test/scratch.ts';
import { formatProblem } from '../../common/src/errors.ts';
import { parseCase } from '../src/load.ts';
import { setUpCase } from '../src/set-up.ts';

async function warningsOf(...settings: string[]) {
  const input = parseCase(SLOSH, 'c.yaml', ['walls.tank.motion=null', 'output=null', ...settings]);
  await setUpCase(input, { purpose: 'check' });
  return input.warnings.map(formatProblem);
}

const porous = (box: string, grain: string) => `fluid.porous=[{ box: ${box}, porosity: 0.4, grainSize: ${grain} }]`;
const ZONE = '{ min: [0.1, 0, 0], max: [0.15, 0.1, 0.2] }';
const body = (spring: string) =>
  `bodies=[{ name: b, box: { min: [0.12, 0, 0.05], max: [0.18, 0.1, 0.1] }, density: 500, springs: [${spring}] }]`;

test.each([
  ['fluid.periodic={ x: { min: 0, max: 200 } }', /periodic.x: is 200 m long.*millimetres/],
  [porous('{ min: [100, 0, 0], max: [150, 100, 200] }', '0.01'), /porous.0.box: reaches.*millimetres/],
  [porous(ZONE, '16'), /grainSize: is 16 m, which is larger than its zone/],
  ['fluid.absorbers=[{ from: [150, 0, 0], to: [200, 0, 0] }]', /absorbers.0: reaches.*millimetres/],
  ['domain={ min: [0, 0, 0], max: [200, 100, 400] }', /domain: reaches.*millimetres/],
  ['fluid.kinematicViscosity=1e6', /fluid.kinematicViscosity: .* so viscous a fluid needs .* never end/],
  ['fluid.fill.0.kinematicViscosity=1e6', /fill.0.kinematicViscosity: .* never end/],
  ['time.step=1e-10', /time.step: gives .* never end/],
  ['time.end=1e5', /time.end: gives .* sound speed of 15 m\/s.* never end/],
  [body('{ stiffness: 1e15 }'), /springs: are so stiff.* never end/],
  [body('{ anchor: [0.15, 0, 0.075], stiffness: 10 }'), /springs.0: has a part along y/],
])('%s gets one warning', async (setting, warning) => {
  expect(await warningsOf(setting)).toEqual([expect.stringMatching(warning)]);
});

test.each([
  'fluid.periodic={ x: { min: 0, max: 0.2 } }',
  porous(ZONE, '16 mm'),
  'fluid.absorbers=[{ from: [0.15, 50, 0], to: [0.2, 50, 0] }]',
  'domain={ min: [-10, -10, -10], max: [10, 10, 10] }',
  'fluid.kinematicViscosity=0.1',
  'time.end=1 h',
  body('{ stiffness: 1e6 }'),
])('%s gets none', async (setting) => expect(await warningsOf(setting)).toEqual([]));

test('a run above the limit of steps is refused at its cause', async () => {
  await expect(warningsOf('fluid.kinematicViscosity=1e6', 'time.end=1')).rejects.toThrow(/so viscous.*the limit is/);
});

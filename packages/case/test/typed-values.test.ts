import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SLOSH, scratch } from '../../../test/scratch.ts';
import { formatProblem } from '../../common/src/errors.ts';
import { compileExpression } from '../src/expression.ts';
import { parseCase } from '../src/load.ts';
import { setUpCase } from '../src/set-up.ts';

const STRIP = `
gravity: [0, 0, 0]
analysis: { type: static }
structures:
  - name: s
    mesh: { rectangle: { origin: [0, 0, 0], u: [1, 0, 0], v: [0, 0.1, 0], divisions: [2, 1] } }
    thickness: 10 mm
    material: { young: 200 GPa, poisson: 0.3, density: 7800 }
    supports: [{ where: { x: 0 }, fix: all }]
    loads: [{ where: { x: 1 }, force: [0, 0, 1] }]
`;
const WEIGHT = 'gravity=[0, 0, -9.81]';
const roll = (angle: string) => `walls.tank.motion={ rotate: { about: [0, 0, 0], axis: [0, 1, 0], angle: ${angle} } }`;

async function warningsOf(text: string, ...settings: string[]) {
  const input = parseCase(text, join(scratch({ 'roll.csv': 't,roll\n0,0\n1,4\n' }), 'c.yaml'), settings);
  await setUpCase(input, { purpose: 'check' });
  return input.warnings.map(formatProblem).join('\n');
}

test.each([
  [['structures.s.material.young=210'], /young: is 210 Pa, far too soft/],
  [['structures.s.material.young=210000'], /far too soft/],
  [['structures.s.material={ young: 3.5 mPa, poisson: 0.4, density: 1100 }'], /far too soft/],
  [['structures.s.material.young=210000 GPa'], /stiffer than diamond/],
  [['structures.s.thickness=4'], /thickness: is 4 m, on a shell that is 1 m long/],
  [['structures.s.material.density=7.85', WEIGHT], /"7.85 g\/cm\^3"/],
  [['structures.s.loads.0.force.2=5 t'], /times the time/],
  [['gravity=[0,-9,81]'], /decimal comma/],
  [['structures.s.loads.0.force=[1,2, 3]'], /--set .*"1,2" may have a decimal comma/],
  [['gravity=[0, 0, -9810]'], /mm\/s\^2/],
])('a structure with %s is warned of', async (settings, warning) => {
  expect(await warningsOf(STRIP, ...settings)).toMatch(warning);
});

test.each([
  ['fluid.density=1.025', /as light as a gas/],
  ['fluid.kinematicViscosity=1.002e-3', /dynamic viscosity/],
  [roll('"4 * sin(2 * pi * t)"'), /reaches 4 rad/],
  [roll('15'), /write "15 deg"/],
  [roll('22.3'), /write "22.3 deg"/],
  [roll('{ table: roll.csv }'), /as \[deg\] or \[rad\]/],
])('a tank with %s is warned of', async (setting, warning) => {
  expect(await warningsOf(SLOSH, setting)).toMatch(warning);
});

test.each([
  [STRIP, ['structures.s.material={ young: 1, poisson: 0.3, density: 1 }']],
  [STRIP, ['structures.s.material={ young: 0.5 MPa, poisson: 0.4, density: 1100 }', WEIGHT]],
  [STRIP, ['structures.s.loads.0.force=[0,0, 1]', 'structures.s.loads.0.force.2=5 kN * cos(30 deg) * t']],
  [SLOSH, ['fluid.density=1.2', 'fluid.kinematicViscosity=1.5e-5']],
  [SLOSH, [roll('"10 * t"')]],
  [SLOSH, [roll('4° * sin(t)')]],
])('a sound case is not warned of: %#', async (text, settings) => {
  expect(await warningsOf(text, ...settings)).toBe('');
});

test.each([
  ['structures.s.material.density=1.025 ton/m^3', /is ambiguous: a ton is/],
  ['structures.s.material.young=210 Mpa', /did you mean "MPa"/],
  ['structures.s.loads.0.force.2=5 lb', /did you mean "lbf"/],
  ['structures.s.loads.0.force.2=5 deg', /is an angle/],
  ['structures.s.loads.0.force.2=5° * sin(t)', /is an angle/],
  ['structures.s.loads.0.force.2=5 mm * t', /not a unit of force/],
  ['structures.s.loads.0.force.2=1/2 kN * t', /put brackets/],
  ['structures.s.loads.0.force.2=0,5 * t', /decimal comma/],
  ['gravity=[0, -9,81]', /"-9,81" has a decimal comma/],
  ['gravity=[0,0,-9,81]', /decimal comma/],
  ['time={ end: 1,5 }', /"1,5" has a decimal comma; write 1.5/],
])('%s is refused', (setting, message) => expect(() => parseCase(STRIP, 'c.yaml', [setting])).toThrow(message));

test.each([
  ['4° * sin(t)', 'angle', Math.PI / 2, Math.PI / 45],
  ['30 rpm * t', 'angle', 2, 2 * Math.PI],
  ['90°/s * t', 'angle', 2, Math.PI],
  ['20 mm * sin(2 * pi * 0.25 Hz * t)', 'length', 1, 0.02],
  ['t < 200 ms ? 0 : 3 kN', 'force', 0.3, 3000],
  ['2 t + 1e-3 + 2 pi / 2 min(1, pi)', 'length', 1, 2.001 + Math.PI],
] as const)('%s', (text, dimension, time, value) => {
  expect(compileExpression(text, dimension)(time)).toBeCloseTo(value, 12);
});

import { join } from 'node:path';
import { place } from '@hydroflex/geometry';
import { describe, expect, test } from 'vitest';
import { SLOSH, scratch } from '../../../test/scratch.ts';
import { type CaseError, formatProblem, InputError } from '../../common/src/errors.ts';
import { listExamples } from '../src/examples.ts';
import { compileExpression } from '../src/expression.ts';
import { smoothCurve } from '../src/interpolation.ts';
import { parseCase, readCase } from '../src/load.ts';
import { buildWalls } from '../src/options/walls.ts';
import { parseQuantity } from '../src/units.ts';

function problems(text: string, ...settings: string[]) {
  try {
    parseCase(text, 'c.yaml', settings);
    return [];
  } catch (error) {
    return (error as CaseError).problems.map(formatProblem);
  }
}

describe('units', () => {
  test.each([
    ['4 mm', 'length', 0.004],
    ['9mm', 'length', 0.009],
    ['20 µm', 'length', 2e-5],
    ['1 in', 'length', 0.0254],
    ['3.5 MPa', 'pressure', 3.5e6],
    ['210e3 N/mm²', 'pressure', 2.1e11],
    ['180°', 'angle', Math.PI],
    ['1 g/cm3', 'density', 1000],
    ['50 cSt', 'kinematic viscosity', 5e-5],
    ['1e-6', 'kinematic viscosity', 1e-6],
    ['2 1/min', 'rate', 1 / 30],
    ['2 kNm', 'moment', 2000],
    ['30 rpm', 'angular velocity', Math.PI],
    ['30 rev/min', 'angular velocity', Math.PI],
    ['3600 knots', 'velocity', 1852],
    ['3600 kn', 'velocity', 1852],
    ['1 mph', 'velocity', 0.44704],
    ['2 m s⁻¹', 'velocity', 2],
    ['1 ksi', 'pressure', 6894757.29276459],
    ['2 mH2O', 'pressure', 19613.3],
    ['10^-6', 'kinematic viscosity', 1e-6],
    ['1.5 × 10⁻⁶ m²/s', 'kinematic viscosity', 1.5e-6],
    ['1.025 t/m^3', 'density', 1025],
    ['3/8 in', 'length', 0.009525],
    ['4 millimetres', 'length', 0.004],
    ['2 kN·m', 'moment', 2000],
    ['2 N.mm', 'moment', 0.002],
    ['1 tf', 'force', 9806.65],
    ['-1 g', 'acceleration', -9.80665],
    ['-981 cm/s2', 'acceleration', -9.81],
  ] as const)('%s', (text, dimension, value) => {
    expect(parseQuantity(text, dimension) / value).toBeCloseTo(1, 13);
  });

  test.each([
    ['4 kg', /not a unit of length/],
    ['4 furlongs', /not a known unit/],
    ['0,5 mm', /decimal point/],
    ['thin', /not a number/],
  ])('%s is no length', (text, message) => expect(() => parseQuantity(text, 'length')).toThrow(message));
});

describe('expressions', () => {
  test.each([
    ['t < 1/6 ? 75 * t^2 - 300 * t^3 : 25/36', 0.1, 0.45],
    ['t < 1/6 ? 75 * t^2 - 300 * t^3 : 25/36', 1, 25 / 36],
    ['4 deg * sin(2 * pi * t)', 0.25, (4 * Math.PI) / 180],
    ['-t^2', 3, -9],
    ['1 < t <= 2 and not (t == 1.5)', 2, 1],
    ['1 < t <= 2', 3, 0],
    ['max(0, t, 2) + mod(-1, 3) + 2 ** 3', 1, 12],
  ])('%s at %d', (text, time, value) => expect(compileExpression(text)(time)).toBeCloseTo(value, 12));

  test.each([
    'x',
    'import({})',
    'evaluate("1")',
    'sin.constructor',
    't = 1',
    'f(x) = x',
    '[1, 2]',
    '"a"',
    '1; 2',
    '3!',
    'sin(1, 2)',
    'constructor',
    '',
    '1 +',
    `${'('.repeat(500)}1${')'.repeat(500)}`,
    't+'.repeat(2000),
  ])('refuses case %#', (text) => expect(() => compileExpression(text)).toThrow(InputError));
});

describe('a tabulated motion', () => {
  test('follows a parabola exactly, and is held at its ends', () => {
    const time = [1, 1.5, 2.5, 3, 4];
    const curve = smoothCurve({ time, value: time.map((t) => t * t) });
    for (const t of [1.2, 2, 2.7, 3.9]) expect(curve(t)).toBeCloseTo(t * t, 12);
    expect([curve(0), curve(9)]).toEqual([1, 16]);
  });

  test('has a continuous slope, and does not overshoot a ramp', () => {
    const curve = smoothCurve({ time: [0, 1, 2, 3, 4], value: [0, 0, 0.2, 1, 1] });
    for (const t of [1, 2, 3]) expect((curve(t + 1e-7) - 2 * curve(t) + curve(t - 1e-7)) / 1e-7).toBeCloseTo(0, 5);
    for (let t = 0; t < 4; t += 0.01) expect(Math.abs(curve(t) - 0.5)).toBeLessThanOrEqual(0.5);
  });

  test('moves a wall, in the units of its header', () => {
    const folder = scratch({ 'c.yaml': SLOSH, 'dätä/lift.csv': 'time [ms];lift [mm]\r\n0;0\r\n1000;2,5\r\n' });
    const input = readCase(join(folder, 'c.yaml'), ["walls.tank.motion.translate.2={ table: 'dätä\\lift.csv' }"]);
    expect(place(buildWalls(input)[0].motion?.(0.5) as never, [0, 0, 0])[2]).toBeCloseTo(0.00125, 12);
  });
});

describe('a case', () => {
  test.each(listExamples().map(({ name }) => name))('the example %s is valid', (name) => {
    expect(readCase(name).data.format).toBe(1);
  });

  test('gives all its errors at once, each with line, key and remedy', () => {
    const text = SLOSH.replace('spacing', 'spaceing')
      .replace('soundSpeed: 15', 'soundSpeed: 15 kg')
      .replace('of: tank', 'of: tnak')
      .replace('type: pressure', 'type: presure')
      .replace('cos(', 'coss(')
      .replace('max: [0.1, 0.1, 0.1]', 'max: [0.1, 0.1]');
    expect(problems(text)).toEqual([
      'c.yaml:6:3: fluid.spaceing: unknown key; did you mean "spacing"?',
      'c.yaml:7:3: fluid.soundSpeed: "kg" is not a unit of velocity; use one such as m/s or km/h',
      'c.yaml:9:30: fluid.fill.0.box.max: must have three components, [x, y, z], not a list of 2',
      'c.yaml:13:27: walls.tank.motion.translate.0: "coss" is not a function; did you mean "cos"?',
      'c.yaml:15:32: probes.load.of: "tnak" is not among the walls, structures or bodies; did you mean "tank"?',
      expect.stringMatching(/^c.yaml:16:20: probes.floor.type: must be .*did you mean "pressure"\?$/),
    ]);
  });

  test.each([
    ['fluid.spacing=-1', /fluid.spacing: must be greater than 0/],
    ['fluid.spacing=.nan', /fluid.spacing: must be a number in m/],
    ['fluid.spacing=null', /fluid.spacing: is missing/],
    ['time=null', /time: is missing/],
    ['format=2', /format: must be 1/],
    ['dimensions=1', /dimensions: must be 2 or 3/],
    ['flud.spacing=1', /^--set flud.spacing=1: flud: unknown key; did you mean "fluid"/],
    ['walls.tnk.slip=free', /no item "tnk"; did you mean "tank"/],
    ['walls.tank.box=null', /walls.tank: needs exactly one of/],
    ['walls.tank.box.max.0=0', /box.max: must be greater than min/],
    ['walls.tank.motion.translate.0=4 kg', /not a unit of length/],
    ['walls.tank.motion.translate.0={ table: none.csv }', /none.csv does not exist/],
    ['walls.tank.motion.translate.0={ table: ., colum: a }', /colum: unknown key; did you mean "column"/],
    ['probes.floor.name=load', /"load" is used twice/],
    ['__proto__.polluted=1', /__proto__: unknown key/],
    ['fluid', /write a dotted path/],
  ])('--set %s is refused', (setting, message) => {
    expect(problems(SLOSH, setting)).toEqual([expect.stringMatching(message)]);
  });

  test('--set names list items, makes parents, and leaves the other end of an alias alone', () => {
    const text = SLOSH.replace('box: { min: [0, 0, 0], max: [0.1', 'box: { min: &o [0, 0, 0], max: [0.1').replace(
      'min: [0, 0, 0], max: [0.2',
      'min: *o, max: [0.2',
    );
    const { data } = parseCase(text, 'c.yaml', [
      'walls.tank.box.min.0=-3 mm',
      'coupling.fluidSteps=4',
      'probes.0=null',
      'walls.0.motion.translate.2=t < 1 ? t : 1',
    ]);
    expect(data.walls[0].box?.min).toEqual([-0.003, 0, 0]);
    expect(data.walls[0].motion?.translate?.[2]).toBe('t < 1 ? t : 1');
    expect(data.fluid?.fill[0].box?.min).toEqual([0, 0, 0]);
    expect(data.coupling.fluidSteps).toBe(4);
    expect(data.probes.map(({ name }) => name)).toEqual(['floor']);
  });

  test('is the same in JSON, UTF-16, Windows-1252, and with a mark and CRLF', () => {
    const text = SLOSH.replace('slosh', 'Écluse – 5 €').replaceAll('\n', '\r\n');
    const { data } = parseCase(text, 'c.yaml');
    const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
    const forms = [
      JSON.stringify(data, null, '\t'),
      `\ufeff${text}`,
      utf16,
      utf16.subarray(2),
      Buffer.from(utf16).swap16(),
      Buffer.from(text.replace('–', '\x96').replace('€', '\x80'), 'latin1'),
    ];
    for (const form of forms) expect(readCase(join(scratch({ 'c.yaml': form }), 'c.yaml')).data).toEqual(data);
  });

  test.each([
    [`${SLOSH}name: again\n`, /c.yaml:18:1: the key "name" is given twice/],
    [SLOSH.replace('  spacing', '\tspacing'), /c.yaml:6:1: .*spaces, not tabs/],
    [`a: ${'['.repeat(1e5)}`, /nested more than 32 deep/],
    [
      `a0: &a0 [1]\n${Array.from({ length: 30 }, (_, k) => `a${k + 1}: &a${k + 1} [*a${k}, *a${k}]`).join('\n')}`,
      /alias/,
    ],
  ])('broken YAML %# is refused', (text, message) => expect(problems(text)[0]).toMatch(message));
});

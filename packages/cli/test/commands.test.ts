import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { SLOSH, scratch } from '../../../test/scratch.ts';
import { findDefinitions } from '../../verification/src/validate/definition.ts';
import { caseOf } from '../../verification/src/validate/validation.ts';
import { runProgram } from '../src/program.ts';

async function hydroflex(...args: string[]) {
  const spies = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, 'write').mockReturnValue(true));
  await runProgram(args);
  const [out, err] = spies.map(({ mock }) => mock.calls.map(([text]) => text).join(''));
  const status = process.exitCode ?? 0;
  process.exitCode = undefined;
  vi.restoreAllMocks();
  return { status, out, err };
}

test('init copies an example that check accepts, and never overwrites', async () => {
  const folder = join(scratch(), 'new');
  expect((await hydroflex('examples')).out).toMatch(/dam-break-plate +A collapsing water column/);
  expect((await hydroflex('init', 'dam-break', folder)).status).toBe(0);
  expect(readFileSync(join(folder, 'dam-break.yaml'), 'utf8')).toMatch(
    /^# yaml-language-server: \$schema=\S+case.schema.json\n/,
  );
  expect(await hydroflex('check', join(folder, 'dam-break.yaml'), '--strict')).toMatchObject({
    status: 0,
    out: expect.stringContaining('27,000 particles'),
  });
  expect(await hydroflex('init', 'dam-break', folder)).toMatchObject({
    status: 2,
    err: expect.stringContaining('exists already'),
  });
});

test.each([
  [['run', 'dam-brake'], /did you mean "dam-break"/],
  [['run', 'dam-break', '--threads', '0'], /whole number/],
  [['runn'], /Did you mean run/],
  [['check', 'dam-break', '--set', 'fluid.spacing=0.00001'], /fluid.spacing: .*particles.*B/],
  [['check', 'dam-break', '--set', 'time.step=0.01'], /time.step: 0.01 s is too long/],
  [['check', 'dam-break', '--set', 'walls.0={ name: tank, file: README.md }'], /does not exist/],
  [
    ['check', 'dam-break', '--set', 'walls.0={ name: tank, file: dam-break.yaml }'],
    /walls.tank.file: dam-break.yaml: /,
  ],
  [['validate', 'stil-water'], /did you mean "still-water"/],
])('%j exits with 2', async (args, message) => {
  const { status, err } = await hydroflex(...args);
  expect([status, err]).toEqual([2, expect.stringMatching(message)]);
  expect(err).not.toMatch(/\n\s+at /);
});

describe('check', () => {
  const CUBE = `${[0, 1, 2, 3, 4, 5, 6, 7].map((k) => `v ${200 * (k & 1)} ${50 * (k & 2)} ${50 * (k & 4)}`).join('\n')}
f 1 2 4 3\nf 5 6 8 7\nf 1 2 6 5\nf 3 4 8 7\nf 1 3 7 5\nf 2 4 8 6\n`;
  const check = (...settings: string[]) =>
    hydroflex(
      'check',
      join(scratch({ 'c.yaml': SLOSH, 'tank.obj': CUBE }), 'c.yaml'),
      '--strict',
      ...settings.flatMap((it) => ['--set', it]),
    );

  test.each([
    ['walls.0={ name: tank, file: tank.obj }', /walls.tank: .*probably in millimetres/],
    ['fluid.fill.0.box.max.2=0.3', /fluid.fill.0: part of the fluid starts outside the wall "tank"/],
    ['fluid.fill.0.box={ min: [1, 0, 0], max: [1.1, 0.1, 0.1] }', /fluid.fill.0: .*outside any tank/],
    [
      'fluid.fill.0.box={ min: [0, 0, 0.3], max: [0.1, 0.1, 0.4] }',
      /fluid.fill.0: .*above the wall "tank", which is closed/,
    ],
    ['fluid.fill.0.box.max=[100, 100, 100]', /fluid.fill.0: .*whether these numbers are millimetres/],
    [
      'fluid.fill.0={ cylinder: { from: [1, 0, 0], to: [1, 0, 0.1], radius: 0.04 } }',
      /fluid.fill.0: .*outside any tank/,
    ],
    ['fluid.fill.0={ file: tank.obj, unit: cm }', /fluid.fill.0: part of the fluid starts outside the wall "tank"/],
    ['probes.floor.at=[20, 50, 0]', /probes.floor.at: is outside the domain/],
  ])('catches %s', async (setting, message) => {
    expect(await check(setting)).toMatchObject({ status: 2, err: expect.stringMatching(message) });
  });

  test('takes walls and fills from files, in their unit', async () => {
    const found = await check(
      'walls.0={ name: tank, file: tank.obj, unit: mm }',
      'fluid.fill.0={ file: tank.obj, unit: mm }',
    );
    expect(found).toMatchObject({ status: 0, out: expect.stringContaining('400 particles') });
  });
});

describe('compare, on a stored run of format 1', () => {
  const stored = join(import.meta.dirname, '../../hydroflex/test/samples/format-1');
  const rows = readFileSync(join(stored, 'probes.csv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split(',').map(Number));
  async function compare(table: string, ...flags: string[]) {
    const folder = scratch({ 'm.csv': table });
    return { folder, ...(await hydroflex('compare', stored, join(folder, 'm.csv'), '--out', folder, ...flags)) };
  }

  test('finds a known error, in other units and between the rows', async () => {
    const middles = rows.slice(1).map((row, k) => [500 * (row[0] + rows[k][0]), (row[4] + rows[k][4]) / 2000 + 0.01]);
    const { status, out, folder } = await compare(`t [ms],p [kPa]\n${middles.join('\n')}\n`);
    expect([status, out]).toEqual([0, expect.stringMatching(/^floor against.*RMS error +10 Pa.*mean error +-10 Pa/s)]);
    expect(readFileSync(join(folder, 'compare-floor.svg'), 'utf8').match(/<circle/g)).toHaveLength(middles.length + 1);
  });

  test('reads a unit under a blank cell, and warns of one that it cannot read', async () => {
    const exact = await compare(`time,floor\n,kPa\n${rows.map((row) => [row[0], row[4] / 1000 + 0.01]).join('\n')}`);
    expect(exact).toMatchObject({ err: '', out: expect.stringMatching(/RMS error +10 Pa/) });
    expect((await compare('t,p in torr\n0,1\n0.01,2\n', '--probe', 'floor')).err).toMatch(/may give another unit/);
  });

  test('compares two runs', async () => {
    const [heading] = readFileSync(join(stored, 'probes.csv'), 'utf8').split('\n');
    const other = scratch({
      'summary.json': readFileSync(join(stored, 'summary.json'), 'utf8'),
      'probes.csv': `${heading}\n${rows.map((row) => row.with(4, row[4] + 25)).join('\n')}\n`,
    });
    const { status, out } = await hydroflex('compare', stored, other, '--out', other);
    expect([status, out]).toEqual([0, expect.stringMatching(/RMS error +0 .*floor against.*mean error +-25 Pa/s)]);
  });

  test.each([
    ['t,v\n0,1\n1,2\n', [], /say which to compare/],
    ['t,v [mm]\n0,1\n1,2\n', ['--probe', 'floor'], /does not convert to Pa/],
    ['t,floor\n5,1\n6,2\n', [], /no measured time is left/],
  ])('refuses %j', async (table, flags, message) => {
    expect(await compare(table, ...flags)).toMatchObject({ status: 2, err: expect.stringMatching(message) });
  });
});

describe('validate', () => {
  async function validate(figures: string, ...flags: string[]) {
    const folder = scratch({
      'mine/case.yaml': SLOSH,
      'mine/validation.yaml': `{ format: 1, title: Mine, description: A test., source: none, set: { time.end: 0.01 }, figures: [${figures}],
        runs: [{ name: a }, { name: b, set: { time.end: 0.02 }, stepFactor: 0.5 }, { name: c, only: full }] }`,
      'mine/measures.ts': `export default (run: any) => ({ figures: { peak: run.reference('r.csv')?.v[1] },
        plots: [{ title: 'P', xLabel: 'x', yLabel: 'y', curves: [{ label: 'theirs', kind: 'measured', x: [0], y: [1] }] }] });`,
      'r.csv': 't,v\n0,1\n1,7\n',
    });
    const paths = flags.map((flag) => (flag.startsWith('-') ? flag : join(folder, flag)));
    const result = await hydroflex(
      'validate',
      join(folder, 'mine'),
      '--out',
      join(folder, 'out'),
      '--threads',
      '1',
      ...paths,
    );
    return { ...result, text: (file: string) => readFileSync(join(folder, file), 'utf8') };
  }
  const PEAK = '{ title: peak, measure: peak, needs: r.csv, expected: 7, within: 1% }';

  test('passes, states and skips', async () => {
    const { status, out, text } = await validate(
      `${PEAK}, { title: n, measure: particles, atLeast: 100 }, { title: p, column: floor, runs: [a] }`,
    );
    expect([status, out]).toEqual([0, expect.stringContaining('2 passed, 0 missed, 1 stated, 2 skipped')]);
    expect(text('out/validation.md')).toContain('| n | b | 100 | ≥ 100 | pass |');
  });

  test('counts a guard as no pass, and fails a case by it', async () => {
    const held = await validate('{ title: lost, measure: escapedParticles, atMost: 0 }');
    expect([held.status, held.out]).toEqual([
      0,
      expect.stringContaining('0 passed, 0 missed, 0 stated, 2 guards held'),
    ]);
    expect(held.text('out/validation.md')).toContain('This case has no target of accuracy.');
    expect((await validate('{ title: n, measure: particles, atMost: 1, guard: true }')).status).toBe(1);
  });

  test('lists the class of a case', async () =>
    expect((await hydroflex('validate', 'light-plate', '--list')).out).toMatch(/light-plate +self-consistency/));

  test('judges the change from run to run', async () => {
    const { status, text } = await validate('{ title: end, measure: time, unit: s, changesAtMost: 0.011 }');
    expect(status).toBe(0);
    expect(text('out/validation.md')).toContain('| end | a → b | 0.01 s, 0.02 s | changes by ≤ 0.011 s | pass |');
  });

  test("divides a figure by another run's", async () => {
    const { out, text } = await validate('{ title: end, measure: time, over: a, atLeast: 2 }');
    expect(out).toContain('1 passed, 0 missed');
    expect(text('out/validation.md')).toContain('| end | b | 2 | ≥ 2 | pass |');
  });

  test('reads reference curves, and does not publish them', async () => {
    const { out, text } = await validate(PEAK, '--reference', '.', '--publish', 'page.md');
    expect(out).toContain('2 passed');
    expect([text('out/validation/mine-p.svg').includes('theirs'), text('page/mine-p.svg').includes('theirs')]).toEqual([
      true,
      false,
    ]);
  });

  test.each([
    'measure: particles, expected: 102, within: 1%',
    'measure: particles, atMost: 99',
    'measure: steps, falling: true',
    'measure: time, changesAtMost: 99%',
    'measure: nothing',
    'column: nothing',
  ])('exits with 1 on %s', async (figure) =>
    expect(await validate(`{ title: x, ${figure} }`)).toMatchObject({
      status: 1,
      out: expect.stringContaining('MISS'),
    }),
  );

  test.each([
    ['expected: 80, within: 1%', '30%', 0],
    ['expected: 80, within: 1%', '20%', 1],
    ['atMost: 90', '10', 0],
    ['atLeast: 111', '10', 1],
  ])('--allow-known-misses on 100 against %s, known within %s, exits with %i', async (target, within, expected) => {
    const figure = `{ title: n, measure: particles, ${target}, knownMiss: { cause: too coarse, within: ${within} } }`;
    const { status, out, text } = await validate(figure, '--allow-known-misses');
    expect(status).toBe(expected);
    for (const shown of [out, text('out/validation.md')]) expect(shown).toMatch(/100.*MISS.*too coarse/s);
    expect(out.includes('worse than the known miss')).toBe(expected === 1);
    expect((await validate(figure)).status).toBe(1);
  });

  test('a known miss excuses no other, and no missing value', async () => {
    const known = 'atMost: 1, knownMiss: { cause: c, within: 1000 }';
    for (const other of ['measure: particles, atMost: 1', `measure: nothing, ${known}`]) {
      const figures = `{ title: n, measure: particles, ${known} }, { title: x, ${other} }`;
      expect((await validate(figures, '--allow-known-misses')).status).toBe(1);
    }
  });

  test('publishes cases one by one', async () => {
    const definition = (title: string, most: number) =>
      `{ format: 1, title: ${title}, description: d, source: s, case: ../case.yaml, set: { time.end: 0.01 },
         figures: [{ title: n, measure: particles, atMost: ${most} }] }`;
    const folder = scratch({
      'case.yaml': SLOSH,
      'a/validation.yaml': definition('A', 100),
      'b/validation.yaml': definition('B', 99),
      'mended/b/validation.yaml': definition('B', 101),
      'mended/case.yaml': SLOSH,
      'page.md': '# Mine\n\nMy words.\n',
    });
    const page = join(folder, 'page.md');
    const publish = (...cases: string[]) =>
      hydroflex(
        'validate',
        ...cases.map((it) => join(folder, it)),
        '--threads=1',
        '--out',
        scratch(),
        '--publish',
        page,
      );
    expect(await publish('a', 'b')).toMatchObject({ status: 1, out: expect.stringContaining('1 passed, 1 missed') });
    expect(readFileSync(page, 'utf8')).toContain(
      '| [A](#a) | not classed | 1 | none |\n| [B](#b) | not classed | 0 | n, as given: 100 |',
    );
    expect((await publish('mended/b')).status).toBe(0);
    expect(readFileSync(page, 'utf8')).toMatch(
      /My words.*\[A\].*\[B\]\(#b\) \| not classed \| 1 \| none.*## A.*≤ 100.*## B.*≤ 101/s,
    );
    expect(readFileSync(page, 'utf8')).not.toContain('MISS');
  });

  test.each(findDefinitions([]))('every run of $name is a valid case', async (definition) => {
    for (const run of definition.runs)
      expect((await caseOf(definition, { ...run, stepFactor: undefined })).data.format).toBe(1);
  });
});

test('a warning that arises during a run is printed', async () => {
  // Twice Euler's load of 2.47.
  const pushed = ['--set', 'structures.strip.loads.0.force=[-5, 0, 0]', '--set', 'analysis.increments=4'];
  const { status, err } = await hydroflex('run', 'cantilever', '--out', scratch(), ...pushed);
  expect(status).toBe(0);
  expect(err).toMatch(/^warning: .*structures\.strip: .*unstable/);
});

import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SLOSH, scratch } from '../../../test/scratch.ts';
import { findCase } from '../../case/src/examples.ts';
import { compileExpression } from '../../case/src/expression.ts';
import { parseCase } from '../../case/src/load.ts';
import { setUpCase } from '../../case/src/set-up.ts';
import { seriesOf } from '../../case/src/tables/series.ts';
import { parseTable } from '../../case/src/tables/table.ts';
import { InputError } from '../../common/src/errors.ts';
import { distinctNames } from '../../common/src/escape.ts';
import { installation } from '../../common/src/installation.ts';
import { decodeText } from '../../common/src/text.ts';
import { decodeCheckpoint, encodeCheckpoint } from '../../results/src/checkpoint/encoding.ts';
import { readRun } from '../../results/src/stored-run.ts';
import { encodeGrid } from '../../results/src/vtk.ts';
import { decodeGrid } from '../../results/src/vtk-reader.ts';
import { closeStructures } from '../../simulation/src/setup.ts';
import { findDefinitions } from '../../verification/src/validate/definition.ts';

const seed = 1;
const CASE = readFileSync(findCase('dam-break-plate'));

/** The sample with a few stretches replaced, and sometimes cut short. */
function altered(sample: Uint8Array) {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.constantFrom(...'\n\t ,;:-[]{}"&*#|!?.09e(^').map((c) => Buffer.from(c)),
  );
  const edit = fc.tuple(fc.noBias(fc.nat(sample.length)), fc.nat(4), piece);
  return fc
    .tuple(fc.array(edit, { minLength: 1, maxLength: 3 }), fc.noBias(fc.nat(3 * sample.length)))
    .map(([edits, length]) => {
      const bytes = edits.reduce(
        (it, [at, cut, added]) => Buffer.concat([it.subarray(0, at), added, it.subarray(at + cut)]),
        sample,
      );
      return bytes.subarray(0, length);
    });
}

async function answersOrRefuses<T>(inputs: fc.Arbitrary<T>, numRuns: number, read: (input: T) => unknown) {
  let refusals = 0;
  const property = fc.asyncProperty(inputs, async (input) => {
    try {
      await read(input);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals++;
    }
  });
  await fc.assert(property, { seed, numRuns });
  expect(refusals).toBeGreaterThan(0);
  expect(refusals).toBeLessThan(numRuns);
}

test('an altered case file', () =>
  answersOrRefuses(altered(CASE), 300, (bytes) => parseCase(decodeText(bytes, 'c'), 'c')));

test('any value at any key of a case', () => {
  const keysOf = (node: unknown): string[] =>
    Object.entries(typeof node === 'object' && node ? node : {}).flatMap(([key, child]) => [
      key,
      ...keysOf(child).map((it) => `${key}.${it}`),
    ]);
  const key = fc.noBias(fc.constantFrom(...keysOf(parseCase(SLOSH, 'c').data)));
  const value = fc.oneof(
    fc.json({ maxDepth: 2 }),
    fc.constantFrom('0', '-1', '1e-300', '1e300', '1e-5', '1e4', '[]', '{}', '.inf', '1/t', 'null'),
  );
  return answersOrRefuses(fc.tuple(key, value), 400, async (setting) =>
    closeStructures((await setUpCase(parseCase(SLOSH, 'c', [setting.join('=')]), { purpose: 'check' })).structures),
  );
});

test('an altered table', () =>
  answersOrRefuses(altered(Buffer.from('Run 3\n"t [s]";z [mm]\n0;0\n0,5;2,5\n\n1;-10\n')), 2000, (bytes) => {
    const table = parseTable(bytes, 't');
    const { time, value } = seriesOf(table, table.columns[1], 'length');
    expect([...time, ...value].every(Number.isFinite)).toBe(true);
  }));

test('an altered expression', () =>
  answersOrRefuses(altered(Buffer.from('t < 1/6 ? 75 * t^2 - sin(3 * t) : max(2, 5)')), 2000, (bytes) => {
    expect(compileExpression(Buffer.from(bytes).toString())(0.1)).toBeTypeOf('number');
  }));

test('an altered frame', () => {
  const grid = {
    points: new Float64Array(9),
    cells: Uint32Array.of(0, 1, 2),
    cellType: 5,
    nodesPerCell: 3,
    pointData: {},
  };
  return answersOrRefuses(altered(Buffer.concat(encodeGrid(grid))), 1000, (bytes) => decodeGrid(bytes, 'f'));
});

test('an altered validation.yaml', () => {
  const folder = scratch();
  const sample = readFileSync(join(installation.root, 'validation/dam-break/validation.yaml'));
  return answersOrRefuses(altered(sample), 150, (bytes) => {
    writeFileSync(join(folder, 'validation.yaml'), bytes);
    findDefinitions([folder]);
  });
});

test.each(['summary.json', 'probes.csv'])('an altered %s', (file) => {
  const folder = scratch();
  cpSync(join(import.meta.dirname, 'samples/format-1'), folder, { recursive: true });
  return answersOrRefuses(altered(readFileSync(join(folder, file))), 200, (bytes) => {
    writeFileSync(join(folder, file), bytes);
    const run = readRun(folder);
    expect(run.column('floor').every(Number.isFinite)).toBe(true);
    run.frame('fluid', 0);
  });
});

test('a checkpoint comes back bit for bit, and no altered one is believed', () => {
  const content = {
    a: Float32Array.of(1.5, -0, Number.NaN),
    b: [-0, 0.1, 2 ** 40, Infinity, null],
    c: { d: Uint8Array.of(7) },
  };
  const sound = Buffer.concat(encodeCheckpoint(content));
  expect(decodeCheckpoint(sound)).toStrictEqual(content);
  const damaged = altered(sound).filter((bytes) => !sound.equals(bytes));
  fc.assert(
    fc.property(damaged, (bytes) => void expect(() => decodeCheckpoint(bytes)).toThrow(InputError)),
    { seed, numRuns: 500 },
  );
});

test('any names become distinct, plain file names', () => {
  const names = fc.array(
    fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom('..', '../a', 'a', 'A', 'a_2', '/', 'C:\\a', 'NUL', '.git'),
    ),
  );
  const property = fc.property(names, (given) => {
    const safe = distinctNames(given);
    expect(new Set(safe.map((name) => name.toLowerCase())).size).toBe(given.length);
    for (const name of safe) expect(name).not.toMatch(/^\.|^$|^nul$|[/\\:*?"<>|\p{Cc}]/iu);
  });
  fc.assert(property, { seed, numRuns: 300 });
});

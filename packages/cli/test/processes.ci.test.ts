// The commands that start processes of their own, as they are built.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { SLOSH, scratch } from '../../../test/scratch.ts';

const COMMAND = join(import.meta.dirname, '../../../dist/hydroflex.js');
const hydroflex = (...args: string[]) => promisify(execFile)(process.execPath, [COMMAND, ...args]);

test('bench gives a figure for every line of its parts', async () => {
  const parts = ['start-up', 'rate', 'threads', 'main', 'whole', 'triangles', 'tank'];
  const { stdout } = await hydroflex('bench', ...parts, '--rounds=1', '--length=0.01');
  const sections = stdout.trim().split('\n\n').slice(1, -1);
  expect(sections.map((section) => section.split(':')[0])).toEqual(parts);
  for (const line of sections.flatMap((section) => section.split('\n').slice(1)))
    expect(line).toMatch(/ {2}\S.* {2}.*\d/);
  expect(stdout).not.toMatch(/NaN|Infinity|undefined/);
});

test('validate finds the same side by side as in turn, and refuses a folder that is taken', async () => {
  const names = ['a', 'b', 'c'];
  const definition = (k: number) => `{ format: 1, title: T${k}, description: d, source: s, case: ../case.yaml,
    set: { time.end: 0.0${k + 1} }, figures: [{ title: p, column: floor, atLeast: 1 }] }`;
  const folder = scratch({
    'case.yaml': SLOSH,
    ...Object.fromEntries(names.map((name, k) => [`${name}/validation.yaml`, definition(k)])),
  });
  const validate = async (jobs: string) => {
    const cases = names.map((name) => join(folder, name));
    const { stdout } = await hydroflex('validate', ...cases, '--jobs', jobs, '--out', join(folder, jobs));
    expect(stdout).toContain('3 passed');
    return readFileSync(join(folder, jobs, 'validation.md'), 'utf8');
  };
  expect(await validate('2')).toBe(await validate('1'));
  await expect(validate('2')).rejects.toMatchObject({
    code: 2,
    stderr: expect.stringContaining('already holds a run'),
  });
});

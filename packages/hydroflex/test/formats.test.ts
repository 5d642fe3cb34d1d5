import { createHash } from 'node:crypto';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../../test/scratch.ts';
import { readCase } from '../../case/src/load.ts';
import { decodeCheckpoint } from '../../results/src/checkpoint/encoding.ts';
import { findCheckpoint } from '../../results/src/checkpoint/store.ts';
import { RunFolder } from '../../results/src/run-folder.ts';
import { readRun } from '../../results/src/stored-run.ts';
import { findDefinitions } from '../../verification/src/validate/definition.ts';
import { addToPage } from '../../verification/src/validate/markdown.ts';
import { runCase } from '../src/index.ts';

// The samples stay as they were written: a later version must still read them.
const samples = join(import.meta.dirname, 'samples');

function copyOfRun() {
  const folder = scratch();
  cpSync(join(samples, 'format-1'), folder, { recursive: true });
  return folder;
}

test('a case, a summary, probes and frames of format 1', () => {
  const { summary, time, frame } = readRun(join(samples, 'format-1'));
  expect(readCase(join(samples, 'slosh.yaml')).data).toMatchObject(summary.case);
  expect(time).toEqual([0, 0.005, 0.01, 0.015, 0.02]);
  expect([Math.min(...frame('fluid', 0).points), Math.max(...frame('fluid', 0).points)]).toEqual([
    expect.closeTo(0.0125, 9),
    expect.closeTo(0.0875, 9),
  ]);
});

test('a checkpoint and a list of files of format 1', () => {
  const folder = new RunFolder(copyOfRun());
  expect(findCheckpoint(folder)?.checkpoint).toMatchObject({
    frameTimes: [0],
    run: { format: 1, time: 0.02, windows: 32 },
  });
  expect(folder.wrote('frames/tank_00001.vtu')).toBe(true);
  folder.close();
});

test('a run of format 1 resumes', async () => {
  const out = copyOfRun();
  const before = readRun(out).column('floor');
  const { summary } = await runCase(join(samples, 'slosh.yaml'), {
    out,
    resume: true,
    set: ['time.end=0.03'],
    threads: 1,
  });
  expect(summary).toMatchObject({ status: 'completed', steps: 48, escapedParticles: 0 });
  expect(readRun(out).column('floor')).toEqual([...before, expect.any(Number), expect.any(Number)]);
});

test('a published result of format 1 stays on its page', () => {
  const folder = scratch({ 'page/old.result.json': readFileSync(join(samples, 'format-1.result.json')) });
  const definition = findDefinitions(['still-water'])[0];
  addToPage(join(folder, 'page.md'), { definition, verdicts: [], plots: [] }, '', true);
  expect(readFileSync(join(folder, 'page.md'), 'utf8')).toMatch(
    /\| load \| coarse \| 13 N \| ≤ 10 N \| MISS \|[^\n]*\s+MISS, load: too coarse/,
  );
});

test('a later format is refused as such, and not as damage', () => {
  const folder = copyOfRun();
  const bytes = readFileSync(join(folder, 'checkpoint.bin'));
  bytes.writeUInt32LE(2, 8);
  createHash('sha256').update(bytes.subarray(8, 12)).update(bytes.subarray(44)).digest().copy(bytes, 12);
  expect(() => decodeCheckpoint(bytes)).toThrow(/format 2.*update hydroflex/);
  writeFileSync(join(folder, 'summary.json'), '{ "format": 2 }');
  expect(() => readRun(folder)).toThrow(/format 2.*update hydroflex/);
});

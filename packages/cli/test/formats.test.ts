import { createHash } from 'node:crypto';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadCase } from '../src/case/load.ts';
import { decodeCheckpoint } from '../src/checkpoint/encoding.ts';
import { findCheckpoint } from '../src/checkpoint/store.ts';
import { RunFolder } from '../src/folder/run-folder.ts';
import { readRun } from '../src/output/stored-run.ts';
import { scratch } from './scratch.ts';

// The samples stay as they were written: a later version must still read them.
const samples = join(import.meta.dirname, 'samples');

function copyOfRun() {
  const folder = scratch();
  cpSync(join(samples, 'format-1'), folder, { recursive: true });
  return folder;
}

test('a case, a summary, probes and frames of format 1', () => {
  const { summary, time, frame } = readRun(join(samples, 'format-1'));
  expect(loadCase(join(samples, 'slosh.yaml')).data).toMatchObject(summary.case);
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

test('a later format is refused as such, and not as damage', () => {
  const folder = copyOfRun();
  const bytes = readFileSync(join(folder, 'checkpoint.bin'));
  bytes.writeUInt32LE(2, 8);
  createHash('sha256').update(bytes.subarray(8, 12)).update(bytes.subarray(44)).digest().copy(bytes, 12);
  expect(() => decodeCheckpoint(bytes)).toThrow(/format 2.*update hydroflex/);
  writeFileSync(join(folder, 'summary.json'), '{ "format": 2 }');
  expect(() => readRun(folder)).toThrow(/format 2.*update hydroflex/);
});

// Runs that release 0.1.0 stopped must resume for ever, and go on as that release did. Never make them anew.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { ROOT } from '../../scripts/entries.ts';

const COMMAND = join(ROOT, manifest.bin.hydroflex);
const STORED = join(import.meta.dirname, 'stored-runs');

/** The tolerance is a fraction of a probe's largest value. It allows for a change of rounding in the fluid's single precision. */
const TOLERANCE = 1e-4;

function readRun(folder: string) {
  const [header, ...lines] = readFileSync(join(folder, 'probes.csv'), 'utf8').trim().split('\n');
  const summary = JSON.parse(readFileSync(join(folder, 'summary.json'), 'utf8'));
  return { columns: header.split(','), rows: lines.map((line) => line.split(',').map(Number)), summary };
}

const unbrokenRun = (name: string) => readRun(join(STORED, name, 'unbroken'));

/** Resumes a copy of a stored run through the built command, to the end of the unbroken run. */
async function resume(name: string, changeCheckpoint = (_: Buffer) => {}) {
  const out = mkdtempSync(join(tmpdir(), 'hydroflex-stored-'));
  onTestFinished(() => rmSync(out, { recursive: true, force: true }));
  cpSync(join(STORED, name, 'stopped'), out, { recursive: true });
  const checkpoint = readFileSync(join(out, 'checkpoint.bin'));
  changeCheckpoint(checkpoint);
  writeFileSync(join(out, 'checkpoint.bin'), checkpoint);
  const command = [COMMAND, 'run', join(STORED, name, 'case.yaml')];
  const flags = ['--out', out, '--resume', '--threads', '1', '--set', `time.end=${unbrokenRun(name).summary.time}`];
  await promisify(execFile)(process.execPath, [...command, ...flags], { cwd: ROOT });
  return readRun(out);
}

/** The largest difference between two runs, as a fraction of the largest value of its probe. */
function largestDifference({ rows }, expected) {
  const probes = expected.columns.map((column) => column.split('.')[0]);
  const scaleOf = (probe) =>
    Math.max(...expected.rows.flatMap((row) => row.filter((_, k) => probes[k] === probe).map(Math.abs)));
  const scales = probes.map(scaleOf);
  return Math.max(
    ...expected.rows.flatMap((row, n) => row.map((value, k) => Math.abs(rows[n][k] - value) / scales[k])),
  );
}

/** Sets a whole number below 128, which MessagePack stores in the byte after its key, and mends the checksum. */
function setNumber(checkpoint: Buffer, key: string, value: number) {
  const encodedKey = Buffer.from([0xa0 + key.length, ...Buffer.from(key)]);
  const at = checkpoint.indexOf(encodedKey);
  expect(at).toBeGreaterThan(0);
  expect(checkpoint[at + encodedKey.length]).toBeLessThan(128);
  checkpoint[at + encodedKey.length] = value;
  createHash('sha256').update(checkpoint.subarray(8, 12)).update(checkpoint.subarray(44)).digest().copy(checkpoint, 12);
}

const names = readdirSync(STORED).filter((name) => !name.startsWith('.'));

test.each(names)('%s resumes, and agrees with the unbroken run of the release', async (name) => {
  const [stopped, unbroken, resumed] = [readRun(join(STORED, name, 'stopped')), unbrokenRun(name), await resume(name)];
  expect(unbroken.rows.length).toBeGreaterThan(stopped.rows.length + 5);
  expect([resumed.columns, resumed.rows.length]).toEqual([unbroken.columns, unbroken.rows.length]);
  expect(largestDifference(resumed, unbroken)).toBeLessThan(TOLERANCE);

  // These totals count from time zero, so they are right only if the checkpoint's were read.
  const counts = ({
    status,
    steps,
    admittedParticles,
    dischargedParticles,
    coupling: { windows, iterations, cuts },
  }) => [
    [status, steps, admittedParticles, dischargedParticles],
    [windows, iterations, cuts],
  ];
  expect(counts(resumed.summary)).toEqual(counts(unbroken.summary));
  const [found, expected] = [resumed.summary.coupling, unbroken.summary.coupling];
  for (const key of ['interfaceWork', 'interfaceEnergy']) {
    expect(Math.abs(found[key] - expected[key])).toBeLessThanOrEqual(TOLERANCE * Math.abs(expected.interfaceWork));
  }
});

// A run that started again from time zero would pass the test above, but not these.
test('the key "ledger" is read', async () => {
  const stopped = readRun(join(STORED, 'serial-shell', 'stopped')).summary.coupling.cuts;
  const { summary } = await resume('serial-shell', (checkpoint) => setNumber(checkpoint, 'cuts', stopped + 100));
  expect(summary.coupling.cuts).toBe(unbrokenRun('serial-shell').summary.coupling.cuts + 100);
});

test.each(['wary', 'warier'])('the key "%s" is read', async (key) => {
  const changed = await resume('serial-shell', (checkpoint) => setNumber(checkpoint, key, 0));
  expect(largestDifference(changed, unbrokenRun('serial-shell'))).toBeGreaterThan(10 * TOLERANCE);
});

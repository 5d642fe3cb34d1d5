import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { SLOSH, scratch } from '../../../test/scratch.ts';
import { readRun } from '../../results/src/stored-run.ts';

const COMMAND = join(import.meta.dirname, '../../../dist/hydroflex.js');
const CASE = SLOSH.replace('end: 0.1', 'end: 3').replace(
  'frameInterval: 20 ms',
  'frameInterval: 0.1, checkpointInterval: 0.07',
);

/** The built command in a folder of its own. */
function bench() {
  const cwd = scratch({ 'c.yaml': CASE });
  const text = (file: string) => (existsSync(join(cwd, file)) ? readFileSync(join(cwd, file), 'utf8') : '');
  function start(flags: string[], limit = 'unlimited') {
    const script = `ulimit -f ${limit}; exec "$@"`;
    const child = spawn(
      'sh',
      ['-c', script, 'sh', process.execPath, COMMAND, 'run', 'c.yaml', '--threads', '1', ...flags],
      { cwd },
    );
    onTestFinished(() => void child.kill('SIGKILL'));
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
    return { child, ended: once(child, 'close').then(([status]) => ({ status, output })) };
  }
  return {
    cwd,
    start,
    async interrupt(signal: NodeJS.Signals, rows: number, flags: string[]) {
      const { child, ended } = start(flags);
      while (child.exitCode === null && text('out/probes.csv').split('\n').length <= rows) await sleep(2);
      child.kill(signal);
      return ended;
    },
    async expectUnbroken() {
      expect(await start(['--out', 'out', '--resume']).ended).toMatchObject({ status: 0 });
      await start(['--out', 'whole']).ended;
      expect(text('whole/probes.csv').split('\n')).toHaveLength(603);
      for (const file of ['probes.csv', 'fluid.pvd']) expect(text(`out/${file}`)).toBe(text(`whole/${file}`));
      expect(readdirSync(join(cwd, 'out/frames'))).toEqual(readdirSync(join(cwd, 'whole/frames')));
    },
  };
}

test('a run that is killed again and again resumes to the unbroken one', async () => {
  const { interrupt, expectUnbroken } = bench();
  for (const rows of [1, 15, 58, 113, 200, 281, 400]) {
    expect(await interrupt('SIGKILL', rows, ['--out', 'out', '--resume'])).toMatchObject({ status: null });
  }
  await expectUnbroken();
});

test('SIGINT and SIGTERM leave a checkpoint', async () => {
  const { cwd, interrupt, expectUnbroken } = bench();
  const flags = ['--out', 'out', '--resume', '--set', 'output.checkpointInterval=null'];
  expect(await interrupt('SIGINT', 10, flags)).toEqual({ status: 130, output: expect.stringContaining('--resume') });
  const { summary, time } = readRun(join(cwd, 'out'));
  expect(summary.status).toBe('stopped');
  expect(await interrupt('SIGTERM', time.length + 10, flags)).toEqual({
    status: 143,
    output: expect.stringContaining('Resuming from'),
  });
  await expectUnbroken();
});

test('a write that fails ends the run, leaves whole rows, and can be resumed', async () => {
  const { cwd, start, expectUnbroken } = bench();
  const failed = await start(['--out', 'out'], '40').ended;
  expect(failed).toEqual({
    status: 1,
    output: expect.stringMatching(/error: cannot write out\/probes.csv: .*--resume/),
  });
  expect(readFileSync(join(cwd, 'out/probes.csv'), 'utf8').at(-1)).toBe('\n');
  expect(readRun(join(cwd, 'out')).summary.status).toBe('failed');
  await expectUnbroken();
});

test('without --out, runs that start together get a folder each', async () => {
  const { cwd, start } = bench();
  await Promise.all([1, 2].map(() => start(['--set', 'time.end=0.01']).ended));
  expect(readdirSync(join(cwd, 'runs'))).toEqual(['slosh-001', 'slosh-002']);
  expect((await start(['--set', 'time.end=0.02', '--resume']).ended).output).toMatch(
    /Resuming from t = 0.01 s.*slosh-002/s,
  );
});

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SLOSH, scratch } from '../../../test/scratch.ts';
import { readSummary } from '../../results/src/stored-run.ts';
import { ALONE, mpich, openMpi, run, sets, start } from './jobs.ts';

const slosh = () => [join(scratch({ 'c.yaml': SLOSH }), 'c.yaml'), ...sets('time.end=0.005')];
const inShell = (script: string) => ['sh', '-c', script, 'sh'];
const LIMITED = inShell('ulimit -v 8388608 && exec "$@"');

test('a launcher that does not tell the number of ranks gives one run', async () => {
  expect((await run([...mpich(2), '-pmi-port'], slosh())).summary.ranks).toHaveLength(2);
  expect((await run([...mpich(1), '-pmi-port'], slosh())).summary.ranks).toBeUndefined();
});

test.each([
  ['by themselves', {}],
  ['with MPI off', { HYDROFLEX_MPI: 'off' }],
])('ranks with folders of their own are separate runs, %s', async (_name, environment) => {
  const out = scratch();
  const launcher = [...mpich(2), ...inShell(`exec "$@" --out "${out}/$PMI_RANK"`)];
  const { status, output } = await start(launcher, ['run', ...slosh()], environment).ended;
  expect(status, output).toBe(0);
  for (const rank of ['0', '1']) {
    const summary = readSummary(join(out, rank));
    expect([summary.status, summary.ranks]).toEqual(['completed', undefined]);
  }
});

test('ranks of which only some share a folder are refused', async () => {
  const out = scratch();
  const launcher = [...mpich(3), ...inShell(`exec "$@" --out "${out}/$((PMI_RANK / 2))"`)];
  const { status, output } = await start(launcher, ['run', ...slosh()]).ended;
  expect([status, existsSync(join(out, '0'))]).toEqual([2, false]);
  expect(output).toMatch(/3 ranks name 2 folders.*HYDROFLEX_MPI=off/);
});

test('check allows as many particles as all the ranks hold', async () => {
  const args = ['check', 'dam-break', ...sets('fluid.spacing=0.001', 'time.step=null')];
  expect(await start(ALONE, args).ended).toEqual({ status: 2, output: expect.stringContaining('particles') });
  const { status, output } = await start(ALONE, args, { PMI_RANK: '0', PMI_SIZE: '64' }).ended;
  expect(status, output).toBe(0);
});

test('the start-up benchmark runs under a launcher', async () => {
  const { status, output } = await start(openMpi(2), ['bench', 'start-up', '--rounds', '1', '--threads', '1']).ended;
  expect(status, output).toBe(0);
});

test.each([
  ['one process', ALONE],
  ['MPICH', mpich(2)],
  ['Open MPI', openMpi(2)],
])('a coupled case runs in 8 GiB of address space: %s', async (_name, launcher) => {
  const args = ['dam-break-plate', ...sets('dimensions=2', 'fluid.spacing=0.02', 'time.end=0.002')];
  const { summary } = await run([...launcher, ...LIMITED], args);
  expect([summary.status, summary.ranks?.length]).toEqual(['completed', launcher === ALONE ? undefined : 2]);
});

test('so do the 64 threads of a large node', async () => {
  expect((await run(LIMITED, [...slosh(), '--threads', '64'])).summary.threads).toBe(64);
});

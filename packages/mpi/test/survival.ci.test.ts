import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { SLOSH, scratch } from '../../../test/scratch.ts';
import { readRun } from '../../results/src/stored-run.ts';
import { ALONE, departure, expectSameParticles, mpich, openMpi, openMpiOverUcx, run, sets, start } from './jobs.ts';

function slosh() {
  const folder = scratch({ 'c.yaml': SLOSH.replace('20 ms', '20 ms, checkpointInterval: 10 ms') });
  const [file, out] = [join(folder, 'c.yaml'), join(folder, 'out')];
  const until = (end: number, ...flags: string[]) => [file, ...sets(`time.end=${end}`), ...flags];
  const text = (name: string) => readFileSync(join(out, name), 'utf8');
  return { out, until, text, pieces: () => readdirSync(out).filter((name) => name.includes('@')) };
}

const childrenOf = (pid: number): number[] =>
  readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean).map(Number);

/** The processes that a launcher has started, by rank. */
function ranksOf(launcher: number): number[] {
  const leaves = (pid: number): number[] => (childrenOf(pid).length > 0 ? childrenOf(pid).flatMap(leaves) : [pid]);
  const rankOf = (pid: number) =>
    Number(/(?:PMI|WORLD)_RANK=(\d+)/.exec(readFileSync(`/proc/${pid}/environ`, 'utf8'))?.[1]);
  return leaves(launcher).sort((a, b) => rankOf(a) - rankOf(b));
}

test('a checkpoint resumes on any number of ranks', async () => {
  const { out, until, text, pieces } = slosh();
  await run(ALONE, until(0.02), out);
  await run(openMpi(4), until(0.04, '--resume'), out);
  await run(mpich(2), until(0.06, '--resume'), out);
  await run(openMpi(3), until(0.08, '--resume'), out);
  expect(pieces()).toHaveLength(2 * 3);
  const [resumed, unbroken] = [await run(ALONE, until(0.1, '--resume'), out), await run(ALONE, until(0.1))];
  expect(resumed.output).toContain('Resuming from t = 0.08 s');
  expect(resumed.time).toEqual(unbroken.time);
  expectSameParticles(resumed, unbroken);
  expect(departure(resumed, unbroken, 5).worst).toBeLessThan(1e-4);
  expect(text('fluid.pvd').match(/p?vtu/g)).toEqual(['vtu', 'vtu', 'pvtu', 'pvtu', 'pvtu', 'vtu']);
  expect(pieces()).toEqual([]);
});

test('a job that loses a rank, or is told to stop, or loses a piece, resumes to the unbroken one', async () => {
  const { out, until, text, pieces } = slosh();
  async function interrupt(launcher: string[], rows: number, signal: NodeJS.Signals, ranks: number[]) {
    const { child, ended } = start(launcher, ['run', ...until(100, '--resume'), '--out', out]);
    const hasRows = () => expect(text('probes.csv').split('\n').length).toBeGreaterThan(rows);
    await vi.waitFor(hasRows, { timeout: 60_000, interval: 2 });
    const processes = ranksOf(child.pid);
    for (const rank of ranks) process.kill(processes[rank], signal);
    return ended;
  }
  const killed = await interrupt(openMpi(2), 8, 'SIGKILL', [1]);
  expect(killed).toEqual({ status: 137, output: expect.stringContaining('rank 1') });
  const stopped = await interrupt(mpich(2), text('probes.csv').split('\n').length + 4, 'SIGTERM', [0, 1]);
  expect(stopped).toEqual({ status: 143, output: expect.stringMatching(/Resuming from.*Stopped at/s) });
  const newest = pieces().sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  rmSync(join(out, newest.at(-1)));

  const end = Number((readRun(out).summary.time + 0.04).toFixed(2));
  const [resumed, unbroken] = [await run(openMpi(2), until(end, '--resume'), out), await run(openMpi(2), until(end))];
  expect(resumed.output).toContain(`${newest.at(-1)} is missing); going back`);
  expect(text('probes.csv')).toBe(readFileSync(join(unbroken.out, 'probes.csv'), 'utf8'));
  expect(readdirSync(join(out, 'frames'))).toEqual(readdirSync(join(unbroken.out, 'frames')));
});

test('a fault in one rank is told once, and leaves a summary, a report and the checkpoint', async () => {
  const { out, until } = slosh();
  // It strikes only the water at the far end, which rank 0 does not hold.
  const tank = { name: 'tank', box: { min: [0, 0, 0], max: [0.2, 0.1, 0.2] } };
  const rectangle = { origin: [0.11, 0, 0], u: [0, 0.1, 0], v: [0, 0, 0.2] };
  const ram = { name: 'ram', rectangle, motion: { translate: ['t < 0.015 ? 0 : -100 * (t - 0.015)', 0, 0] } };
  const args = until(0.02, ...sets(`walls=${JSON.stringify([tank, ram])}`));
  const { status, output } = await start(openMpi(3), ['run', ...args, '--out', out]).ended;
  expect([status, output.match(/error: .*/g)]).toEqual([
    1,
    [expect.stringMatching(/diverged at t = 0.015\d* s, near/)],
  ]);
  expect(readRun(out).summary.status).toBe('failed');
  expect(readdirSync(out)).toEqual(expect.arrayContaining(['report.html', 'checkpoint.bin']));
});

test('an error that only one rank meets ends the job, and names the rank', async () => {
  const { out, until } = slosh();
  await run(openMpi(2), until(0.02), out);
  // Rank 1 does not see the pieces, as on a node whose file system has gone.
  const script = join(
    scratch({
      'lose.mjs': `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
    const { existsSync } = fs;
    if (process.env.OMPI_COMM_WORLD_RANK === '1') fs.existsSync = (path) => !String(path).includes('@') && existsSync(path);
    syncBuiltinESMExports();`,
    }),
    'lose.mjs',
  );
  const NODE_OPTIONS = `--import "${script}"`;
  const failed = await start(openMpi(2), ['run', ...until(0.04, '--resume'), '--out', out], { NODE_OPTIONS }).ended;
  expect(failed).toEqual({ status: 1, output: expect.stringMatching(/error: rank 1 failed.*is missing.*--resume/) });
  expect((await run(openMpi(2), until(0.04, '--resume'), out)).output).toContain('Resuming from t = 0.02 s');
});

test.each([
  ['no library', openMpi(2), 'libnone.so', /2 ranks were started, but no MPI library was found \(tried libnone.so\)/],
  ["another launcher's library", openMpi(2), 'libmpich.so.12', /2 ranks were started, but the MPI library sees 1/],
])('with %s, nothing runs', async (_name, launcher, library, message) => {
  const { out, until } = slosh();
  const { ended } = start(launcher, ['run', ...until(0.02), '--out', out], { HYDROFLEX_MPI_LIBRARY: library });
  expect(await ended).toEqual({ status: 2, output: expect.stringMatching(message) });
  expect(existsSync(out)).toBe(false);
});

test('a wrong case is refused once, and so are ranks with different cases', async () => {
  const { out, until } = slosh();
  const wrong = await start(mpich(2), ['run', ...until(-1), '--out', out]).ended;
  expect([wrong.status, wrong.output.match(/error: /g)]).toEqual([2, ['error: ']]);
  const differing = [...mpich(2), 'sh', '-c', 'exec "$@" --set "fluid.density=100$PMI_RANK"', 'sh'];
  expect(await start(differing, ['run', ...until(0.02), '--out', out]).ended).toEqual({
    status: 2,
    output: expect.stringContaining('rank 1 cannot use the case'),
  });
});

test.each([
  ['MPICH', mpich(2)],
  ['Open MPI over UCX', openMpiOverUcx(2)],
])('%s ends cleanly, though the heap cannot grow', async (_name, launcher) => {
  const { out, until } = slosh();
  const environment = { NODE_OPTIONS: `--import ${new URL('blocked-heap.mjs', import.meta.url)}` };
  const { status, output } = await start(launcher, ['run', ...until(0.005), '--out', out], environment).ended;
  expect(status, output).toBe(0);
});

test('koffi loads only when there are several ranks', async () => {
  const { until } = slosh();
  const report = `process.on('exit',()=>console.log(process.report.getReport().sharedObjects.join()))`;
  const environment = { NODE_OPTIONS: `--import data:text/javascript,${encodeURIComponent(report)}` };
  const loaded = async (launcher: string[]) =>
    (await start(launcher, ['run', ...until(0.005), '--out', scratch()], environment).ended).output;
  expect(await loaded(ALONE)).toMatch(/^(?!.*koffi).*libc\.so/s);
  expect(await loaded(mpich(2))).toContain('koffi');
});

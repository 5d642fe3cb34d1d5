import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { lastValueFrom, map, Observable, toArray } from 'rxjs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { parse } from 'yaml';
import { SLOSH, scratch } from '../../../test/scratch.ts';
import { CaseError, createSimulation, InputError, loadCase, readResults, runCase } from '../src/index.ts';

const slosh = parse(SLOSH);
const all = (stream) => lastValueFrom(stream.pipe(toArray()));
const threads = 1;

describe('runCase', () => {
  test('gives the same folder for a file, an object and a loaded case, and prints nothing', async () => {
    const writes = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, 'write'));
    onTestFinished(() => void vi.restoreAllMocks());
    const file = join(scratch({ 'c.yaml': SLOSH }), 'c.yaml');
    const loaded = await loadCase(slosh, { set: { 'time.end': '50 ms' } });
    const runs = [
      await runCase(file, { out: scratch(), threads, set: ['time.end=0.05'] }),
      await runCase(slosh, { out: scratch(), threads, set: { 'time.end': 0.05, 'fluid.density': undefined } }),
      await runCase(loaded, { out: scratch(), threads }),
      await runCase(loaded, { out: scratch(), threads }),
    ];
    const results = await Promise.all(runs.map(({ folder }) => readResults(folder)));
    expect(results[0].probes.time).toHaveLength(11);
    for (const { probes } of results) expect(probes).toEqual(results[0].probes);
    expect(existsSync(join(runs[0].folder, 'report.html'))).toBe(true);
    expect(results[0].frame('fluid', -1).points).toHaveLength(300);
    expect(() => results[0].frame('fluid', 99)).toThrow(InputError);
    for (const write of writes) expect(write).not.toHaveBeenCalled();
  });

  test('stops at a signal, and resumes', async () => {
    const out = scratch();
    expect((await runCase(slosh, { out, threads, signal: AbortSignal.abort() })).summary.status).toBe('stopped');
    expect((await runCase(slosh, { out, threads, resume: true })).summary).toMatchObject({
      status: 'completed',
      time: 0.1,
    });
  });

  test.each([
    [slosh, { outt: 'a' }, /did you mean "out"/],
    [slosh, { threads: 0 }, /"threads" must be a whole number/],
    [slosh, { set: 'time.end=1' }, /"set" must be/],
    [slosh, { set: new Map([['time.end', 1]]) }, /"set" must be/],
    [slosh, { set: { 'fluid.soundSpeed': Number.NaN } }, /fluid.soundSpeed: must be a number/],
    [slosh, { set: { 'time.end': () => 1 } }, /may hold only numbers/],
    [{ ...slosh, gravity: [0, 0, Number.NaN] }, {}, /^gravity.2: must be a number/],
    [{ ...slosh, fluids: {} }, {}, /did you mean "fluid"/],
    [Promise.resolve(slosh), {}, /await/],
    [undefined, {}, /give a case/],
  ])('refuses wrong input, and writes nothing (%#)', async (source, options, message) => {
    const out = scratch();
    const error = await runCase(source, { out, ...options }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
    expect(readdirSync(out)).toEqual([]);
  });
});

test('loadCase checks as the command does, and its result cannot be changed', async () => {
  await expect(loadCase(slosh, { set: { 'time.step': 0.01 } })).rejects.toThrow(CaseError);
  const name = 'is it? a: "b" # c\n';
  const loaded = await loadCase(slosh, { set: { 'output.probeInterval': 1e-5, 'time.step': 1e-4, name } });
  expect(loaded).toMatchObject({ name, particles: 100, data: { fluid: { spacing: 0.01 } } });
  expect(loaded.warnings).toEqual([expect.stringContaining('shorter than a step')]);
  expect(() => Object.assign(loaded.data.fluid, { spacing: 1 })).toThrow(TypeError);
});

describe('createSimulation', () => {
  test('streams what runCase writes', async () => {
    const simulation = createSimulation(slosh, { threads });
    expect(simulation.probes$).toBeInstanceOf(Observable);
    const [rows, frames, summary] = await Promise.all([
      all(simulation.probes$),
      all(simulation.frames$),
      simulation.execute(),
    ]);
    const results = await readResults((await runCase(slosh, { out: scratch(), threads })).folder);
    expect(rows.map((row) => row['load.x'])).toEqual(results.probes['load.x']);
    expect(frames.map(({ time }) => time)).toEqual(results.summary.frameTimes);
    expect(frames.at(-1).parts.fluid.points).toEqual(results.frame('fluid', -1).points);
    expect(summary.status).toBe('completed');
  });

  test('stops and rejects when a consumer throws', async () => {
    const simulation = createSimulation(slosh, { threads, set: { 'time.end': 50 } });
    const rows = all(simulation.probes$);
    simulation.probes$.pipe(map(({ time }) => time)).subscribe((time) => {
      if (time > 0.02) throw new Error('the plot broke');
    });
    await expect(simulation.execute()).rejects.toThrow('the plot broke');
    expect((await rows).at(-1).time).toBeLessThan(0.03);
  });

  test('completes its streams when the model cannot be built', async () => {
    const simulation = createSimulation(slosh, { threads, set: { 'time.step': 0.01 } });
    const rows = all(simulation.probes$);
    await expect(simulation.execute()).rejects.toThrow(/time.step/);
    expect(await rows).toEqual([]);
  });

  test('streams a static analysis, and a warning that arises in it', async () => {
    const set = { 'structures.strip.loads.0.force': [-5, 0, 0], 'analysis.increments': 4 };
    const simulation = createSimulation('cantilever', { set });
    const [warnings, summary] = await Promise.all([all(simulation.warnings$), simulation.execute()]);
    expect(warnings).toEqual([expect.stringContaining('would buckle')]);
    expect(summary.warnings).toEqual(warnings);
  });
});

test('a run warns when the walls are too intricate for the wall model', async () => {
  const simulation = createSimulation(
    {
      time: { end: 0.01 },
      gravity: [0, 0, 0],
      fluid: { spacing: 0.01, soundSpeed: 10, fill: [{ box: { min: [0, 0, 0], max: [0.01, 0.01, 0.01] } }] },
      walls: [{ name: 'cell', box: { min: [0.002, 0.002, 0.002], max: [0.008, 0.008, 0.008] } }],
    },
    { threads },
  );
  const { warnings, wallOverflows, steps } = await simulation.execute();
  expect(wallOverflows.images).toBe(steps);
  expect(warnings).toContainEqual(expect.stringContaining('too many mirror images'));
});

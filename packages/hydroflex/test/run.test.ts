import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SLOSH, scratch } from '../../../test/scratch.ts';
import { readCase } from '../../case/src/load.ts';
import { readRun } from '../../results/src/stored-run.ts';
import { type FolderRunOptions, type RunObserver, runInFolder } from '../src/folder-run.ts';
import { InputError } from '../src/index.ts';

const PLATE = `structures.0={ name: plate, thickness: 4 mm, material: { young: 3.5 MPa, poisson: 0.3, density: 30000 },
  mesh: { rectangle: { origin: [0.12, 0, 0], u: [0, 0.1, 0], v: [0, 0, 0.05], divisions: [1, 3] } },
  supports: [{ where: { z: 0 }, fix: all, follow: tank }] }`;
const TIP = 'probes.2={ name: tip, type: displacement, of: plate, at: [0.12, 0.05, 0.05], frame: tank }';

function bench(files: Record<string, string> = {}) {
  const root = scratch({ 'c.yaml': SLOSH, ...files });
  return {
    path: (...parts: string[]) => join(root, ...parts),
    text: (...parts: string[]) => readFileSync(join(root, ...parts), 'utf8'),
    run: async (out: string, set: string[] = [], options: FolderRunOptions = {}) =>
      runInFolder(readCase(join(root, 'c.yaml'), set), { out: join(root, out), threads: 1, ...options }),
  };
}

/** Calls `action` once the row of `time` is written. */
const at = (time: number, action: () => void): RunObserver => ({
  start: ({ outputs }) => void outputs.rows$.subscribe((row) => row.time === time && action()),
});

describe('a run', () => {
  test('writes its rows and frames on time, with a step that fits them', async () => {
    const { folder, summary } = await bench().run('out');
    const stored = readRun(folder);
    expect(stored.time).toEqual(Array.from({ length: 21 }, (_, k) => (5 * k) / 1000));
    expect(summary).toMatchObject({ format: 1, status: 'completed', particles: 100, escapedParticles: 0, threads: 1 });
    expect(summary.frameTimes).toEqual([0, 0.02, 0.04, 0.06, 0.08, 0.1]);
    expect(stored.frame('fluid', 5).pointData.pressure).toHaveLength(100);
    expect(stored.frame('tank', 5).points[0]).toBeCloseTo(0.01 * (1 - Math.cos(1)), 12);
  });

  test('has probes that ride with a wall: water at rest in a moving tank', async () => {
    const probes = [
      'velocity, at: &p [0.1, 0.05, 0.05]',
      'pressure, at: *p',
      'level, at: *p',
      'centroid',
      'front',
      'force, of: tank',
    ];
    const { folder } = await bench().run('out', [
      'fluid.fill.0={ box: { min: [0, 0, 0], max: [0.2, 0.1, 0.1] }, velocity: [0.5, 0, 0] }',
      'walls.tank.motion.translate.0=0.5 * t',
      `probes=[${probes.map((type) => `{ name: ${type.split(',')[0]}, frame: tank, type: ${type} }`).join()}]`,
    ]);
    const expected = {
      'velocity.x': [0, 0.02],
      pressure: [490.5, 40],
      level: [0.1, 0.002],
      'centroid.x': [0.1, 0.001],
      front: [0.2, 0.008],
      'force.z': [-196.2, 10],
    };
    for (const [name, [value, within]] of Object.entries(expected)) {
      expect(Math.abs((readRun(folder).column(name).at(-1) as number) - value), name).toBeLessThan(within);
    }
  });

  test('gives the same answer a kilometre from the origin', async () => {
    const { run } = bench();
    const near = readRun((await run('near')).folder).column('load.z');
    const moved = [
      'fluid.fill.0.box={ min: [1000, 0, 1000], max: [1000.1, 0.1, 1000.1] }',
      'walls.tank.box={ min: [1000, 0, 1000], max: [1000.2, 0.1, 1000.2] }',
    ];
    const far = readRun((await run('far', moved)).folder).column('load.z');
    expect(Math.max(...far.map((load, row) => Math.abs(load - near[row])))).toBeLessThan(0.1);
  });

  test('keeps names as text, and its files in its folder', async () => {
    const { run, path, text } = bench();
    await run('out', [
      'time.end=0.01',
      'probes=[{ name: "=1+1,\\"x\\"", type: front }]',
      'walls.0.name=../../<b>&',
      'walls.1={ name: FLUID, rectangle: { origin: [0.19, 0, 0], u: [0, 0.1, 0], v: [0, 0, 0.1] } }',
    ]);
    expect(text('out', 'probes.csv').split('\n')[0]).toBe(`time,"'=1+1,""x"""`);
    expect(readdirSync(path()).sort()).toEqual(['c.yaml', 'out']);
    expect(
      readdirSync(path('out'))
        .filter((file) => file.endsWith('.pvd'))
        .sort(),
    ).toEqual(['FLUID_2.pvd', '_____b__.pvd', 'fluid.pvd']);
  });

  test('that fails says why, and keeps its rows and a last frame', async () => {
    const { run, path } = bench();
    // The gap holds one step, and none of the times at which the set-up samples the motion.
    const gap = 'walls.tank.motion.translate.0=t > 0.05024 and t < 0.05026 ? 0/0 : 0';
    await expect(run('out', [gap, 'time.end=1', 'output.frameInterval=0'])).rejects.toThrow(
      /translate.0 is NaN at t = 0.050/,
    );
    const { summary, time } = readRun(path('out'));
    expect([summary.status, time.at(-1), summary.frameTimes.length]).toEqual(['failed', 0.05, 1]);
  });
});

describe('a folder', () => {
  test('is replaced only with force, which removes only what a run wrote', async () => {
    const { run, path, text } = bench();
    await run('out');
    for (const file of ['notes.txt', 'frames/mine_00009.vtu', 'mine.pvd']) writeFileSync(path('out', file), 'mine');
    writeFileSync(path('out', '.hydroflex-files'), '../c.yaml\nframes/../../c.yaml\n', { flag: 'a' });
    const before = text('out', 'probes.csv');
    await expect(run('out')).rejects.toThrow(/already holds a run/);
    await expect(run('out', ['time.step=1'], { force: true })).rejects.toThrow(/time.step: 1 s is too long/);
    expect(text('out', 'probes.csv')).toBe(before);
    await run('out', ['output.frameInterval=0', 'time.end=0.01'], { force: true });
    expect(readdirSync(path('out', 'frames'))).toEqual(['mine_00009.vtu']);
    expect(['out/notes.txt', 'out/mine.pvd', 'c.yaml', 'out/fluid.pvd'].map((file) => existsSync(path(file)))).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });

  test('admits one run at a time', async () => {
    const { run } = bench();
    const second = () => expect(run('out', [], { force: true })).rejects.toThrow(/in use by another run/);
    expect((await run('out', [], { observers: [{ start: second }] })).summary.status).toBe('completed');
  });

  test('that cannot be made is wrong input', async () => {
    await expect(bench().run('c.yaml/out')).rejects.toThrow(/cannot write .*choose another folder/);
  });
});

describe('resuming', () => {
  const coupled = [PLATE, TIP, 'dimensions=3', 'fluid.spacing=0.02', 'time.end=0.2', 'output.checkpointInterval=0.033'];

  test('after a stop, on other threads, and with a later end gives the unbroken run', async () => {
    const { run, path, text } = bench();
    await run('whole', coupled);
    const controller = new AbortController();
    const stopped = await run('out', [...coupled, 'time.end=0.1'], {
      signal: controller.signal,
      observers: [at(0.045, () => controller.abort())],
    });
    expect(stopped.summary).toMatchObject({ status: 'stopped', time: 0.045 });
    await run('out', [...coupled, 'time.end=0.1234'], { resume: true, threads: 2 });
    const { summary } = await run('out', coupled, { resume: true });
    for (const file of ['probes.csv', 'fluid.pvd', 'plate.pvd']) expect(text('out', file)).toBe(text('whole', file));
    expect(readdirSync(path('out', 'frames'))).toEqual(readdirSync(path('whole', 'frames')));
    expect(summary.steps).toBe(readRun(path('whole')).summary.steps);
    expect(Math.max(...readRun(path('out')).column('tip.x'))).toBeGreaterThan(1e-3);
  });

  test('falls back from a damaged checkpoint, and from none to the start', async () => {
    const { run, path, text } = bench();
    const set = ['output.checkpointInterval=0.033'];
    await run('out', set);
    const whole = text('out', 'probes.csv');
    const damage = (file: string) => writeFileSync(path('out', file), readFileSync(path('out', file)).subarray(0, 500));
    damage('checkpoint.bin');
    const start: RunObserver['start'] = ({ past }) => expect(past?.checkpoint?.run.time).toBeCloseTo(0.099, 3);
    await run('out', set, { resume: true, observers: [{ start }] });
    expect(text('out', 'probes.csv')).toBe(whole);
    const both = ['checkpoint.bin', 'checkpoint.previous.bin'];
    both.forEach(damage);
    await expect(run('out', set, { resume: true })).rejects.toThrow(/checkpoint.bin is damaged/);
    for (const file of both) rmSync(path('out', file));
    await run('out', set, { resume: true });
    expect(text('out', 'probes.csv')).toBe(whole);
  });

  test('refuses changed physics, naming the key', async () => {
    const { run, path } = bench({ 'x.csv': '0,0\n1,0.01\n' });
    const set = ['walls.tank.motion.translate.0={ table: x.csv }', 'time.end=0.02'];
    await run('out', set);
    const resume = (...more: string[]) => run('out', [...set, ...more], { resume: true });
    await expect(resume('fluid.density=900')).rejects.toThrow(/fluid.density: has changed: it was 1000/);
    await expect(resume('time.end=0.01')).rejects.toThrow(InputError);
    writeFileSync(path('x.csv'), '0,0\n1,0.02\n');
    await expect(resume()).rejects.toThrow(/translate.0.table: the content of x.csv has changed/);
  });
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { serveStructure } from '@hydroflex/coupler';
import { expect, it, onTestFinished } from 'vitest';
import { scratch } from '../../../../test/scratch.ts';
import { InputError, readResults, runCase } from '../../src/index.ts';

/** A block that stands still, and notes the forces on it. `beforeAdvance` may hold it up. */
async function block(positions: number[], triangles: number[], beforeAdvance = (_start: number): unknown => 0) {
  const rest = { displacement: new Float64Array(positions.length), velocity: new Float64Array(positions.length) };
  const forces: Float64Array[] = [];
  const { address, close } = await serveStructure(() => ({
    name: 'block',
    mesh: { positions: Float64Array.from(positions), triangles: Uint32Array.from(triangles) },
    motion: () => rest,
    async advance({ start }, { force }) {
      await beforeAdvance(start);
      forces.push(force);
      return rest;
    },
    snapshot: () => ({}),
    resume() {},
    save() {},
    restore() {},
    close() {},
  }));
  onTestFinished(close);
  const tank = {
    format: 1,
    name: 'tank',
    dimensions: 2,
    time: { end: 0.02 },
    fluid: { spacing: 0.01, fill: [{ box: { min: [0, 0, 0], max: [0.2, 0.1, 0.14] } }] },
    walls: [{ name: 'tank', box: { min: [0, 0, 0], max: [0.2, 0.1, 0.3] } }],
    structures: [{ name: 'block', external: address }],
    output: { probeInterval: 0.002, frameInterval: 0.01, checkpointInterval: 0.01 },
  };
  const file = join(scratch({ 'tank.json': JSON.stringify(tank) }), 'tank.json');
  return { forces, run: (options = {}) => runCase(file, { out: scratch(), threads: 1, ...options }) };
}

/** A rectangle of 80 by 60 mm in x and z, as four triangles about a fifth node. */
const SECTION = [0.06, 0, 0.04, 0.14, 0, 0.04, 0.14, 0, 0.1, 0.06, 0, 0.1, 0.1, 0, 0.07];
const FAN = [0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4];

it('a mesh in the x–z plane is the cross-section of a solid, which feels its buoyancy', async () => {
  const { forces, run } = await block(SECTION, FAN);
  const { folder, summary } = await run({ set: ['time.end=0.2'] });
  expect(summary.particles).toBe(20 * 14 - 8 * 6);
  const late = forces.slice(forces.length / 2);
  const lift = late.reduce((sum, force) => sum + force[2] + force[5] + force[8] + force[11], 0) / late.length;
  expect(Math.abs(lift / (1000 * 9.81 * 0.08 * 0.06) - 1)).toBeLessThan(0.05);
  expect([...late[0].subarray(12)]).toEqual([0, 0, 0]);
  expect([...(await readResults(folder)).frame('block', -1).points]).toEqual(SECTION);
});

it.each([
  ['beside the slice', [0.1, 1, 0, 0.1, 2, 0, 0.1, 1, 0.1], [0, 1, 2], /from y = 1 to 2 m, and misses .* y = 0.05 m/],
  ['on both sides of it', [0, 1, 0, 0, 2, 0, 0, 1, 1, 0, -1, 0, 0, -2, 0, 0, -1, 1], [0, 1, 2, 3, 4, 5], /misses/],
  ['on a line', [0.1, 0, 0, 0.1, 0.1, 0.1, 0.1, 0.3, 0.3], [0, 1, 2], /has no area/],
  ['at a point', [0, 0, 0], [0, 0, 0], /has no area/],
])('a mesh %s is refused as wrong input', async (_name, positions, triangles, message) => {
  const error = await (await block(positions, triangles)).run().catch((it) => it);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});

it('a run whose solver is stuck stops when it is told to, and resumes to the unbroken run', async () => {
  const stopper = new AbortController();
  const stuck = { resolve() {} };
  const { run } = await block(SECTION, FAN, (start) => {
    if (start < 0.015 || stopper.signal.aborted) return 0;
    stopper.abort();
    return new Promise((resolve) => Object.assign(stuck, { resolve }));
  });
  const set = ['probes=[{name: load, type: force, of: block}]'];
  const { folder, summary } = await run({ set, signal: stopper.signal }).finally(() => stuck.resolve());
  expect(summary).toMatchObject({ status: 'stopped', warnings: [expect.stringMatching(/not answered "advance"/)] });
  expect((await readResults(folder)).probes.time.at(-1)).toBeCloseTo(0.014, 9);
  await run({ set, out: folder, resume: true });
  const table = (path: string) => readFileSync(join(path, 'probes.csv'), 'utf8');
  expect(table(folder)).toBe(table((await run({ set })).folder));
});

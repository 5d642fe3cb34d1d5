import { serveStructure } from '@hydroflex/coupler';
import { describe, expect, it, onTestFinished } from 'vitest';
import { readCase } from '../../../case/src/load.ts';
import { setUpCase } from '../../../case/src/set-up.ts';
import { readRun } from '../../../results/src/stored-run.ts';
import { closeStructures } from '../../../simulation/src/setup.ts';
import { damBreak, external, FROM_SOURCE, LIGHT_PLATE, server } from './runs.ts';

/** The main case in two dimensions, up to the plate's first swing. */
const SLICE = ['dimensions=2', 'fluid.spacing=0.02', 'time.step=5e-4', 'time.end=0.34', 'output.frameInterval=0'];
const PROBES = `probes=[
  {name: tip, type: displacement, of: plate, at: [0.6, 0.1, 0.097]},
  {name: load, type: force, of: plate}, {name: all, type: energy}]`;

it('a served plate gives the same probes.csv, also when it is resumed', async () => {
  const { address } = await server(...FROM_SOURCE, 'serve-structure', 'dam-break-plate');
  const local = await damBreak([...SLICE, PROBES]);
  const { folder } = await damBreak([...SLICE, PROBES, external(address), 'time.end=0.3']);
  const served = await damBreak([...SLICE, PROBES, external(address)], { out: folder, resume: true });
  expect(local.peak).toBeGreaterThan(0.03);
  expect(served.table).toBe(local.table);
});

it('a served plate shortens the automatic step as a local one does', async () => {
  const light = 'structures.plate.material.density=200';
  const { address } = await server(...FROM_SOURCE, 'serve-structure', 'dam-break-plate', '--set', light);
  const steps = async (...set: string[]) =>
    (await damBreak([...SLICE, 'time.step=null', 'time.end=0.02', ...set])).summary.steps;
  expect(await steps(external(address))).toBe(await steps(light));
  expect(await steps(light)).toBeGreaterThan(2 * (await steps()));
});

it('the parallel scheme reads probes and frames from the plate on its thread', async () => {
  const set = [...SLICE, PROBES, 'time.step=2.5e-4'];
  const serial = await damBreak(set);
  const parallel = await damBreak([...set, 'coupling.scheme=parallel']);
  expect(parallel.table).not.toBe(serial.table);
  expect(parallel.peak / serial.peak).toBeCloseTo(1, 1);
  expect(parallel.summary.structures[0].steps).toBeGreaterThanOrEqual(1360);
});

it('the serial scheme stops on a plate a hundred times lighter, and names the remedy', async () => {
  await expect(damBreak([...SLICE, LIGHT_PLATE])).rejects.toThrow(/unstable.*coupling.scheme to implicit/s);
});

it('the automatic step is short enough for a light sheet in the water', async () => {
  const immersed = ['fluid.fill.0.box.max=[0.8, 0.2, 0.14]', 'structures.plate.initialVelocity=[0.2, 0, 0]'];
  const set = [...SLICE, ...immersed, 'time.end=0.05', 'structures.plate.material.density=50'];
  await expect(damBreak(set)).rejects.toThrow(/unstable/);
  expect((await damBreak([...set, 'time.step=null'])).summary.status).toBe('completed');
});

it('a slack membrane catches water under an automatic step, as far down as with implicit coupling', async () => {
  const set = [
    ...SLICE,
    'time={end: 0.2}',
    'fluid={spacing: 0.01, fill: [{box: {min: [0, 0, 0], max: [0.4, 0.1, 0.1]}}]}',
    'walls=[{name: tank, box: {min: [0, 0, 0], max: [0.4, 0.1, 0.4], open: [zmin]}}]',
    `structures=[{name: plate, element: membrane-t6, thickness: 1 mm, material: {young: 1e7, poisson: 0.3, density: 1200},
      mesh: {rectangle: {origin: [0, 0, 0], u: [0.4, 0, 0], v: [0, 0.1, 0], divisions: [10, 1]}},
      supports: [{where: {x: 0}, fix: all}, {where: {x: 0.4}, fix: all}]}]`,
    'probes=[{name: tip, type: displacement, of: plate, at: [0.2, 0.05, 0]}]',
  ];
  const [serial, implicit] = [await damBreak(set), await damBreak([...set, 'coupling.scheme=implicit'])];
  const sag = ({ folder }: typeof serial) => Math.min(...readRun(folder).column('tip.z'));
  expect(sag(serial) / sag(implicit)).toBeCloseTo(1, 1);
  expect(serial.summary.warnings).toEqual([expect.stringContaining('close to unstable')]);
});

it.each([
  ['a thrown structure', ['initialVelocity=[0, 0, -6]', 'supports.0.fix=[x]'], 10 * Math.sqrt(6 ** 2 + 2 * 9.81 * 2)],
  ['a moving support', 'supports.0.displacement=["4 * t", 0, 0]', 40],
  ['a falling structure', 'supports=[]', 10 * Math.sqrt(2 * 9.81 * 2)],
  ['the water alone, if the structure is held', 'thickness=0.004', 10 * Math.sqrt(9.81 * 0.4)],
])('the automatic sound speed allows for %s', async (_, change, expected) => {
  const high = ['mesh.rectangle.origin=[0.6, 0, 2.4]', 'supports.0.where={z: 2.4}', change].flat();
  const set = [...SLICE, 'time.step=null', 'fluid.soundSpeed=null', ...high.map((it) => `structures.plate.${it}`)];
  const { structures, fluidSetup } = await setUpCase(readCase('dam-break-plate', set), { purpose: 'check' });
  await closeStructures(structures);
  expect(fluidSetup.plan.soundSpeed).toBeCloseTo(expected, 1);
});

describe('a solver with no capabilities but the least', () => {
  /** A triangle, far from the water, whose third corner drifts along x at 1 m/s. */
  async function drifting() {
    const at = (time: number) => ({
      displacement: Float64Array.of(0, 0, 0, 0, 0, 0, time, 0, 0),
      velocity: Float64Array.of(0, 0, 0, 0, 0, 0, 1, 0, 0),
    });
    const { address, close } = await serveStructure(() => ({
      name: 'triangle',
      mesh: { positions: Float64Array.of(0.6, 0, 0, 0.6, 0.2, 0, 0.6, 0.1, 0.4), triangles: Uint32Array.of(0, 1, 2) },
      motion: () => at(0),
      advance: ({ start, duration }) => at(start + duration),
      save() {},
      restore() {},
      close() {},
    }));
    onTestFinished(close);
    return [...SLICE, 'time.end=0.02', external(address)];
  }

  it('is probed on its surface, and warned about', async () => {
    const { peak, summary } = await damBreak(await drifting());
    expect(peak).toBeCloseTo(0.02 / 4, 7);
    expect(summary.warnings).toEqual([expect.stringContaining('takes no checkpoints')]);
  });

  it('runs beside a built-in structure and a body', async () => {
    const set = await drifting();
    const address = set.pop().split('=')[1];
    const { folder } = await damBreak([
      ...set,
      'structures.plate.initialVelocity=[0.1, 0, 0]',
      `structures.1={name: far, external: "${address}"}`,
      'bodies=[{name: stone, box: {min: [0.4, 0, 0.3], max: [0.5, 0.2, 0.4]}, density: 2000}]',
      'probes.2={name: far, type: displacement, of: far, at: [0.6, 0.1, 0.4]}',
      'probes.3={name: stone, type: linearVelocity, of: stone}',
    ]);
    const last = (column: string) => readRun(folder).column(column).at(-1);
    expect(last('tip.x')).toBeGreaterThan(1e-3);
    expect(last('far.x')).toBeCloseTo(0.02, 7);
    expect(last('stone.z')).toBeCloseTo(-9.81 * 0.02, 9);
  });

  it('cannot have an energy probe', async () => {
    await expect(damBreak([...(await drifting()), PROBES])).rejects.toThrow(/probes\.all\.type: .* reports no energy/);
  });
});

describe('check', () => {
  async function warnings(...set: string[]) {
    const input = readCase('dam-break-plate', ['dimensions=2', ...set]);
    await closeStructures((await setUpCase(input, { purpose: 'check' })).structures);
    return input.warnings.map(({ key, message }) => `${key}: ${message}`);
  }

  it('warns of a window that is too long for a light structure, and only then', async () => {
    expect(await warnings(LIGHT_PLATE)).toEqual([expect.stringMatching(/^structures\.plate: .*too light.*implicit/)]);
    expect(await warnings('coupling.fluidSteps=8')).toHaveLength(1);
    expect(await warnings()).toEqual([]);
    expect(await warnings(LIGHT_PLATE, 'coupling.scheme=implicit')).toEqual([]);
    expect(await warnings(LIGHT_PLATE, 'time.step=1e-5')).toEqual([]);
  });

  it('allows a longer window to a plate that starts with water on one side only', async () => {
    const half = 'structures.plate.material.density=500';
    expect(await warnings(half)).toHaveLength(1);
    expect(await warnings(half, 'fluid.fill.0.box.max=[0.6, 0.2, 0.1]')).toEqual([]);
    expect(await warnings(half, 'fluid.fill.0.box.max=[0.8, 0.2, 0.1]')).toHaveLength(1);
  });

  it('says when a light structure makes the automatic step dear', async () => {
    expect(await warnings('time.step=null', 'structures.plate.material.density=500')).toEqual([]);
    expect(await warnings('time.step=null', LIGHT_PLATE)).toEqual([expect.stringMatching(/implicit may be faster/)]);
  });

  it('asks a shorter window of a mesh that is finer than the particles', async () => {
    const coarse = ['dimensions=3', 'fluid.spacing=0.02'];
    expect(await warnings(...coarse)).toEqual([]);
    expect(await warnings(...coarse, 'time.step=3.3e-4')).toHaveLength(1);
    expect(await warnings(...coarse, 'time.step=3.3e-4', 'structures.plate.mesh.rectangle.divisions=[4, 4]')).toEqual(
      [],
    );
  });

  it('does not wait for an external solver', async () => {
    const { address, close } = await serveStructure(() => null);
    await close();
    expect(await warnings(external(address))).toEqual([]);
  });

  it.each(['http://127.0.0.1:1', 'ws://', 'ws://user:secret@127.0.0.1:1'])('refuses the address %s', (address) => {
    expect(() => readCase('dam-break-plate', [external(address)])).toThrow('must be an address such as');
  });
});

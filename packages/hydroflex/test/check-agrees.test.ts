import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../../test/scratch.ts';
import { loadCase, runCase } from '../src/index.ts';

const PLATE = `{ name: p, thickness: 5 mm, material: { young: 1 GPa, poisson: 0.3, density: 1200 },
  mesh: { rectangle: { origin: [0, 0, 0], u: [0.1, 0, 0], v: [0, 0.1, 0], divisions: [1, 1] } },
  supports: [{ where: { x: 0 }, fix: all }] }`;
const DRY = ['plugins=null', 'analysis=null', 'time.end=0.01', `structures=[${PLATE}]`];
const WET = [...DRY, 'fluid={ spacing: 0.02, fill: [{ box: { min: [0, 0, 0], max: [0.1, 0.1, 0.1] } }] }'];
const probe = (keys: string) => `probes=[{ name: a, ${keys} }]`;

test.each([
  [[probe('type: stress, of: panel, at: [0, 0, 0]')], /reports no stress/],
  [[...DRY, probe('type: pressure, at: [0, 0, 0]')], /the case has none/],
  [[...DRY, probe('type: reaction, of: p, where: { x: 7 }')], /selects no node/],
  [[...DRY, 'probes=[]', 'analysis.type=modal', 'structures.p.supports.0.where={ z: 0 }'], /there is no mode/],
  [[...WET, 'coupling.scheme=parallel', probe('type: reaction, of: p')], /on the main thread/],
])('loadCase refuses what a run refuses: %#', async (set, message) => {
  await expect(loadCase('custom-element', { set })).rejects.toThrow(message);
  if (!set.includes('coupling.scheme=parallel'))
    await expect(runCase('custom-element', { set, out: join(scratch(), 'out') })).rejects.toThrow(message);
});

test('loadCase refuses a reaction of an external structure, and takes its displacement', async () => {
  const set = [...WET, 'structures=[{ name: p, external: "ws://127.0.0.1:8765" }]'];
  const load = (keys: string) => loadCase('custom-element', { set: [...set, probe(keys)] });
  await expect(load('type: reaction, of: p')).rejects.toThrow(/not external/);
  expect((await load('type: displacement, of: p, at: [0, 0, 0]')).particles).toBe(125);
});

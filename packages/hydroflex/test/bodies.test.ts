import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratch } from '../../../test/scratch.ts';
import { readCase } from '../../case/src/load.ts';
import { setUpCase } from '../../case/src/set-up.ts';
import { readRun } from '../../results/src/stored-run.ts';
import { runCase } from '../src/index.ts';

const RAFT = `name: raft
dimensions: 2
time: { end: 0.2 }
fluid:
  spacing: 10 mm
  soundSpeed: 12
  fill: [{ box: { min: [0, 0, 0], max: [0.2, 0.1, 0.08] } }]
walls: [{ name: tank, box: { min: [0, 0, 0], max: [0.2, 0.1, 0.2] } }]
bodies: [{ name: raft, box: { min: [0.06, 0.02, 0.06], max: [0.14, 0.08, 0.1] }, density: 800 }]
probes:
  - { name: speed, type: linearVelocity, of: raft }
  - { name: load, type: force, of: raft }
  - { name: corner, type: displacement, of: raft, at: [0.06, 0.02, 0.06] }
output: { probeInterval: 10 ms, frameInterval: 0.1 }
`;

/** A tetrahedron of 1/6 litre in millimetres, with its faces wound both ways, that falls and spins. */
const DICE = {
  'dice.obj': 'v 0 0 0\nv 100 0 0\nv 0 100 0\nv 0 0 100\nf 1 2 3\nf 1 2 4\nf 1 3 4\nf 2 3 4\n',
  'case.yaml': `name: dice
time: { end: 1, step: 0.01 }
bodies: [{ name: dice, file: dice.obj, unit: mm, density: 6000, fix: [rx, ry], initialAngularVelocity: [0, 0, 270 deg/s] }]
probes:
  - { name: at, type: position, of: dice }
  - { name: turn, type: rotation, of: dice }
  - { name: spin, type: angularVelocity, of: dice }
  - { name: all, type: energy }
`,
};

const raftCase = () => join(scratch({ 'case.yaml': RAFT }), 'case.yaml');
const raft = (set: string[] = [], options = {}) => runCase(raftCase(), { set, out: scratch(), threads: 1, ...options });

it('a body from a file falls and spins without a fluid', async () => {
  const run = readRun((await runCase(join(scratch(DICE), 'case.yaml'), { out: scratch() })).folder);
  const last = (column: string) => run.column(column).at(-1);
  expect(run.summary.bodies[0].mass).toBeCloseTo(1, 9);
  expect(last('at.z')).toBeCloseTo(0.025 - 9.81 / 2, 9);
  expect(last('turn.z')).toBeCloseTo(1.5 * Math.PI, 9);
  expect(last('spin.z')).toBeCloseTo(1.5 * Math.PI, 9);
  expect(last('all.kinetic') + last('all.potential')).toBeCloseTo(run.column('all.kinetic')[0] + 9.81 * 0.025, 9);
});

it('no particle starts in a body, which gets the impulse that the fluid gives, and has frames', async () => {
  const run = readRun((await raft()).folder);
  expect(run.summary.particles).toBe(20 * 8 - 8 * 2);
  const impulse = run.column('load.z').reduce((sum, force) => sum + 0.01 * force, 0);
  expect(run.column('speed.z').at(-1)).toBeCloseTo(impulse / (800 * 0.08 * 0.04) - 9.81 * 0.2, 6);
  expect(run.column('corner.z').at(-1)).toBeLessThan(-0.005);
  expect(run.frame('raft', 2).points[2]).toBeCloseTo(0.06 + run.column('corner.z').at(-1), 6);
});

it('a resumed run gives the same probes.csv', async () => {
  const { folder } = await raft(['time.end=0.1']);
  const runs = [await raft(), await raft([], { out: folder, resume: true })];
  const [whole, resumed] = runs.map((run) => readFileSync(join(run.folder, 'probes.csv'), 'utf8'));
  expect(resumed).toBe(whole);
});

it.each(['parallel', 'implicit'])('the %s scheme sinks it as far as the serial one', async (scheme) => {
  const runs = [await raft(), await raft([`coupling.scheme=${scheme}`])];
  const [serial, other] = runs.map(({ folder }) => Math.min(...readRun(folder).column('corner.z')));
  expect(other).not.toBe(serial);
  expect(other / serial).toBeCloseTo(1, 1);
});

it.each([
  ['bodies.raft.density=5', /so light that the step is 8 times shorter/],
  ['bodies.raft.initialVelocity=[0, 0, -5]', /at 5 m\/s.*set fluid.soundSpeed to 50/],
])('check warns of %s', async (set, warning) => {
  const { input } = await setUpCase(readCase(raftCase(), [set]), { purpose: 'check' });
  expect(input.warnings.filter(({ key }) => key === 'bodies.raft')).toEqual([
    expect.objectContaining({ key: 'bodies.raft', message: expect.stringMatching(warning) }),
  ]);
});

it.each([
  ['bodies.raft.mass=1', /bodies\.raft: needs exactly one of density, mass/],
  ['bodies.raft.box.min=[-0.01, 0.02, 0.06]', /bodies\.raft: starts in the wall "tank"/],
  ['bodies.raft.contact.walls=[tnak]', /contact\.walls\.0: .*"tank"/],
  ['bodies.raft.contact.restitution=2', /bodies\.raft\.contact\.restitution: must be from 0 to 1/],
  ['walls.tank.name=raft', /bodies\.raft\.name: is also the name of a wall/],
])('%s is refused', async (set, message) => {
  await expect(raft([set])).rejects.toThrow(message);
});

import { expect, test } from 'vitest';
import { EI, expectWithin, finish, finishCase, STATIC, STRIP, TIP } from './running.ts';

test('a static case has its loads in probes, and its stresses in frames', async () => {
  const { time, last, frame } = await finishCase({
    ...STATIC,
    analysis: { type: 'static', increments: 2 },
    structures: [{ ...STRIP, loads: [{ where: { x: 1 }, force: [0, 0, '-2 N'] }] }],
    probes: [
      TIP,
      { name: 'root', type: 'reaction', of: 'strip' },
      { name: 'clamp', type: 'moment', of: 'strip', at: [0, 0.05, 0] },
      { name: 'below', type: 'stress', of: 'strip', at: [0.5, 0.05, 0], surface: 'bottom' },
    ],
  });
  expect(time).toEqual([0, 0.5, 1]);
  expectWithin(last('tip.z'), -2 / (3 * EI), 0.005);
  expectWithin(last('root.z'), 2, 1e-6);
  expectWithin(last('clamp.y'), -2, 1e-6);
  expectWithin(last('below.xx'), -6e5, 0.01);
  for (const surface of ['top', 'bottom']) {
    expectWithin(Math.max(...frame('strip', 2).pointData[`von_mises_${surface}`]), 12e5, 0.06);
  }
});

test('two structures are solved side by side, and share one list of modes', async () => {
  const structures = [STRIP, { ...STRIP, name: 'thick', thickness: '20 mm' }];
  const { last } = await finishCase({
    ...STATIC,
    gravity: [0, 0, -1],
    structures,
    probes: [TIP, { ...TIP, name: 'other', of: 'thick' }],
  });
  expectWithin(last('tip.z'), -7.8 / (8 * EI), 0.005);
  expectWithin(last('other.z'), -7.8 / (32 * EI), 0.005);
  const { summary } = await finishCase({ analysis: { type: 'modal', modes: 3 }, structures });
  const first = (1.8751 ** 2 * Math.sqrt(EI / 7.8)) / (2 * Math.PI);
  expect(summary.modeStructures).toEqual(['strip', 'thick', 'strip']);
  for (const [k, ratio] of [1, 2, 6.267].entries()) expectWithin(summary.frequencies[k], ratio * first, 0.01);
});

test('a force from a table, and an initial velocity, give a free body its momentum', async () => {
  const loads = [{ where: 'boundary', force: [{ table: 'push.csv' }, '4 * t', 0] }];
  const { last } = await finishCase(
    {
      gravity: [0, 0, 0],
      time: { end: 1, step: 0.01 },
      structures: [{ ...STRIP, supports: [], loads, initialVelocity: [0, 0, '50 cm/s'] }],
      probes: [{ name: 'p', type: 'momentum', of: 'strip' }],
    },
    { 'push.csv': 'time,force\n0,0\n1,6\n' },
  );
  for (const [axis, exact] of Object.entries({ x: 3, y: 2, z: 3.9 })) expectWithin(last(`p.${axis}`), exact, 0.02);
});

test('a run starts from equilibrium, and a support then lifts it slowly', async () => {
  const supports = [{ where: { x: 0 }, fix: 'all', displacement: [0, 0, '1e-3 * (1 - cos(pi * t / 4))'] }];
  const { column, last } = await finishCase({
    analysis: { type: 'dynamic', start: 'equilibrium' },
    time: { end: 4, step: 0.02 },
    structures: [{ ...STRIP, supports }],
    probes: [TIP],
  });
  const sag = (7.8 * 9.81) / (8 * EI);
  expectWithin(column('tip.z')[0], -sag, 0.005);
  expectWithin(last('tip.z'), 2e-3 - sag, 0.005);
});

test('a case without enough supports is refused at the key', async () => {
  const supports = [{ where: { x: 0 }, fix: ['x', 'y', 'z'] }];
  await expect(finishCase({ ...STATIC, structures: [{ ...STRIP, supports }] })).rejects.toThrow(
    /structures\.\w+\.supports: the structure is free to turn about y/,
  );
});

test('still water presses a solid wall in plane strain with its hydrostatic force', async () => {
  const { time, column, summary } = await finish('rubber-wall', [
    'fluid={ spacing: 10 mm, soundSpeed: 12, fill: [{ box: { min: [0.2, 0, 0], max: [0.3, 0.1, 0.08] } }] }',
    'walls.tank.box.min=[0.2, 0, 0]',
    'structures.wall.mesh.box.divisions=[1, 1, 4]',
    'structures.wall.material.young=50 MPa',
    'structures.wall.damping.stiffness=0.005',
    'time.end=0.3',
    'output.frameInterval=0',
  ]);
  const late = column('base.x').filter((_, row) => time[row] > 0.1);
  expectWithin(late.reduce((sum, force) => sum + force) / late.length, (-9810 * 0.08 ** 2) / 2, 0.05);
  expect(summary.escapedParticles).toBe(0);
});

test('an undamped solid wall stays smooth in a dam break: its base takes what the water gives', async () => {
  const set = ['fluid.spacing=10 mm', 'time.end=0.3', 'output.frameInterval=0'];
  const { column, summary } = await finish('rubber-wall', set);
  const strongest = (name: string) => Math.max(...column(name).map(Math.abs));
  expect(summary.escapedParticles).toBe(0);
  expect(strongest('top.x')).toBeGreaterThan(0.02);
  // A load that comes suddenly is at most doubled.
  expect(strongest('base.x')).toBeLessThan(2 * strongest('load.x'));
  expect(strongest('base.z')).toBeLessThan(2 * strongest('load.x'));
});

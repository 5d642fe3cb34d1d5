import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratch } from '../../../test/scratch.ts';
import { BUILT, external, server } from '../../hydroflex/test/coupling/runs.ts';
import { finelyMeshedBox } from '../../verification/src/bench/tank.ts';
import {
  ALONE,
  departure,
  expectSameParticles,
  mpich,
  openMpi,
  probeDeparture,
  type Results,
  run,
  sets,
} from './jobs.ts';

/**
 * Single precision resolves a place 30 spacings from the origin to 2e-6 of a spacing, and each step rounds anew. A few
 * particles stray farther: in one process, a change in gravity's last bit moves some beside the gate by 3e-4.
 */
const ROUNDING = { most: 1e-4, worst: 1e-2, probes: 1e-3 };

function expectRounding(shared: Results, alone: Results, rows?: number) {
  const { most, worst } = departure(shared, alone, 1);
  expect(most).toBeLessThan(ROUNDING.most);
  expect(worst).toBeLessThan(ROUNDING.worst);
  expect(probeDeparture(shared, alone, rows)).toBeLessThan(ROUNDING.probes);
}

describe('the main case', () => {
  /** Frame 1 is after a hundred steps, and row 13 after 104. */
  const until = (end: number) => ['dam-break-plate', ...sets(`time.end=${end}`, 'output.frameInterval=0.025')];
  const PAST_THE_PEAK = 0.4;
  let reference: Promise<Results> | undefined;
  const alone = () => (reference ??= run(ALONE, until(PAST_THE_PEAK)));
  const peakOf = (results: Results) => Math.max(...results.column('tip.x'));

  async function expectAgreement(launcher: string[], ranks: number) {
    const [one, shared] = [await alone(), await run(launcher, until(PAST_THE_PEAK))];
    expect(one.frames.map(({ length }) => length)).toEqual(Array(17).fill(16_000));
    expect(one.column('tip.x').at(-1)).toBeLessThan(peakOf(one));
    expectSameParticles(shared, one);
    expectRounding(shared, one, 14);
    expect(Math.abs(peakOf(shared) / peakOf(one) - 1)).toBeLessThan(0.02);
    // By now the water has crossed the tank, and the cuts must have followed it.
    expect(shared.summary.ranks).toHaveLength(ranks);
    for (const { particles } of shared.summary.ranks) expect(particles).toBeLessThan((1.06 * 16_000) / ranks);
    return shared;
  }

  it('agrees with one process on 2 ranks of MPICH', () => expectAgreement(mpich(2), 2));

  it('agrees on 4 ranks of Open MPI in two network namespaces, over TCP', async () => {
    const { output, summary } = await expectAgreement([join(import.meta.dirname, 'two-hosts.sh')], 4);
    // Each step brings the records of at least one layer of 20 × 10 particles.
    expect(Number(/over the wire: (\d+)/.exec(output)?.[1])).toBeGreaterThan(summary.steps * 200 * 32);
  });

  it.each([
    ['1 rank of Open MPI', openMpi(1)],
    ['2 ranks of Open MPI, with threads', openMpi(2), '--threads', '2'],
    ['4 ranks of MPICH', mpich(4)],
  ])('starts as one process does on %s', async (_name, launcher, ...flags) => {
    expectRounding(await run(launcher, [...until(0.026), ...flags]), await alone(), 14);
  });
});

describe('a hundred steps on 3 ranks are those of one process', () => {
  const steps = (step: number) => [
    `time.step=${step}`,
    `time.end=${100 * step}`,
    `output={frameInterval: ${100 * step}, probeInterval: ${10 * step}}`,
  ];
  const probes = (x: number, y: number, z: number) => {
    const types = ['pressure', 'velocity', 'level'].map((type) => ({ name: type, type, at: [x, y, z] }));
    return `probes=${JSON.stringify([...types, ...['front', 'centroid', 'energy'].map((type) => ({ name: type, type }))])}`;
  };
  /** The water is thrown at the plate from close by. */
  const IMPACT = [
    'dimensions=2',
    'fluid.fill=[{box: {min: [0.39, 0, 0], max: [0.59, 0.2, 0.15]}, velocity: [1, 0, 0]}]',
    ...steps(2.5e-4),
  ];
  const AFLOAT = ['dimensions=2', 'fluid.fill.0.box={min: [0.3, 0, 0], max: [0.8, 0.2, 0.15]}', ...steps(2e-4)];
  const PERIODIC = [
    'dimensions=3',
    'fluid.periodic.y={min: 0, max: 0.01}',
    'fluid.fill.0.velocity=[0.1, 0.05, 0]',
    probes(0, 0.0003, 0.003),
  ];

  it.each([
    ['with every probe of the fluid', 'dam-break-plate', [...IMPACT, probes(0.5, 0.1, 0.07)]],
    [
      'with a drop ahead of the front',
      'dam-break',
      [
        'dimensions=2',
        'fluid.fill=[{box: {min: [0, 0, 0], max: [0.02, 0.1, 0.5]}}, {box: {min: [0.02, 0, 0], max: [0.04, 0.1, 0.01]}}, {box: {min: [0.2, 0, 0.1], max: [0.21, 0.1, 0.12]}}]',
        ...steps(2.5e-4),
      ],
    ],
    ['with implicit coupling', 'dam-break-plate', [...IMPACT, 'coupling.scheme=implicit']],
    ['in the incompressible scheme', 'dam-break-plate', [...IMPACT, 'fluid.scheme=incompressible']],
    ['with a rigid body', 'floating-box', AFLOAT],
    ['with two periodic directions', 'channel', [...PERIODIC, ...steps(2e-4)]],
    ['with two fluids and turbulence', 'submarine-slide', ['fluid.turbulence.model=smagorinsky', ...steps(1e-4)]],
  ])('%s', async (_name, example, settings) => {
    const args = [example, ...sets(...settings)];
    const [alone, shared] = await Promise.all([run(ALONE, args), run(openMpi(3), args)]);
    expectSameParticles(shared, alone);
    expectRounding(shared, alone);
  });

  it('in a finely meshed tank, which is simplified', async () => {
    const tank = finelyMeshedBox({ min: [0, 0, 0], max: [0.8, 0.2, 0.6] }, 4000, 3e-4, 0.1);
    const wall = { name: 'tank', file: join(scratch({ 'tank.obj': tank }), 'tank.obj') };
    const args = ['dam-break-plate', ...sets(...IMPACT, `walls.tank=${JSON.stringify(wall)}`)];
    const [alone, shared] = await Promise.all([run(ALONE, args), run(mpich(3), args)]);
    expectRounding(shared, alone);
  });

  it('with an inlet and an outlet', async () => {
    const outlet = 'fluid.outlets.0.rectangle={origin: [-0.3, 0, 1.14], u: [0.4, 0, 0], v: [0, 0.3, 0]}';
    const args = [
      'jet',
      ...sets(outlet, 'probes=[{name: energy, type: energy}]', 'fluid.spacing=0.01', ...steps(1e-4)),
    ];
    const [alone, shared] = await Promise.all([run(ALONE, args), run(mpich(3), args)]);
    const { admittedParticles, dischargedParticles } = alone.summary;
    expect(Math.min(admittedParticles, dischargedParticles)).toBeGreaterThan(0);
    expect(shared.summary).toMatchObject({ admittedParticles, dischargedParticles, escapedParticles: 0 });
    expectSameParticles(shared, alone);
    expectRounding(shared, alone);
  });

  it('with an external solver, and VTK reads the pieces', async () => {
    const { address } = await server(...BUILT, 'serve-structure', 'dam-break-plate', ...sets(...IMPACT));
    const args = ['dam-break-plate', ...sets(...IMPACT)];
    const [alone, shared] = await Promise.all([
      run(ALONE, args),
      run(openMpi(3), [...args, ...sets(external(address))]),
    ]);
    expectRounding(shared, alone);

    const script = join(import.meta.dirname, '../../report/test/read_frames.py');
    const read = spawnSync('/usr/bin/python3', [script, join(shared.out, 'fluid.pvd')], { encoding: 'utf8' });
    expect(read.stderr).toBe('');
    const { points, fields, cellTypes } = JSON.parse(read.stdout)[1];
    expect([cellTypes, fields.velocity[0].length]).toEqual([points.map(() => 1), 3]);
    const found = fields.id.map(([id], k) => [id, ...points[k]]).sort(([a], [b]) => a - b);
    expect(found).toEqual(shared.frames[1].map(({ id, position }) => [id, ...position]));
  });
});

it('ranks raise the sound speed when one process does', async () => {
  const driven = [
    'channel',
    ...sets('fluid.soundSpeed=null', 'time.step=null', 'fluid.kinematicViscosity=1e-6', 'time.end=1'),
  ];
  const [alone, shared] = await Promise.all([run(ALONE, driven), run(openMpi(2), driven)]);
  expect(alone.summary.soundSpeedRaises).not.toHaveLength(0);
  expect(shared.summary.soundSpeedRaises).toEqual(alone.summary.soundSpeedRaises);
  expect(probeDeparture(shared, alone)).toBeLessThan(ROUNDING.probes);
});

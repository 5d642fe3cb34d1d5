// Plain instances of the faults that random scenes bring out.
import { expect, test } from 'vitest';
import { scratch } from '../../../../test/scratch.ts';
import { parseCase } from '../../../case/src/load.ts';
import { setUpCase } from '../../../case/src/set-up.ts';
import { loadCase, runCase } from '../../src/index.ts';
import { HOME } from './stage.ts';
import { runStill } from './still-water.ts';

const TANK = { shape: 'box', length: 16, width: 6, depth: 10, form: 0, fill: 'box' } as const;
const BLOCK = { kind: 'wall', section: 'box', tilt: 0 } as const;

test('a tank at 45° to the lattice holds its water', async () => {
  const tank = { ...TANK, length: 8, depth: 4, fill: 'flood' } as const;
  const { weight, level } = await runStill({ dimensions: 3, tank, placement: { ...HOME, heading: Math.PI / 4 } });
  expect(Math.abs(weight / (8 * 6 * 4) - 1)).toBeLessThan(0.01);
  expect(Math.abs(level - 4)).toBeLessThan(0.2);
});

test('no particle starts outside a tank whose side passes through the centre of a cell', async () => {
  // The fill is 13 cells long, and the step rises a thousandth of a spacing beyond the centre of the eighth.
  const tank = { ...TANK, shape: 'step', length: 7.23, fill: 'file' } as const;
  const { outcome } = await runStill({ dimensions: 2, tank, placement: HOME });
  expect(outcome.summary.escapedParticles).toBe(0);
});

test('a gauge over a sunken block reads the surface, though more water lies beneath the block', async () => {
  const thing = { ...BLOCK, size: [8, 4, 3], gap: 5 };
  const { level } = await runStill({ dimensions: 2, tank: { ...TANK, depth: 11 }, thing, placement: HOME });
  expect(Math.abs(level - 11)).toBeLessThan(0.3);
});

test('a gauge over a sunken round body reads the surface in every row', async () => {
  const tank = { ...TANK, length: 13.07, depth: 17.03, fill: 'flood' } as const;
  const thing = { kind: 'body', section: 'ellipse', size: [6.53, 4, 10.27], tilt: 0, gap: 3.37 } as const;
  const { outcome } = await runStill({ dimensions: 2, tank, thing, placement: HOME });
  expect(Math.min(...outcome.rows.map(({ level }) => level))).toBeGreaterThan(0.16);
});

/** A box from x and z in centimetres, which are the spacings of `tankWith`. */
const box = (left: number, bottom: number, right: number, top: number) => ({
  box: { min: [left / 100, 0, bottom / 100], max: [right / 100, 0.1, top / 100] },
});
const solid = (...corners: Parameters<typeof box>) => ({ name: 'block', solid: true, ...box(...corners) });
const body = (...corners: Parameters<typeof box>) => ({
  bodies: [{ name: 'block', density: 900, ...box(...corners) }],
});
const BOARD = {
  structures: [
    {
      name: 'board',
      mesh: { rectangle: { origin: [0.02, 0, 0.104], u: [0.12, 0, 0], v: [0, 0.1, 0], divisions: [2, 1] } },
      thickness: 0.014,
      material: { young: 1e8, poisson: 0.3, density: 200 },
    },
  ],
};
const FLOOD = { flood: { from: [0.01, 0.05, 0.05], level: 0.1 } };
const FORCE = { name: 'load', type: 'force', of: 'block' };

const tankWith = ({ walls = [], fill = [box(0, 0, 16, 10)], tank = box(0, 0, 16, 20), ...parts }) => ({
  dimensions: 2,
  time: { end: 0.01 },
  fluid: { spacing: 0.01, fill },
  walls: [{ name: 'tank', ...tank }, ...walls],
  ...parts,
});

test.each([
  ['too few', 4.55, 11.45],
  ['too many', 4.45, 11.55],
])('a fill has its volume round a block that covers %s centres of cells', async (_, left, right) => {
  for (const fill of [box(0, 0, 16, 10), FLOOD]) {
    const { particles } = await loadCase(tankWith({ fill: [fill], walls: [solid(left, 3, right, 15)] }));
    expect(Math.abs(particles - (160 - 7 * (right - left)))).toBeLessThan(1);
  }
});

test('a run with a trimmed fill resumes with the particles that it had', async () => {
  const [input, out] = [tankWith({ walls: [solid(4.55, 3, 11.45, 15)], output: { frameInterval: 0 } }), scratch()];
  const first = await runCase(input, { out, threads: 1 });
  const { summary } = await runCase(input, { out, threads: 1, resume: true, set: { 'time.end': 0.02 } });
  expect([first.summary.particles, summary.particles, summary.escapedParticles]).toEqual([112, 112, 0]);
});

test('a checkpoint from before fills were trimmed gets the particles that it had', async () => {
  const input = () => parseCase(JSON.stringify(tankWith({ walls: [solid(4.55, 3, 11.45, 15)] })), 'case.yaml');
  const { schedule } = await setUpCase(input(), { purpose: 'check' });
  const { fluidSetup } = await setUpCase(input(), { purpose: 'check', resumed: { schedule } });
  expect(fluidSetup.plan.particles).toBe(160 - 6 * 7);
});

test('an opening in two dimensions takes a velocity whose y is only rounding', async () => {
  const rectangle = { origin: [0.16, 0, 0.02], u: [0, 0.1, 0], v: [0, 0, 0.04] };
  const inlets = [{ rectangle, velocity: [Math.cos(Math.PI), Math.sin(Math.PI), 0] }];
  const fluid = { spacing: 0.01, fill: [box(0, 0, 16, 10)], inlets };
  expect((await loadCase(tankWith({ fluid }))).warnings).toEqual([]);
});

test.each([
  ['a body that is too thin', body(4, 4, 12, 5.4), /bodies\.block: .*too thin.* 0\.6 spacings/],
  ['a thin wall whose force is read', { walls: [solid(7, 4, 8, 5)], probes: [FORCE] }, /walls\.block: .*too thin/],
  ['a board that takes up much of its tank', BOARD, /structures\.board: has 1[01]% of the water's volume/],
  ['a gap beneath a body', body(4, 0.7, 12, 6), /gap of only 0\.7 particle spacings to "tank"/],
  ['a gap beside a body', body(0.3, 3, 8, 8), /gap of only 0\.3 particle spacings to "tank"/],
  ['a gap beneath a wall', { walls: [solid(4, 0.3, 12, 6)], probes: [FORCE] }, /gap of only 0\.3 /],
  ['a flood that stops at a gap', { fill: [FLOOD], walls: [solid(6, 0.4, 9, 15)] }, /fill\.0: stops at a gap near/],
  [
    'a layer of oil that is no whole number of spacings deep',
    { fill: [box(0, 0, 16, 10), { ...box(0, 10, 16, 11.4), density: 800 }] },
    /fill\.1: gets particles for 74% of its volume/,
  ],
  [
    'a probe inside a solid',
    { walls: [solid(4, 0, 12, 6)], probes: [{ name: 'p', type: 'pressure', at: [0.045, 0.05, 0.03] }] },
    /inside the solid "block"/,
  ],
])('the set-up warns of %s', async (_, parts, warning) => {
  expect((await loadCase(tankWith(parts))).warnings).toContainEqual(expect.stringMatching(warning));
});

test.each([
  ['a block that stands on the floor', { walls: [solid(4, 0, 12, 6)], probes: [FORCE] }],
  ['a block that is sunk into the floor', { walls: [solid(4, -0.5, 12, 6)], probes: [FORCE] }],
  ['a flood behind a tight wall', { fill: [FLOOD], walls: [solid(6, 0, 9, 15)] }],
  ['a flood just below a crest', { fill: [FLOOD], walls: [solid(6, 0, 9, 10.1)] }],
  [
    'a probe on a solid',
    { walls: [solid(4, 0, 12, 6)], probes: [{ name: 'p', type: 'pressure', at: [0.04, 0.05, 0.03] }] },
  ],
  [
    'a board whose underside is wet, and whose mid-surface is not',
    { ...BOARD, fill: [box(0, -30, 16, 10)], tank: box(0, -30, 16, 20) },
  ],
])('the set-up does not warn of %s', async (_, parts) => {
  expect((await loadCase(tankWith(parts))).warnings).toEqual([]);
});

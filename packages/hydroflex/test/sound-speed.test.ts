import { describe, expect, test } from 'vitest';
import { scratch } from '../../../test/scratch.ts';
import { loadCase, readResults, runCase } from '../src/index.ts';

async function run(source, set = {}, options = {}) {
  const { folder, summary } = await runCase(source, { out: scratch(), threads: 1, set, ...options });
  return { summary, folder, probes: (await readResults(folder)).probes };
}

/** Gravity along a frictionless periodic channel gives u = g·t, which soon outruns the planned sound speed. */
const channel = {
  dimensions: 2,
  gravity: [10, 0, 0],
  time: { end: 0.8 },
  fluid: {
    spacing: 0.01,
    periodic: { x: { min: 0, max: 0.1 } },
    fill: [{ box: { min: [0, 0, 0], max: [0.1, 0.1, 0.06] } }],
  },
  walls: [{ name: 'duct', slip: 'free', box: { min: [0, 0, 0], max: [0.1, 0.1, 0.06], open: ['xmin', 'xmax'] } }],
  probes: [{ name: 'u', type: 'velocity', at: [0.05, 0.05, 0.03] }],
  output: { probeInterval: 0.01, frameInterval: 0 },
};

const pool = {
  dimensions: 2,
  time: { end: 0.03 },
  fluid: { spacing: 0.01, fill: [{ box: { min: [0, 0, 0], max: [0.2, 0.1, 0.1] } }] },
  walls: [{ name: 'tank', box: { min: [0, 0, 0], max: [0.2, 0.1, 0.4] } }],
  output: { probeInterval: 0.001, frameInterval: 0 },
};
const block = { name: 'block', box: { min: [0.04, 0, 0.11], max: [0.16, 0.1, 0.15] }, density: 2000 };

describe('a run that outgrows its sound speed', () => {
  test('raises an automatic one, keeps its rows on time, and resumes bit for bit', async () => {
    const { summary, probes } = await run(channel);
    expect(summary.soundSpeedRaises?.[0].time).toBeLessThan(0.4);
    expect(summary.soundSpeed).toBeGreaterThan(8 / 0.3);
    expect(summary.largestMach).toBeLessThan(0.32);
    expect(summary.warnings).toEqual([]);
    expect(probes.time).toEqual(Array.from({ length: 81 }, (_, k) => k / 100));
    expect(probes['u.x'].at(-1)).toBeCloseTo(8, 2);

    const { folder } = await run(channel, { 'time.end': 0.5 });
    const resumed = await run(channel, {}, { out: folder, resume: true, threads: 2 });
    expect(resumed.probes).toEqual(probes);
    expect(resumed.summary).toMatchObject({
      soundSpeedRaises: summary.soundSpeedRaises,
      largestMach: summary.largestMach,
    });
  });

  test.each([
    [
      { 'fluid.soundSpeed': 10 },
      /10 m\/s is too low from t = 0\.\d+ s on.*set fluid.soundSpeed to 8\d, or leave it out/,
    ],
    [{ 'time.step': 4e-4 }, /is too low from t = .*leave time.step out, and set fluid.soundSpeed to/],
  ])('warns if the case gives %o', async (set, warning) => {
    const { summary } = await run(channel, set);
    expect(summary.warnings.at(-1)).toMatch(warning);
    expect(summary.soundSpeedRaises).toBeUndefined();
    expect(summary.largestMach).toBeCloseTo(0.8, 1);
  });

  test.each(['serial', 'implicit'])('warns of a raise that came after an impact, under %s coupling', async (scheme) => {
    const springs = [{ anchor: [0.1, 0.05, 0.05], stiffness: 3e4, length: 0 }];
    const probes = [{ name: 'sink', type: 'displacement', of: 'block', at: [0.1, 0.05, 0.13] }];
    const shot = { ...pool, bodies: [{ ...block, springs }], probes, coupling: { scheme } };
    const raised = await run(shot);
    expect(raised.summary.warnings.join()).toMatch(/was raised from .* peaks up to then may be wrong/);
    const stiff = await run(shot, { 'fluid.soundSpeed': 100 });
    expect(raised.probes['sink.z'].at(-1) / stiff.probes['sink.z'].at(-1)).toBeCloseTo(1, 1);
  });
});

describe('the check before a run', () => {
  const warningsOf = async (source, set = {}) => (await loadCase(source, { set })).warnings.join('\n');

  test('warns of a flat impact, but not of a gentle one', async () => {
    expect(await warningsOf({ ...pool, bodies: [{ ...block, initialVelocity: [0, 0, -2] }] })).toMatch(/flat bottom/);
    const resting = { ...block, box: { ...block.box, min: [0.04, 0, 0.102] } };
    expect(await warningsOf({ ...pool, bodies: [resting] })).toBe('');
  });

  test('warns of a given sound speed at which a full tank rings', async () => {
    const walls = [{ name: 'tank', box: pool.fluid.fill[0].box, motion: { translate: ['0.001 * sin(60 * t)', 0, 0] } }];
    const shaken = { ...pool, time: { end: 2 }, walls };
    expect(await warningsOf(shaken)).toBe('');
    expect(await warningsOf(shaken, { 'fluid.soundSpeed': 15 })).toMatch(/shakes the water.*soundSpeed to (79|80|81)/);
  });

  test('warns where real water is compressed too', async () => {
    const tilted = { ...block, initialRotation: { axis: [0, 1, 0], angle: 0.1 }, initialVelocity: [0, 0, -30] };
    expect(await warningsOf({ ...pool, bodies: [tilted] })).toMatch(/real water/);
  });
});

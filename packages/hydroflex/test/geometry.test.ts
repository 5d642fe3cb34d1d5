import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratch } from '../../../test/scratch.ts';
import { block } from '../../geometry/test/solid/shapes.ts';
import { loadCase, readResults, runCase } from '../src/index.ts';

const WATER = { box: { min: [0, 0, 0], max: [0.4, 0.1, 0.2] } };
const TANK = { name: 'tank', box: { min: [0, 0, 0], max: [0.4, 0.1, 0.3] } };
const STAND_UP = { axis: [1, 0, 0], angle: '90 deg' };
const MATERIAL = { young: 1e7, poisson: 0.3, density: 1000 };
const CUBE = { name: 'cube', box: { min: [0.1, 0.02, 0.1], max: [0.2, 0.08, 0.2] }, density: 500 };

/** A tank of 1,000 particles, with other `keys`, and with `part` as the file part.obj. */
function caseWith(keys: object, part = '', fill: object[] = [WATER], spacing = 0.02) {
  const data = { time: { end: 0.3 }, fluid: { spacing, fill }, walls: [TANK], output: { frameInterval: 0 }, ...keys };
  return join(scratch({ 'case.yaml': JSON.stringify(data), 'part.obj': part }), 'case.yaml');
}
const load = (...given: Parameters<typeof caseWith>) => loadCase(caseWith(...given));
const OBSTACLE = { walls: [TANK, { name: 'obstacle', file: 'part.obj', solid: true }] };
const FILE = [{ file: 'part.obj' }];

describe('insides', () => {
  test('overlapping solids have the lift of their union', async () => {
    const parts = block([0.1, -1, 0.04], [0.24, 1, 0.1]) + block([0.16, -2, 0.07], [0.3, 2, 0.15], { inward: true });
    const probes = [{ name: 'lift', type: 'force', of: 'obstacle' }];
    const out = join(scratch(), 'run');
    await runCase(caseWith({ ...OBSTACLE, dimensions: 2, probes, time: { end: 0.6 } }, parts, [WATER], 0.01), {
      out,
      threads: 1,
    });
    // The mean leaves out the sound waves of the start.
    const lift = (await readResults(out)).probes['lift.z'].slice(1);
    const area = 0.14 * 0.06 + 0.14 * 0.08 - 0.08 * 0.03;
    expect(Math.abs(lift.reduce((a, b) => a + b) / lift.length / (9810 * area) - 1)).toBeLessThan(0.02);
  });

  test('solids that share faces and edges keep their insides when the wall is simplified', async () => {
    const parts = [0.06, 0.12].map((top) => block([0.1, 0.02, 0.02], [0.2, 0.08, top]));
    const beside = block([0.2, 0.02, 0.02], [0.3, 0.08, 0.06]);
    expect((await load(OBSTACLE, parts.join('') + beside)).particles).toBe(1000 - 75 - 30);
  });

  test('a sealed cavity is dry, unless it has a fill of its own', async () => {
    const cavity = { min: [0.12, 0.02, 0.06], max: [0.18, 0.08, 0.12] } as const;
    const hollow = block([0.1, 0, 0.04], [0.2, 0.1, 0.14]) + block(cavity.min, cavity.max, { inward: true });
    expect((await load(OBSTACLE, hollow)).particles).toBe(1000 - 125);
    expect((await load(OBSTACLE, hollow, [WATER, { box: cavity }])).particles).toBe(1000 - 125 + 27);
  });

  test('an open tub is filled to its rim, and one with a warped rim is refused', async () => {
    const tub = block([0, 0, 0], [0.4, 0.1, 0.2], { open: ['zmax'] });
    expect(await load({}, tub, FILE)).toMatchObject({ particles: 1000, warnings: [] });
    const warped = tub.replace('v 0.4 0.1 0.2', 'v 0.4 0.1 0.1');
    await expect(load({}, warped, FILE)).rejects.toThrow(/fill.0: its surface is open at .* not flat/);
    await expect(load(OBSTACLE, warped)).rejects.toThrow(/solid "obstacle", which is open at/);
    await expect(load({ bodies: [{ name: 'tub', file: 'part.obj', density: 500 }] }, tub)).rejects.toThrow(
      /is open at/,
    );
  });

  test('fluid is outside its tank only where there are particles', async () => {
    const towers = block([0, 0, 0], [0.04, 0.1, 0.4]) + block([0.8, 0, 0], [0.84, 0.1, 0.02]);
    expect((await load({ walls: [{ name: 'tank', file: 'part.obj' }] }, towers, FILE)).warnings).toEqual([]);
    expect((await load({}, towers, FILE)).warnings.join()).toMatch(/outside/);
  });

  test.each([
    { flood: { from: [0.1, 0.05, 0.05], level: 0.21 } },
    { cylinder: { from: [0, 0.1, 0.1], to: [0.27, 0.1, 0.1], radius: 0.1 } },
    { file: 'part.obj' },
  ])('%j is refused just past the limit on particles', async (fill) => {
    const part = block([0, 0, 0], [0.4, 0.1, 0.21]);
    await expect(load({}, part, [fill], 0.001)).rejects.toThrow(/fluid.spacing: .* particles.* limit/);
  });
});

describe('transform', () => {
  const drawn = block([0, 0, -100], [400, 200, 0]);
  const placed = { file: 'part.obj', unit: 'mm', transform: { rotate: STAND_UP } };

  test('stands up a wall and a fill that were drawn with y up', async () => {
    const keys = { walls: [{ name: 'tank', ...placed }] };
    expect(await load(keys, drawn, [placed])).toMatchObject({ particles: 1000, warnings: [] });
  });

  test('mirrors and moves a body', async () => {
    const transform = { scale: [-0.25, 0.5, 0.6], rotate: STAND_UP, translate: [0.2, 0.02, '4 cm'] };
    const bodies = [{ name: 'block', ...placed, transform, density: 500 }];
    expect(await load({ bodies }, drawn)).toMatchObject({
      particles: 1000 - 75,
      warnings: [expect.stringMatching(/too thin for the particles/)],
    });
  });

  test('turns a structure into the slice, as its refusal says', async () => {
    const sheet = 'v 0.1 0.05 -0.1\nv 0.2 0.05 -0.1\nv 0.2 0.05 0\nv 0.1 0.05 0\nf 1 2 3 4\n';
    const keys = (transform?: object) => ({
      dimensions: 2,
      structures: [{ name: 'plate', mesh: { file: 'part.obj', transform }, thickness: 0.01, material: MATERIAL }],
    });
    await expect(load(keys(), sheet)).rejects.toThrow('transform: { rotate: { axis: [1, 0, 0], angle: 90 deg } }');
    expect((await load(keys({ rotate: STAND_UP }), sheet)).warnings).toEqual([]);
  });

  test('needs a file, and a scale that is not 0', async () => {
    await expect(load({ walls: [{ ...TANK, transform: {} }] })).rejects.toThrow(/transform: places the mesh of a file/);
    await expect(load({}, drawn, [{ ...placed, transform: { scale: [1, 0, 1] } }])).rejects.toThrow(/must not be 0/);
  });
});

describe('likely mistakes', () => {
  const flat = (keys: object) => ({ dimensions: 2, ...keys });
  const plate = (keys: object) => ({
    structures: [
      {
        name: 'plate',
        mesh: { rectangle: { origin: [0.2, 0, 0], u: [0, 0.1, 0], v: [0, 0, 0.004], divisions: [1, 2] } },
        thickness: 0.001,
        material: MATERIAL,
        ...keys,
      },
    ],
  });
  const small = block([10, 2, 10], [20, 8, 15]);

  test.each([
    [{ bodies: [{ name: 'block', file: 'part.obj', density: 500 }] }, /is 10 m across.*probably in millimetres/],
    [OBSTACLE, /is 10 m across.*probably in millimetres/],
    [{ bodies: [{ ...CUBE, box: { min: [5, 0, 0], max: [5.1, 0.1, 0.1] } }] }, /is 4.6 m from the water/],
    [{ gravity: [0, -9.81, 0] }, /gravity: points along y/],
    [{ gravity: [-9.81, 0, 0], probes: [{ name: 'h', type: 'level', at: [0.1, 0.05, 0] }] }, /gravity is 90° from −z/],
    [flat({ gravity: [0, 1, -9.81] }), /gravity: has a part along y, which is dropped/],
    [flat({ walls: [TANK, { name: 'post', box: { min: [0, 1, 0], max: [0.1, 2, 0.1] } }] }), /misses the slice/],
    [flat(plate({})), /is 0.004 m across/],
  ])('%j is warned of', async (keys, warning) => {
    expect((await load(keys, small)).warnings.join()).toMatch(warning);
  });

  test('a flood under tilted gravity is warned of', async () => {
    const { warnings } = await load({ gravity: [1, 0, -9.81] }, '', [
      { flood: { from: [0.1, 0.05, 0.05], level: 0.1 } },
    ]);
    expect(warnings.join()).toMatch(/flood.level: is a height in z/);
  });

  test.each([
    { gravity: [0, -9.81, 0] },
    { walls: [{ ...TANK, motion: { translate: [0, '0.02 * sin(7 * t)', '0 * t'] } }] },
    { fluid: { spacing: 0.02, fill: [{ ...WATER, velocity: [0, 1, 0] }] } },
    { bodies: [{ ...CUBE, initialVelocity: [0, 1, 0] }] },
    { bodies: [{ ...CUBE, initialAngularVelocity: [0, 0, 1] }] },
    { bodies: [{ ...CUBE, springs: [{ anchor: [0.15, 1, 0.15], stiffness: 10 }] }] },
    plate({ loads: [{ where: { z: 0 }, force: [0, 1, 0] }] }),
    plate({ loads: [{ where: { z: 0 }, moment: [0, 0, 1] }] }),
    plate({ supports: [{ where: { z: 0 }, fix: 'all', displacement: [0, 't', 0] }] }),
  ])('two dimensions refuse %j', async (keys) => {
    await expect(load(flat(keys))).rejects.toThrow(/acts only .* the x–z plane/);
  });

  test('a motion whose y is zero throughout passes', async () => {
    const walls = [{ ...TANK, motion: { translate: ['0.01 * t^2', '0 * t', 0] } }];
    expect((await load(flat({ walls }))).warnings).toEqual([]);
  });
});

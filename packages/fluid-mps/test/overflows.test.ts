import { boxSurface, rectangleSurface, type Surface, type Vec3 } from '@hydroflex/geometry';
import { expect, test } from 'vitest';
import type { Wall } from '../src/index.ts';
import { cells, type Scene, SPACING, tank, water } from './scenes.ts';

/** A flat fan of triangles around a point, in a horizontal plane. Lengths are in spacings. */
function disc([x, y, z]: Vec3, radius: number, sides: number): Surface {
  const angles = Array.from({ length: sides }, (_, k) => (2 * Math.PI * k) / sides);
  const points = [x, y, z, ...angles.flatMap((it) => [x + radius * Math.cos(it), y + radius * Math.sin(it), z])];
  return {
    positions: Float64Array.from(points, (it) => it * SPACING),
    triangles: Uint32Array.from(angles.flatMap((_, k) => [0, 1 + k, 1 + ((k + 1) % sides)])),
  };
}

/** A flat floor of 2 × n × n triangles under the particle, one spacing square. */
function fineFloor(n: number): Surface {
  const nodes = Array.from({ length: (n + 1) ** 2 }, (_, k) => [(k % (n + 1)) / n, Math.floor(k / (n + 1)) / n, 0]);
  const firsts = Array.from({ length: n * n }, (_, k) => k + Math.floor(k / n));
  return {
    positions: Float64Array.from(nodes.flat(), (it) => it * SPACING),
    triangles: Uint32Array.from(firsts.flatMap((k) => [k, k + 1, k + n + 1, k + 1, k + n + 2, k + n + 1])),
  };
}

/** Small separate plates that stand in a ring around the particle, and face it. */
const ringOfPlates = (count: number): Surface[] =>
  Array.from({ length: count }, (_, k) => {
    const [cos, sin] = [Math.cos, Math.sin].map((of) => SPACING * of((2 * Math.PI * k) / count));
    const origin: Vec3 = [SPACING / 2 + 1.5 * cos + 0.2 * sin, SPACING / 2 + 1.5 * sin - 0.2 * cos, 0];
    return rectangleSurface(origin, [-0.4 * sin, 0.4 * cos, 0], [0, 0, SPACING]);
  });

/** One weightless particle among some surfaces. */
const particleAmong = (surfaces: Surface[]): Scene => ({
  gravity: [0, 0, 0],
  soundSpeed: 10,
  fill: [{ box: cells([0, 0, 0], [1, 1, 1]) }],
  walls: surfaces.map((surface, k): Wall => ({ name: `wall ${k}`, surface })),
});

const tightBox = particleAmong([boxSurface(cells([0.2, 0.2, 0.2], [0.8, 0.8, 0.8]))]);

test('an ordinary tank overflows nothing', async () => {
  const { fluid, run } = await water({ fill: [{ box: cells([0, 0, 0], [6, 6, 4]) }], walls: [tank([6, 6, 6])] });
  run(5);
  expect(fluid.status()).not.toHaveProperty('wallOverflows');
});

test.each([
  ['images', tightBox],
  ['mirrors', particleAmong(ringOfPlates(9))],
  ['featureEdges', particleAmong([disc([0.5, 0.5, 0], 1, 6)])],
  ['facets', particleAmong([fineFloor(60)])],
] as const)('too many %s are counted once in each step', async (kind, scene) => {
  const { fluid, run } = await water(scene);
  run(2);
  run(1);
  expect(fluid.status().wallOverflows?.[kind]).toBe(3);
});

test('as many mirrors as the buffer holds are no overflow', async () => {
  const { fluid, run } = await water(particleAmong(ringOfPlates(8)));
  run(1);
  expect(fluid.status().wallOverflows?.mirrors ?? 0).toBe(0);
});

test('a restore takes the counts back, and a snapshot carries them', async () => {
  const { fluid, run } = await water(tightBox);
  run(2);
  fluid.save();
  run(3);
  fluid.restore();
  const resumed = await water(tightBox, 2);
  resumed.fluid.resume(fluid.snapshot());
  resumed.run(1);
  expect(resumed.fluid.status().wallOverflows?.images).toBe(3);
});

test('the counts do not depend on the number of threads', async () => {
  const floors = Array.from({ length: 36 }, (_, k) => disc([3 * (k % 6), 3 * Math.floor(k / 6), 0], 1, 6));
  const scene = { ...particleAmong(floors), fill: [{ box: cells([0, 0, 0], [16, 16, 2]) }] };
  const counts = [];
  for (const threads of [1, 3]) {
    const { fluid, run } = await water({ ...scene, threads });
    run(10);
    counts.push(fluid.status().wallOverflows);
  }
  expect(counts[0]?.featureEdges).toBeGreaterThan(0);
  expect(counts[1]).toEqual(counts[0]);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { simplifySurface } from '../../src/simplify/simplify.ts';
import { add, cross, length, scale, subtract } from '../../src/vector.ts';
import {
  around,
  cube,
  cup,
  edgesUsed,
  facetsOf,
  farthest,
  joined,
  mapped,
  patch,
  pointsOf,
  separation,
  sphere,
  tilted,
} from './walls.ts';

const count = (surface) => surface.triangles.length / 3;
const area = (surface) =>
  facetsOf(surface).reduce((sum, [a, b, c]) => sum + length(cross(subtract(b, a), subtract(c, a))) / 2, 0);
const middles = (edges) => edges.map(([a, b]) => scale(add(a, b), 0.5));
const fine = cube(Array(6).fill(24));

test.each([
  ['as it is', fine],
  ['tilted, in single precision', mapped(fine, (p) => tilted(p).map(Math.fround))],
  ['tilted, with six digits', mapped(fine, (p) => tilted(p).map((x) => Number(x.toPrecision(6))))],
  ['a kilometre away', mapped(fine, (p) => add(tilted(p), [1000, -1000, 1000]))],
  ['with T-junctions along all edges', mapped(cube([20, 30, 15, 24, 7, 1]), (p) => tilted(p).map(Math.fround))],
  ['with every facet twice', joined(fine, fine)],
])('a finely cut box becomes 12 triangles, and is closed: %s', async (_, box) => {
  const result = await simplifySurface(box, 1e-3);
  expect(count(result)).toBe(12);
  expect(edgesUsed(result, 2)).toHaveLength(18);
  expect(area(result)).toBeCloseTo(6, 4);
});

test('a sphere stays closed and within the tolerance', async () => {
  const ball = sphere(20);
  const result = await simplifySurface(ball, 0.03);
  expect(count(result)).toBeLessThan(count(ball) / 4);
  expect(edgesUsed(result, 2)).toHaveLength(1.5 * count(result));
  expect(separation(ball, result, 0.03)).toBeLessThanOrEqual(0.03);
});

test('an open tank keeps its free edge and the crease round its floor', async () => {
  const tank = cup(400, 4);
  const result = await simplifySurface(tank, 2e-3);
  expect(count(result)).toBeLessThan(400);
  for (const [, , z] of edgesUsed(result, 1).flat()) expect(z).toBe(1);
  const onFloor = ([, , z]) => z === 0;
  const onSide = ([x, y]) => Math.abs(Math.hypot(x, y) - 1) < 1e-12;
  expect(facetsOf(result).filter((facet) => !facet.every(onFloor) && !facet.every(onSide))).toEqual([]);
  expect(separation(tank, result, 2e-3)).toBeLessThanOrEqual(2e-3);
});

test('three plates that branch from one line keep it', async () => {
  const plates = [0, 0.3, 0.6].map((revolutions) => patch(9, 9, (u, v) => around(revolutions, u, v)));
  const result = await simplifySurface(joined(...plates), 0.01);
  expect(count(result)).toBe(6);
  expect(edgesUsed(result, 3)).toHaveLength(1);
});

test('a hole smaller than the tolerance stays, and so does a body', async () => {
  const washer = patch(4, 10, (u, v) => around(u, 1e-3 + v, 0));
  expect(edgesUsed(await simplifySurface(washer, 0.1), 1)).toHaveLength(8);
  const grain = await simplifySurface(sphere(4, 1e-3), 0.1);
  expect(edgesUsed(grain, 2).length).toBeGreaterThanOrEqual(6);
  expect(edgesUsed(grain, 1)).toEqual([]);
});

test('the two sides of a curved thin wall do not cross', async () => {
  const sides = [patch(150, 2, (u, v) => around(u, 1, v)), patch(170, 2, (u, v) => around(u, 1.002, v))];
  const result = await simplifySurface(joined(...sides), 0.02);
  expect(count(result)).toBe(2 * 150 + 2 * 170);
  expect(separation(joined(...sides), result, 1e-3)).toBeLessThan(1e-5);
});

test('nor do those of a thin wall that is one sheet, folded back', async () => {
  const fold = patch(201, 2, (u, v) => around(Math.min(u, 1 - u), u < 0.5 ? 1 : 1.002, v));
  expect(separation(fold, await simplifySurface(fold, 0.02), 1e-3)).toBeLessThan(1e-5);
});

test('a baffle whose edge rests on a curved floor stays on it', async () => {
  const floor = patch(100, 20, (u, v) => around(u / 2, 1, v));
  const baffle = patch(100, 5, (u, v) => around(u / 2, 1 - v / 2, 0.512));
  const result = await simplifySurface(joined(floor, baffle), 0.01);
  expect(count(result)).toBeLessThan(1500);
  const joint = middles(edgesUsed(baffle, 1)).filter(([x, y]) => Math.hypot(x, y) > 0.99);
  const facets = facetsOf(result);
  for (const inBaffle of [true, false]) {
    const corners = facets.filter((facet) => facet.every(([, , z]) => z === 0.512) === inBaffle).flat();
    const part = { positions: corners.flat(), triangles: corners.map((_, k) => k) };
    expect(farthest(joint, part, 1e-3)).toBeLessThan(1e-5);
  }
});

test('the input is left alone, and the output is the same each time', async () => {
  const ball = sphere(10);
  expect(await simplifySurface(ball, 0.05)).toEqual(await simplifySurface(ball, 0.05));
  expect(ball).toEqual(sphere(10));
});

test('no triangles, no tolerance, and a tolerance that is no length', async () => {
  expect(count(await simplifySurface(joined(), 1))).toBe(0);
  expect(count(await simplifySurface(sphere(4), 0))).toBe(192);
  await expect(simplifySurface(fine, Number.NaN)).rejects.toThrow('must be a length');
});

test('no point of a rough, folded sheet moves by more than the tolerance', async () => {
  const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((k) => min + ((max - min) * k) / 1000);
  let removed = 0;
  const property = fc.asyncProperty(
    between(0, 0.1),
    between(1, 12),
    between(0, 2),
    between(0, 0.01),
    between(0.001, 0.05),
    async (height, waves, fold, noise, tolerance) => {
      const sheet = patch(16, 16, (u, v) => {
        const rough = noise * Math.sin(1e4 * u + 1e5 * v * v);
        return tilted([
          u + rough,
          v + height * u * u,
          height * Math.sin(waves * u * v) + fold * Math.abs(u - 0.5) - rough,
        ]);
      });
      const result = await simplifySurface(sheet, tolerance);
      removed += count(sheet) - count(result);
      expect(separation(sheet, result, tolerance)).toBeLessThanOrEqual(tolerance);
      // Euler's formula for a disc.
      expect(pointsOf(result).length - edgesUsed(result, 1).length - edgesUsed(result, 2).length + count(result)).toBe(
        1,
      );
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 40 });
  expect(removed).toBeGreaterThan(40 * 200);
});

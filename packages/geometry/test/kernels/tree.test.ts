import { describe, expect, test } from 'vitest';
import {
  add,
  boxSurface,
  dot,
  indexSurface,
  length,
  normalise,
  type Surface,
  type SurfaceIndex,
  scale,
  subtract,
  type Vec3,
} from '../../src/index.ts';
import { distanceTo, firstHit, normalOf, seeded, soupOf, type Triangle, trianglesOf } from './brute-force.ts';

const random = seeded(1);
const soup = (count: number, triangle: (at: Vec3) => Triangle): Surface =>
  soupOf(Array.from({ length: count }, () => triangle(random.vector())));
const scattered =
  (size: number) =>
  (at: Vec3): Triangle => [at, add(at, random.vector(size)), add(at, random.vector(size))];
const sliver =
  (width: number) =>
  (at: Vec3): Triangle => {
    const along = random.vector();
    return [at, add(at, along), add(add(at, scale(along, 0.3)), random.vector(width))];
  };

const SURFACES: Record<string, Surface> = {
  'one triangle': soupOf([
    [
      [-1, -1, 0],
      [1, -1, 0.5],
      [0, 1, 0],
    ],
  ]),
  'a box': boxSurface({ min: [-1, -0.5, -0.2], max: [1, 0.5, 0.2] }),
  'triangles of all sizes': soup(200, (at) => scattered(10 ** (1.5 * random.next() - 1.5))(at)),
  slivers: soup(100, sliver(1e-3)),
  'triangles without area among others': soup(60, (at) =>
    random.next() > 0 ? sliver(0)(at) : random.next() > 0 ? [at, at, at] : scattered(1)(at),
  ),
  'one triangle many times': soupOf(
    Array(40).fill([
      [-1, -1, -1],
      [1, 0, 1],
      [0, 1, 0],
    ]),
  ),
};
/** Single precision, on a surface about two across. */
const TOLERANCE = 2e-5;

function expectClosestPoints(index: SurfaceIndex, surface: Surface, centre: Vec3 = [0, 0, 0]): void {
  const triangles = trianglesOf(surface);
  for (let k = 0; k < 100; k++) {
    const point = add(centre, random.vector(1.5));
    const least = Math.min(...triangles.map((triangle) => distanceTo(triangle, point)));
    const found = index.closestPoint(point) as { point: Vec3; triangle: number };
    expect(Math.abs(length(subtract(found.point, point)) - least)).toBeLessThan(TOLERANCE);
    expect(distanceTo(triangles[found.triangle], found.point)).toBeLessThan(TOLERANCE);
    expect(index.closestPoint(point, least + 1e-3)).toBeDefined();
    expect(index.closestPoint(point, Math.max(0, least - 1e-3))).toBeUndefined();
  }
}

function expectFirstHits(index: SurfaceIndex, surface: Surface): void {
  const triangles = trianglesOf(surface);
  let hits = 0;
  for (let k = 0; k < 200; k++) {
    const from = random.vector(1.5);
    // Every other line is aimed at a triangle, or none would meet a sliver.
    const aim = triangles[k % triangles.length];
    const middle = scale(aim.reduce(add), 1 / 3);
    const to =
      k % 2 && length(normalOf(aim)) > 1e-5 ? add(middle, scale(subtract(middle, from), 0.5)) : random.vector(1.5);
    const [expected, fraction] = [firstHit(triangles, from, to), index.firstHit(from, to)];
    expect(fraction !== undefined).toBe(expected !== undefined);
    if (!expected || fraction === undefined) continue;
    // Measured across the triangle, since a grazing line makes the share itself ill-conditioned.
    const rise = dot(subtract(to, from), normalise(normalOf(expected.triangle)));
    expect(Math.abs((fraction - expected.fraction) * rise)).toBeLessThan(10 * TOLERANCE);
    hits++;
  }
  expect(hits).toBeGreaterThan(0);
}

describe.each(Object.entries(SURFACES))('the tree over %s agrees with brute force', (_, surface) => {
  test('on closest points', () => expectClosestPoints(indexSurface(surface), surface));

  test('on first hits', () => expectFirstHits(indexSurface(surface), surface));

  test('after a refit to a shape that it was not built for', () => {
    const index = indexSurface(surface);
    const { positions } = surface;
    const bent = {
      ...surface,
      positions: positions.map((it, k) => Math.sin(2 * positions[k % 3 ? k - 1 : k + 2]) - 0.3 * it),
    };
    index.refit(bent.positions);
    expectClosestPoints(index, bent);
    expectFirstHits(index, bent);
  });

  test('a kilometre from the origin', () => {
    const far = { ...surface, positions: surface.positions.map((it) => it + 1000) };
    expectClosestPoints(indexSurface(far), far, [1000, 1000, 1000]);
  });
});

test('no line leaves a closed box unseen, even through an edge or a corner', () => {
  const index = indexSurface(boxSurface({ min: [-1, -1, -1], max: [1, 1, 1] }));
  const steps = [-2, 0, 2];
  const ends = steps.flatMap((x) => steps.flatMap((y) => steps.map((z): Vec3 => [x, y, z])));
  for (const end of ends.filter((it) => length(it) > 0)) expect(index.firstHit([0, 0, 0], end)).toBeCloseTo(0.5, 5);
});

test('a refit with the wrong number of vertices is refused', () => {
  expect(() => indexSurface(SURFACES['a box']).refit(new Float64Array(3))).toThrow(/one position for each vertex/);
});

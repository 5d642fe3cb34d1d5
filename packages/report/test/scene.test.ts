import { boxSurface, cross, length, pointAt, subtract } from '@hydroflex/geometry';
import { describe, expect, it } from 'vitest';
import { coarsen } from '../src/scene/coarsen.ts';
import { rangesOf, scalarsOf } from '../src/scene/fields.ts';
import { evenly } from '../src/scene/frame-source.ts';
import { outerSurfaceOf } from '../src/scene/outer-surface.ts';
import { particlesOf } from '../src/scene/particles.ts';

const gridOf = (cellType, nodesPerCell, points, cells = points.map((_, k) => k)) => ({
  cellType,
  nodesPerCell,
  points: Float64Array.from(points.flat()),
  cells: Uint32Array.from(cells),
  pointData: {},
});
const digits = (text) => text.split(' ').map((word) => Array.from(word, Number));
const withMiddles = (corners, edges) => [
  ...corners,
  ...digits(edges).map(([a, b]) => corners[a].map((at, axis) => (at + corners[b][axis]) / 2)),
];

function areaOf(points, triangles) {
  let area = 0;
  for (let k = 0; k < triangles.length; k += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => pointAt(points, triangles[k + corner]));
    area += length(cross(subtract(b, a), subtract(c, a))) / 2;
  }
  return area;
}

function measure(grid) {
  const { nodes, triangles, outline } = outerSurfaceOf(grid, () => undefined);
  const at = (k) => pointAt(grid.points, nodes[outline[k]]);
  const rim = outline.reduce((sum, _, k) => (k % 2 ? sum + length(subtract(at(k), at(k - 1))) : sum), 0);
  return [
    areaOf(
      grid.points,
      triangles.map((k) => nodes[k]),
    ),
    rim,
  ].map((value) => Number(value.toFixed(6)));
}

describe('the surface of a grid', () => {
  const cube = digits('000 100 110 010 001 101 111 011');
  const tetrahedron = digits('000 100 010 001');

  it.each([
    ['a quadratic line', gridOf(21, 3, withMiddles(cube.slice(0, 2), '01')), 0, 1],
    ['a quadratic triangle', gridOf(22, 6, withMiddles(cube.slice(0, 3), '01 12 20')), 0.5, 2 + Math.SQRT2],
    ['a nine-node quad', gridOf(28, 9, withMiddles(cube.slice(0, 4), '01 12 23 30 02')), 1, 4],
    [
      'a quadratic tetrahedron',
      gridOf(24, 10, withMiddles(tetrahedron, '01 12 20 03 13 23')),
      1.5 + Math.sqrt(3) / 2,
      3 + 3 * Math.SQRT2,
    ],
    ['a quadratic brick', gridOf(25, 20, withMiddles(cube, '01 12 23 30 45 56 67 74 04 15 26 37')), 6, 12],
    [
      'two bricks',
      gridOf(12, 8, [...cube, ...digits('002 102 112 012')], [0, 1, 2, 3, 4, 5, 6, 7, 4, 5, 6, 7, 8, 9, 10, 11]),
      10,
      16,
    ],
    ['a square whose triangles are wound differently', gridOf(5, 3, cube.slice(0, 4), [0, 1, 2, 0, 3, 2]), 1, 4],
  ])('of %s has its area and the length of its edges', (_, grid, area, rim) => {
    expect(measure(grid)).toEqual([area, rim].map((value) => Number(value.toFixed(6))));
  });

  it('of a box has its twelve edges and no diagonal', () => {
    const { positions, triangles } = boxSurface({ min: [0, 0, 0], max: [1, 2, 3] });
    expect(measure({ cellType: 5, nodesPerCell: 3, points: positions, cells: triangles })).toEqual([22, 24]);
  });

  it('keeps its area when it is coarsened', () => {
    const n = 101;
    const points = Float64Array.from(
      { length: 3 * n * n },
      (_, k) => [Math.floor(k / 3) % n, Math.floor(k / 3 / n), 0][k % 3],
    );
    const corners = Array.from({ length: n * (n - 1) }, (_, k) => k).filter((k) => k % n < n - 1);
    const triangles = Uint32Array.from(corners.flatMap((k) => [k, k + 1, k + n, k + 1, k + n + 1, k + n]));
    const coarse = coarsen(points, triangles, 2000);
    expect(coarse.length / 3).toBeLessThanOrEqual(2000);
    expect(areaOf(points, coarse)).toBeCloseTo(10_000);
    expect(coarsen(points, triangles, 20_000)).toBeUndefined();
  });
});

describe('fields', () => {
  it('are lengths of vectors, means of cells, and the higher stress of the faces of a shell', () => {
    const fields = scalarsOf({
      ...gridOf(3, 2, digits('000 100 200'), [0, 1, 1, 2]),
      pointData: {
        id: Uint32Array.of(0, 1, 2),
        velocity: Float32Array.of(3, 4, 0, 0, 0, Number.NaN, 0, 0, -2),
        von_mises_top: Float32Array.of(1, 5, 2),
        von_mises_bottom: Float32Array.of(4, 3, 2),
        stress_top: new Float32Array(18),
      },
      cellData: { damage: Float32Array.of(2, 4) },
    });
    expect(Object.fromEntries(Object.entries(fields).map(([name, values]) => [name, [...values]]))).toEqual({
      damage: [2, 3, 4],
      speed: [5, 0, 2],
      'von Mises stress': [4, 5, 2],
      'von Mises stress, top': [1, 5, 2],
      'von Mises stress, bottom': [4, 3, 2],
    });
  });

  it('are coloured over a range that one spike does not stretch, and that is never empty', () => {
    const pressure = [...Array.from({ length: 999 }, (_, k) => 3.9 * k), 1e6];
    expect(rangesOf(new Map(Object.entries({ speed: [0, 0], pressure })), 0.005)).toEqual([
      { name: 'pressure', unit: 'Pa', low: 0, high: 4000, peak: 1e6 },
      { name: 'speed', unit: 'm/s', low: 0, high: 1, peak: 0 },
    ]);
  });
});

it('leaves out the particles that a diverged run has thrown away, and keeps the others with their values', () => {
  const points = [
    [1, 1, 1],
    [Number.NaN, 1, 1],
    [1, 1e20, 1],
    [2, 3, 4],
  ];
  const grid = { ...gridOf(2, 4, points), pointData: { pressure: Float32Array.of(10, 20, 30, 40) } };
  expect(particlesOf(grid, [1, 1, 1], { min: [0, 0, 0], max: [5, 5, 5] }, 1)).toEqual({
    points: Float32Array.of(0, 0, 0, 1, 2, 3),
    fields: { pressure: Float32Array.of(10, 40) },
  });
});

it('thins frames at equal steps, and keeps the first and the last', () => {
  expect([evenly(4, 9), evenly(11, 4), evenly(1, 5), evenly(7, 1)]).toEqual([[0, 1, 2, 3], [0, 4, 8, 10], [0], [6]]);
});

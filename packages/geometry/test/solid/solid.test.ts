import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readMesh, type Surface, type Vec3 } from '../../src/index.ts';
import { volumeMoments, wholeOutline } from '../../src/mesh/index.ts';
import { type ClosedSolid, closedSolidOf, doubtfulPartOf, solidOf } from '../../src/solid/index.ts';
import { transformMesh, transformSurface } from '../../src/transform.ts';
import { block, surfaceOf } from './shapes.ts';

const CENTRES = Array.from({ length: 64 }, (_, k): Vec3 => [(k % 4) + 0.5, ((k >> 2) % 4) + 0.5, (k >> 4) + 0.5]);
/** The number of unit cubes inside, of the 64 between 0 and 4. */
const cubesIn = (surface: Surface) => CENTRES.filter(solidOf(surface).contains).length;
const momentsOf = (surface: Surface, y?: number) => (closedSolidOf(surface) as ClosedSolid).moments(y);

test('blocks that overlap, touch or repeat have the inside and the moments of their union, however they are wound', () => {
  const span = fc
    .uniqueArray(fc.integer({ min: 0, max: 4 }), { minLength: 2, maxLength: 2 })
    .map((ends) => ends.sort());
  // Every block stands on the floor, so none is a cavity.
  const part = fc.record({ x: span, y: span, height: fc.integer({ min: 1, max: 4 }), inward: fc.boolean() });
  const property = fc.property(fc.array(part, { minLength: 2, maxLength: 4 }), (parts) => {
    const surface = surfaceOf(
      ...parts.map(({ x, y, height, inward }) => block([x[0], y[0], 0], [x[1], y[1], height], { inward })),
    );
    const inside = CENTRES.filter(([a, b, c]) =>
      parts.some(({ x, y, height }) => x[0] < a && a < x[1] && y[0] < b && b < y[1] && c < height),
    );
    expect(CENTRES.filter(solidOf(surface).contains)).toEqual(inside);
    const mean = (of: (point: Vec3) => number) => inside.reduce((sum, point) => sum + of(point), 0) / inside.length;
    const { volume, centroid, inertia } = momentsOf(surface);
    expect(volume).toBeCloseTo(inside.length, 8);
    for (const axis of [0, 1, 2])
      expect(centroid[axis]).toBeCloseTo(
        mean((point) => point[axis]),
        8,
      );
    expect(inertia[1][1]).toBeCloseTo(1 / 6 + mean(([x, , z]) => (x - centroid[0]) ** 2 + (z - centroid[2]) ** 2), 8);
  });
  fc.assert(property, { seed: 1, numRuns: 6 });
});

test('a turned union has its volume to 0.1%, and a slice has its area', () => {
  const pair = surfaceOf(block([0, 0, 0], [2, 2, 2]), block([1, 1, 1], [3, 3, 4]));
  const turned = transformSurface(pair, 1, { rotate: { axis: [1, 2, 3], angle: 0.7 } });
  expect(Math.abs(momentsOf(turned).volume / 19 - 1)).toBeLessThan(1e-3);
  expect(momentsOf(pair, 1.5).volume).toBeCloseTo(9, 10);
});

test('a part within another is a cavity, unless it touches or pierces it', () => {
  const outer = block([0, 0, 0], [4, 4, 4]);
  const hollow = [outer, block([1, 1, 1], [3, 3, 3], { inward: true })];
  for (const [parts, volume] of [
    [hollow, 56],
    [[outer, block([1, 1, 1], [3, 3, 4])], 64],
    [[...hollow, block([1, 1, 0], [2, 2, 4])], 58],
    [[...hollow, block([1.25, 1.25, 1.25], [1.75, 1.75, 1.75])], 56.125],
  ] as const) {
    expect(momentsOf(surfaceOf(...parts)).volume).toBeCloseTo(volume, 8);
    expect(cubesIn(surfaceOf(...parts))).toBe(Math.ceil(volume));
  }
  expect(doubtfulPartOf(surfaceOf(...hollow))).toBeUndefined();
  expect(doubtfulPartOf(surfaceOf(outer, block([1, 1, 1], [3, 3, 3])))?.takenAs).toBe('cavity');
  expect(doubtfulPartOf(surfaceOf(outer, block([1, 0, 1], [3, 4, 3], { inward: true })))?.takenAs).toBe('material');
});

test.each(['xmin', 'xmax', 'ymin', 'ymax', 'zmin', 'zmax'])(
  'overlapping blocks that lack the face %s get lids',
  (face) => {
    const open = [face];
    expect(cubesIn(surfaceOf(block([0, 0, 0], [3, 3, 3], { open }), block([1, 1, 1], [4, 4, 4], { open })))).toBe(46);
  },
);

test('cracks, doubled faces, bulkheads and open bases leave the inside as it is', () => {
  const faces = ['xmin', 'xmax', 'ymin', 'ymax', 'zmin', 'zmax'];
  const patches = faces.map((face, k) =>
    block([k * 1e-4, k * 1e-4, k * 1e-4], [4, 4, 4 - k * 1e-4], { open: faces.filter((other) => other !== face) }),
  );
  expect(cubesIn(surfaceOf(...patches))).toBe(64);
  const { positions, triangles } = surfaceOf(block([0, 0, 0], [4, 4, 4]));
  const doubled = Uint32Array.from(
    { length: 72 },
    (_, k) => triangles[3 * Math.floor(k / 6) + [0, 1, 2, 0, 2, 1][k % 6]],
  );
  expect(cubesIn({ positions, triangles: doubled })).toBe(64);
  expect(cubesIn(surfaceOf(block([0, 0, 0], [2, 4, 4]), block([2, 0, 0], [4, 4, 4], { open: ['xmin'] })))).toBe(64);
  expect(cubesIn(surfaceOf(block([0, 0, 0], [4, 4, 2], { open: ['ymin', 'ymax', 'zmin'] })))).toBe(32);
});

test.each([0, 3])('a beach that is %d high at x = 0 has its inside beneath it', (left) => {
  const beach = surfaceOf(`v 0 0 ${left}\nv 4 0 ${3 - left}\nv 4 4 ${3 - left}\nv 0 4 ${left}\nf 1 2 3 4`);
  expect(CENTRES.filter(solidOf(beach).contains)).toEqual(
    CENTRES.filter(([x, , z]) => z < left + ((3 - 2 * left) * x) / 4),
  );
});

test('the inside is in doubt only near a warped opening', () => {
  const solid = solidOf(surfaceOf(block([0, 0, 0], [4, 4, 4], { open: ['zmax'] }).replace('v 4 4 4', 'v 4 4 3')));
  expect(CENTRES.slice(0, 48).every((point) => solid.contains(point) && !solid.doubtAt(point))).toBe(true);
  expect(solid.doubtAt([2, 2, 3.75])).toBeDefined();
});

test('a transform scales, rotates and translates in that order, and a mirror keeps normals outward', () => {
  const text = block([0, 0, 0], [1000, 2000, 3000]);
  const transform = {
    scale: [-1, 2, 1],
    rotate: { axis: [1, 0, 0], angle: Math.PI / 2, about: [0, 1, 0] },
    translate: [10, 0, 0],
  } as const;
  const { positions, cells } = transformMesh(readMesh(new TextEncoder().encode(text)), 1e-3, transform);
  for (const surface of [
    transformSurface(surfaceOf(text), 1e-3, transform),
    { positions, triangles: cells.triangle3 as Uint32Array },
  ]) {
    const { volume, centroid } = volumeMoments(wholeOutline(surface));
    expect([volume, ...centroid]).toEqual([12, 9.5, -0.5, 1].map((value) => expect.closeTo(value, 12)));
  }
});

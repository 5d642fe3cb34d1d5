// Mirror images must fill the space that walls hide exactly once. That is so if they match, one to one, the paths of a
// billiard ball, which brute force finds. Lengths are in particle spacings.

import {
  add,
  boxSurface,
  dot,
  length,
  normalise,
  perAxis,
  place,
  poseOf,
  rectangleSurface,
  scale,
  subtract,
  type Vec3,
} from '@hydroflex/geometry';
import { viewsOf, writeBody } from '@hydroflex/geometry/body';
import { WASM_PAGE } from '@hydroflex/geometry/memory';
import asc from 'assemblyscript/asc';
import { beforeAll, expect, test } from 'vitest';
import {
  distanceTo,
  firstHit,
  normalOf,
  seeded,
  soupOf,
  type Triangle,
  trianglesOf,
} from '../../../geometry/test/kernels/brute-force.ts';
import { Scratch } from '../../kernels/scratch-layout.ts';

const REACH = 2.15;
const [CONTACTS, BODY, SCRATCH] = [1024, 2048, 4096];
let harness: WebAssembly.Module;

beforeAll(async () => {
  const flags = [
    '--runtime',
    'stub',
    '--enable',
    'simd',
    '--importMemory',
    '--use',
    'abort=',
    '--outFile',
    'harness.wasm',
  ];
  const { error, stderr } = await asc.main(['harness.ts', '--baseDir', import.meta.dirname, ...flags], {
    writeFile(_, contents) {
      if (typeof contents !== 'string') harness = new WebAssembly.Module(contents);
    },
  });
  if (error) throw new Error(stderr.toString());
});

/** Returns a function that gives, for a point and a neighbour, the images of the point that count. */
function mirrorsOf(triangles: readonly Triangle[]) {
  const memory = new WebAssembly.Memory({ initial: Math.ceil(Scratch.Size / WASM_PAGE) + 12 });
  const kernels = new WebAssembly.Instance(harness, { env: { memory } }).exports as Record<
    string,
    (...args: number[]) => number
  >;
  kernels.useScratch(SCRATCH);
  writeBody(viewsOf(memory), BODY, SCRATCH + Scratch.Size, soupOf(triangles));
  for (const prepare of [kernels.updateNormals, kernels.refit, kernels.markFeatureEdges]) prepare(BODY);
  return (point: Vec3, neighbour: Vec3): Vec3[] =>
    Array.from({ length: kernels.reflectPoint(BODY, CONTACTS, ...point, REACH) }, (_, image) => image)
      .filter((image) => kernels.counts(image, ...subtract(neighbour, point)))
      .map((image) =>
        add(
          point,
          perAxis((axis) => kernels.centreOf(image, axis)),
        ),
      )
      .filter((image) => length(subtract(image, neighbour)) < REACH);
}

/** Where a ball ends that sets out along `way` and bounces until it has gone as far, and the direction it then has. */
function roll(triangles: readonly Triangle[], from: Vec3, way: Vec3): { end: Vec3; heading: Vec3; bounces: number } {
  const hit = firstHit(triangles, from, add(from, way));
  if (!hit) return { end: add(from, way), heading: normalise(way), bounces: 0 };
  const normal = normalise(normalOf(hit.triangle));
  const rest = roll(triangles, hit.point, scale(subtract(way, scale(normal, 2 * dot(way, normal))), 1 - hit.fraction));
  return { ...rest, bounces: rest.bounces + 1 };
}

const sheet = (degrees: number): Triangle[] => {
  const angle = (degrees * Math.PI) / 180;
  return trianglesOf(rectangleSurface([0, -30, 0], [30 * Math.cos(angle), 0, 30 * Math.sin(angle)], [0, 60, 0]));
};
const cube = trianglesOf(boxSurface({ min: [0, 0, 0], max: [30, 30, 30] }));
const within =
  (degrees: number) =>
  ([x, , z]: Vec3) =>
    z > 0 && Math.atan2(z, x) < (degrees * Math.PI) / 180;
const anywhere = () => true;

/** Each has its feature at the origin, and says where the water is. */
const SHAPES: [string, Triangle[], (point: Vec3) => boolean][] = [
  ...[20, 30, 45, 60, 75, 90, 110, 135, 140].map((degrees): (typeof SHAPES)[number] => [
    `inside an edge of ${degrees}°`,
    [...sheet(0), ...sheet(degrees)],
    within(degrees),
  ]),
  ...[15, 30, 60, 90, 135].map((degrees): (typeof SHAPES)[number] => [
    `outside an edge of ${degrees}°`,
    [...sheet(0), ...sheet(degrees)],
    (point) => !within(degrees)(point),
  ]),
  ['inside the corner of a box', cube, (point) => Math.min(...point) > 0],
  ['outside the corner of a box', cube, (point) => Math.min(...point) < 0],
  ['around a free edge', sheet(0), anywhere],
  ['around a free corner', trianglesOf(rectangleSurface([0, 0, 0], [30, 0, 0], [0, 30, 0])), anywhere],
  [
    'on all sides of a T-junction',
    [...trianglesOf(rectangleSurface([-30, -30, 0], [60, 0, 0], [0, 60, 0])), ...sheet(70)],
    anywhere,
  ],
  [
    'in a channel narrower than a particle',
    trianglesOf(boxSurface({ min: [-30, -30, 0], max: [30, 30, 0.8] })),
    ([, , z]) => z > 0 && z < 0.8,
  ],
];

test.each(SHAPES)('images match the paths of a ball %s', (_, shape, isWet) => {
  const random = seeded(2);
  const pose = poseOf([0, 0, 0], random.vector(), 1, random.vector(5));
  const triangles = shape.map((triangle): Triangle => {
    const [a, b, c] = triangle.map((corner) => place(pose, corner));
    return random.next() > 0 ? [a, b, c] : [a, c, b];
  });
  const imagesOf = mirrorsOf(triangles);
  const found = { paths: 0, bounced: 0, missing: 0, spurious: 0 };
  while (found.paths < 500) {
    const [local, way] = [random.vector(2), random.vector(REACH)];
    const point = place(pose, local);
    if (!isWet(local) || length(way) >= REACH || triangles.some((it) => distanceTo(it, point) < 0.1)) continue;
    const { end, heading, bounces } = roll(triangles, point, way);
    const images = imagesOf(point, end);
    const isAt = (a: Vec3, b: Vec3) => length(subtract(a, b)) < 1e-3;
    const expected = subtract(end, scale(heading, length(way)));
    found.paths++;
    if (bounces > 0) found.bounced++;
    if (images.filter((image) => isAt(image, expected)).length !== 1) found.missing++;
    if (images.some((image) => !isAt(roll(triangles, end, subtract(image, end)).end, point))) found.spurious++;
  }
  expect(found.bounced).toBeGreaterThan(10);
  // The kernels trace from a few thousandths of a spacing beside the point, so a path that grazes an edge may differ.
  expect(found.missing + found.spurious, JSON.stringify(found)).toBeLessThanOrEqual(0.01 * found.paths);
});

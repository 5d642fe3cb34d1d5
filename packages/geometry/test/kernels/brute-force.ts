// The tree's queries, by trying every triangle in double precision.
import { add, cross, dot, length, pointAt, type Surface, scale, subtract, type Vec3 } from '../../src/index.ts';

export type Triangle = readonly [Vec3, Vec3, Vec3];

export const trianglesOf = ({ positions, triangles }: Surface): Triangle[] =>
  Array.from({ length: triangles.length / 3 }, (_, k) => {
    const [a, b, c] = [0, 1, 2].map((corner) => pointAt(positions, triangles[3 * k + corner]));
    return [a, b, c];
  });

/** Every triangle has vertices of its own, as in an STL file. */
export const soupOf = (triangles: readonly Triangle[]): Surface => ({
  positions: Float64Array.from(triangles.flat(2)),
  triangles: Uint32Array.from({ length: 3 * triangles.length }, (_, k) => k),
});

export const normalOf = ([a, b, c]: Triangle): Vec3 => cross(subtract(b, a), subtract(c, a));

const sidesOf = ([a, b, c]: Triangle): [Vec3, Vec3][] => [
  [a, b],
  [b, c],
  [c, a],
];

const liesOver = (triangle: Triangle, point: Vec3): boolean =>
  sidesOf(triangle).every(
    ([from, to]) => dot(cross(subtract(to, from), subtract(point, from)), normalOf(triangle)) >= 0,
  );

function distanceToSegment(point: Vec3, [from, to]: [Vec3, Vec3]): number {
  const along = subtract(to, from);
  const fraction = Math.min(1, Math.max(0, dot(subtract(point, from), along) / dot(along, along) || 0));
  return length(subtract(point, add(from, scale(along, fraction))));
}

export function distanceTo(triangle: Triangle, point: Vec3): number {
  const normal = normalOf(triangle);
  if (length(normal) > 1e-14 && liesOver(triangle, point))
    return Math.abs(dot(subtract(point, triangle[0]), normal)) / length(normal);
  return Math.min(...sidesOf(triangle).map((side) => distanceToSegment(point, side)));
}

/** The first triangle on the way, and the share of the way to it. */
export function firstHit(triangles: readonly Triangle[], from: Vec3, to: Vec3) {
  const hits = triangles.flatMap((triangle) => {
    const [before, after] = [from, to].map((end) => dot(subtract(end, triangle[0]), normalOf(triangle)));
    const fraction = before / (before - after);
    const point = add(from, scale(subtract(to, from), fraction));
    return fraction > 1e-9 && fraction <= 1 && liesOver(triangle, point) ? { triangle, fraction, point } : [];
  });
  return hits.sort((a, b) => a.fraction - b.fraction).at(0);
}

/** Numbers between -1 and 1, the same on every run. */
export function seeded(seed: number) {
  let state = seed;
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 31 - 1;
  };
  return { next, vector: (size = 1): Vec3 => [size * next(), size * next(), size * next()] };
}

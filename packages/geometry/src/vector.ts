/** A point or a vector in three dimensions. */
export type Vec3 = readonly [x: number, y: number, z: number];

/** An axis-aligned box. */
export interface Box {
  readonly min: Vec3;
  readonly max: Vec3;
}

/** Returns a + b. */
export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
/** Returns a − b. */
export const subtract = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
/** Returns the vector times a number. */
export const scale = (a: Vec3, factor: number): Vec3 => [a[0] * factor, a[1] * factor, a[2] * factor];
/** Returns the scalar product a · b. */
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
/** Returns the Euclidean length of a vector. */
export const length = (a: Vec3): number => Math.sqrt(dot(a, a));
/** Returns the unit vector along `a`, which must not be zero. */
export const normalise = (a: Vec3): Vec3 => scale(a, 1 / length(a));
/** Returns the vector product a × b. */
export const cross = (a: Vec3, b: Vec3): Vec3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** Returns the vector whose component on each axis is `component(axis)`. */
export const perAxis = (component: (axis: number) => number): Vec3 => [component(0), component(1), component(2)];

/** Returns point number `index` of a flat x, y, z array. */
export const pointAt = (points: ArrayLike<number>, index: number): Vec3 => [
  points[3 * index],
  points[3 * index + 1],
  points[3 * index + 2],
];

/** Returns the smallest box around the points of a flat x, y, z array. */
export function boundsOf(points: ArrayLike<number>): Box {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (let k = 0; k < points.length; k++) {
    min[k % 3] = Math.min(min[k % 3], points[k]);
    max[k % 3] = Math.max(max[k % 3], points[k]);
  }
  return { min, max };
}

/** Tells whether a point lies in a box, or on its faces. */
export const boxHolds = ({ min, max }: Box, [x, y, z]: Vec3): boolean =>
  x >= min[0] && x <= max[0] && y >= min[1] && y <= max[1] && z >= min[2] && z <= max[2];

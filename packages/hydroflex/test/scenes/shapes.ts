// The plane geometry of the scenes, which owes nothing to the product's own.

export type Point = readonly [number, number];
export type Polygon = readonly Point[];

const before = (polygon: Polygon, k: number) => polygon[(k || polygon.length) - 1];

export function areaOf(polygon: Polygon) {
  const twice = polygon.map(([x, z], k) => x * before(polygon, k)[1] - z * before(polygon, k)[0]);
  return Math.abs(twice.reduce((sum, term) => sum + term, 0)) / 2;
}

export const perimeterOf = (polygon: Polygon) =>
  polygon.reduce((sum, [x, z], k) => sum + Math.hypot(x - before(polygon, k)[0], z - before(polygon, k)[1]), 0);

/** The part of a polygon below a level. */
export const below = (polygon: Polygon, level: number): Polygon =>
  polygon.flatMap(([x, z], k): Point[] => {
    const [fromX, fromZ] = before(polygon, k);
    const crosses = (fromZ - level) * (z - level) < 0;
    const crossing: Point[] = crosses ? [[fromX + ((x - fromX) * (level - fromZ)) / (z - fromZ), level]] : [];
    return z <= level ? [...crossing, [x, z]] : crossing;
  });

export const rectangle = (width: number, height: number): Polygon => [
  [-width / 2, 0],
  [width / 2, 0],
  [width / 2, height],
  [-width / 2, height],
];

export const ellipse = (width: number, height: number): Polygon =>
  Array.from({ length: 24 }, (_, k) => [
    (width / 2) * Math.sin((k * Math.PI) / 12),
    (height / 2) * (1 - Math.cos((k * Math.PI) / 12)),
  ]);

export const turned = ([x, y]: Point, angle: number): Point => [
  x * Math.cos(angle) - y * Math.sin(angle),
  x * Math.sin(angle) + y * Math.cos(angle),
];

/** The least and the greatest coordinate along an axis. */
export function rangeOf(polygon: Polygon, axis: number): Point {
  const values = polygon.map((point) => point[axis]);
  return [Math.min(...values), Math.max(...values)];
}

/** Returns the text of an OBJ file of the solid between two like polygons in space. */
export function prismFile(first: readonly number[][], second: readonly number[][]) {
  const count = first.length;
  const ring = first.map((_, k) => k + 1);
  const sides = ring.map((k) => [k, k + count, (k % count) + 1 + count, (k % count) + 1]);
  const faces = [ring, ring.map((k) => k + count).reverse(), ...sides];
  const lines = [...[...first, ...second].map((it) => `v ${it.join(' ')}`), ...faces.map((it) => `f ${it.join(' ')}`)];
  return `${lines.join('\n')}\n`;
}

/** A section in x–z, drawn out along y to both sides of y = 0. */
export const extruded = (section: Polygon, width: number) =>
  prismFile(
    section.map(([x, z]) => [x, -width / 2, z]),
    section.map(([x, z]) => [x, width / 2, z]),
  );

/** A plan in x–y, drawn up from z = 0. */
export const raised = (plan: Polygon, height: number) =>
  prismFile(
    plan.map(([x, y]) => [x, y, 0]),
    plan.map(([x, y]) => [x, y, height]),
  );

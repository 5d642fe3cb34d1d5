import { add, cross, dot, length, pointAt, scale, subtract } from '../../src/vector.ts';

/** The image of the unit square under `at`, cut into 2 × nu × nv triangles. */
export function patch(nu, nv, at) {
  const positions = [];
  const triangles = [];
  for (let j = 0; j <= nv; j++) {
    for (let i = 0; i <= nu; i++) {
      const k = positions.length / 3;
      positions.push(...at(i / nu, j / nv));
      if (i < nu && j < nv) triangles.push(k, k + 1, k + nu + 2, k, k + nu + 2, k + nu + 1);
    }
  }
  return { positions: new Float64Array(positions), triangles: new Uint32Array(triangles) };
}

export function joined(...parts) {
  let base = 0;
  const triangles = parts.flatMap((part) => {
    const shifted = Array.from(part.triangles, (vertex) => vertex + base);
    base += part.positions.length / 3;
    return shifted;
  });
  const positions = parts.flatMap((part) => Array.from(part.positions));
  return { positions: new Float64Array(positions), triangles: new Uint32Array(triangles) };
}

export const pointsOf = ({ positions }) =>
  Array.from({ length: positions.length / 3 }, (_, k) => pointAt(positions, k));
export const mapped = (surface, move) => ({ ...surface, positions: new Float64Array(pointsOf(surface).flatMap(move)) });
export const tilted = ([x, y, z]) => [0.36 * x + 0.48 * y - 0.8 * z, -0.8 * x + 0.6 * y, 0.48 * x + 0.64 * y + 0.6 * z];

/** The unit cube, with each face cut as finely as `cuts` says. Opposite faces are wound alike, so not all outwards. */
export const cube = (cuts) =>
  joined(
    ...cuts.map((n, face) =>
      patch(n, n, (u, v) => [0, 1, 2].map((axis) => [face & 1, u, v][(axis + 3 - (face >> 1)) % 3])),
    ),
  );

export const sphere = (n, radius = 1) =>
  mapped(cube(Array(6).fill(n)), (point) => {
    const ray = subtract(point, [0.5, 0.5, 0.5]);
    return scale(ray, radius / length(ray));
  });

export const around = (revolutions, radius, z) => [
  radius * Math.cos(2 * Math.PI * revolutions),
  radius * Math.sin(2 * Math.PI * revolutions),
  z,
];

/** An open cylindrical tank. */
export const cup = (n, rows) =>
  joined(
    patch(n, rows, (u, v) => around(u, 1, v)),
    patch(n, rows, (u, v) => around(u, v, 0)),
  );

export const facetsOf = ({ positions, triangles }) =>
  Array.from({ length: triangles.length / 3 }, (_, t) =>
    [0, 1, 2].map((k) => pointAt(positions, triangles[3 * t + k])),
  );

function distanceToFacet(point, corners) {
  const normal = cross(subtract(corners[1], corners[0]), subtract(corners[2], corners[0]));
  let [inside, least] = [length(normal) > 1e-14, Infinity];
  for (let k = 0; k < 3; k++) {
    const edge = subtract(corners[(k + 1) % 3], corners[k]);
    const offset = subtract(point, corners[k]);
    inside &&= dot(cross(edge, offset), normal) >= 0;
    const along = Math.max(0, Math.min(1, dot(offset, edge) / dot(edge, edge) || 0));
    least = Math.min(least, length(subtract(offset, scale(edge, along))));
  }
  return inside ? Math.abs(dot(subtract(point, corners[0]), normal)) / length(normal) : least;
}

/** The largest distance from `points` to a surface, or Infinity if it is above `reach`. */
export function farthest(points, surface, reach) {
  const facets = facetsOf(surface);
  const boxes = new Float64Array(
    facets.flatMap((f) =>
      [0, 1, 2].flatMap((a) => [
        Math.min(f[0][a], f[1][a], f[2][a]) - reach,
        Math.max(f[0][a], f[1][a], f[2][a]) + reach,
      ]),
    ),
  );
  let worst = 0;
  for (const point of points) {
    const [x, y, z] = point;
    let least = Infinity;
    for (let k = 0; k < boxes.length; k += 6) {
      if (
        x < boxes[k] ||
        x > boxes[k + 1] ||
        y < boxes[k + 2] ||
        y > boxes[k + 3] ||
        z < boxes[k + 4] ||
        z > boxes[k + 5]
      )
        continue;
      least = Math.min(least, distanceToFacet(point, facets[k / 6]));
    }
    worst = Math.max(worst, least);
  }
  return worst;
}

const samplesOf = (surface) => [
  ...pointsOf(surface),
  ...facetsOf(surface).flatMap(([a, b, c]) => [
    scale(add(a, add(b, c)), 1 / 3),
    scale(add(a, b), 0.5),
    scale(add(a, c), 0.5),
  ]),
];

/** The distance between two surfaces, sampled both ways. */
export const separation = (a, b, reach) => Math.max(farthest(samplesOf(a), b, reach), farthest(samplesOf(b), a, reach));

/** The edges that `count` triangles share, as pairs of points. */
export function edgesUsed({ positions, triangles }, count) {
  const uses = new Map();
  triangles.forEach((vertex, k) => {
    const key = [vertex, triangles[k - (k % 3) + ((k + 1) % 3)]].sort().join();
    uses.set(key, (uses.get(key) ?? 0) + 1);
  });
  return [...uses]
    .filter(([, n]) => n === count)
    .map(([key]) => key.split(',').map((vertex) => pointAt(positions, +vertex)));
}

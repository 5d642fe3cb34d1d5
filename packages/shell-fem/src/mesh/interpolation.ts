import { add, cross, dot, IDENTITY_POSE, length, normalise, scale, type Vec3 } from '@hydroflex/geometry';
import { cofactorsOf } from '@hydroflex/geometry/matrix';
import { type CellShape, SHAPES } from './shapes.ts';

/** The shape functions at one place in a cell. */
export interface Basis {
  readonly values: readonly number[];
  /** For each natural coordinate, this holds the derivative of each function. */
  readonly slopes: readonly (readonly number[])[];
}

export interface QuadraturePoint extends Basis {
  readonly natural: readonly number[];
  readonly weight: number;
}

/** A quadrature point of a cell in space. */
export interface IntegrationPoint {
  /** The length, area or volume that the point stands for; negative in a volume cell that is inside out. */
  readonly weight: number;
  /** The value of each node's shape function at the point. */
  readonly values: readonly number[];
  /** The axes are orthonormal. The first ones span the cell, and a volume cell has the global axes. */
  readonly axes: readonly [Vec3, Vec3, Vec3];
  /** For each axis that spans the cell, this holds the derivative of each shape function along it, 1/m. */
  readonly gradients: readonly Float64Array[];
}

/** Lagrange's functions, each a product of linear factors that vanish at the other nodes. */
export function basisAt(shape: CellShape, at: readonly number[]): Basis {
  const { natural, order, simplex } = SHAPES[shape];
  const ramps = at.map((_, axis) => ({ start: 0, slope: at.map((_, k): number => (k === axis ? 1 : 0)) }));
  const falls = simplex ? [at.map(() => -1)] : ramps.map(({ slope }) => slope.map((value) => -value));
  const coordinates = [...ramps, ...falls.map((slope) => ({ start: 1, slope }))];
  const slopes = at.map(() => natural.map(() => 0));
  const values = natural.map((node, index) => {
    let value = 1;
    for (const { start, slope } of coordinates) {
      const level = (point: readonly number[]): number =>
        order * slope.reduce((sum, s, k) => sum + s * point[k], start);
      const steps = Math.round(level(node));
      for (let step = 0; step < steps; step++) {
        const factor = (level(at) - step) / (steps - step);
        for (let k = 0; k < at.length; k++) {
          slopes[k][index] = slopes[k][index] * factor + (value * order * slope[k]) / (steps - step);
        }
        value *= factor;
      }
    }
    return value;
  });
  return { values, slopes };
}

type Rule = { natural: number[]; weight: number }[];

/** Gauss and Legendre's rule on 0…1, by Newton's method on the polynomial's roots. */
function gauss(count: number): { at: number; weight: number }[] {
  return Array.from({ length: count }, (_, root) => {
    let [x, slope] = [Math.cos((Math.PI * (root + 0.75)) / (count + 0.5)), 1];
    for (let iteration = 0; iteration < 8; iteration++) {
      let [before, value] = [1, x];
      for (let n = 2; n <= count; n++) [before, value] = [value, ((2 * n - 1) * x * value - (n - 1) * before) / n];
      slope = (count * (x * value - before)) / (x * x - 1);
      x -= value / slope;
    }
    return { at: (1 - x) / 2, weight: 1 / ((1 - x * x) * slope * slope) };
  });
}

function ruleOf(dimension: number, simplex: boolean, degree: number): Rule {
  if (simplex && dimension > 1 && degree <= 2) {
    const volume = dimension === 2 ? 1 / 2 : 1 / 6;
    if (degree <= 1) return [{ natural: Array(dimension).fill(1 / (dimension + 1)), weight: volume }];
    const near = (1 - 1 / Math.sqrt(dimension + 2)) / (dimension + 1);
    return Array.from({ length: dimension + 1 }, (_, corner) => ({
      natural: Array.from({ length: dimension }, (_, axis) => (axis + 1 === corner ? 1 - dimension * near : near)),
      weight: volume / (dimension + 1),
    }));
  }
  let rule: Rule = [{ natural: [], weight: 1 }];
  for (let axis = 0; axis < dimension; axis++) {
    // A simplex is a cube collapsed axis by axis, which raises the degree along the first axes.
    const line = gauss(Math.ceil((degree + 1 + (simplex ? dimension - 1 - axis : 0)) / 2));
    rule = rule.flatMap(({ natural, weight }) => {
      const room = simplex ? natural.reduce((left, used) => left - used, 1) : 1;
      return line.map((point) => ({ natural: [...natural, room * point.at], weight: weight * room * point.weight }));
    });
  }
  return rule;
}

const quadratures = new Map<string, QuadraturePoint[]>();

/** Returns a rule that is exact for polynomials of `degree`. */
export function quadratureOf(shape: CellShape, degree: number): readonly QuadraturePoint[] {
  const key = `${shape} ${degree}`;
  if (!quadratures.has(key)) {
    const rule = ruleOf(SHAPES[shape].dimension, SHAPES[shape].simplex, degree);
    quadratures.set(
      key,
      rule.map((point) => ({ ...point, ...basisAt(shape, point.natural) })),
    );
  }
  return quadratures.get(key) as QuadraturePoint[];
}

/** Returns Σ weight × point, over a flat x, y, z array. */
export function blend(weights: ArrayLike<number>, points: ArrayLike<number>): Vec3 {
  let [x, y, z] = [0, 0, 0];
  for (let node = 0; node < weights.length; node++) {
    x += weights[node] * points[3 * node];
    y += weights[node] * points[3 * node + 1];
    z += weights[node] * points[3 * node + 2];
  }
  return [x, y, z];
}

const [X, Y, Z] = IDENTITY_POSE.rotation;

/** Completes a cell's tangents to three vectors, with unit normals. A line in the x–z plane gains the y axis. */
function completed([a, b, c]: Vec3[]): [Vec3, Vec3, Vec3] {
  if (c) return [a, b, c];
  if (b) return [a, b, normalise(cross(a, b))];
  const other = Math.abs(a[1]) < 0.9 * length(a) ? Y : X;
  const across = normalise(add(other, scale(a, -dot(a, other) / dot(a, a))));
  return [a, across, normalise(cross(a, across))];
}

/** Returns the matrix that turns derivatives by the natural coordinates into derivatives along the point's axes. */
export function metricAt(
  { slopes }: Basis,
  positions: ArrayLike<number>,
): { axes: [Vec3, Vec3, Vec3]; determinant: number; inverse: number[][] } {
  const [a, b, c] = completed(slopes.map((slope) => blend(slope, positions)));
  const cofactors = cofactorsOf([a, b, c]);
  const determinant = dot(a, cofactors[0]);
  const duals = cofactors.slice(0, slopes.length);
  const axes: [Vec3, Vec3, Vec3] = slopes.length === 3 ? [X, Y, Z] : [normalise(a), cross(c, normalise(a)), c];
  const inverse = duals.map((_, axis) => duals.map((dual) => dot(dual, axes[axis]) / determinant));
  return { axes, determinant, inverse };
}

export function placePoint(point: Basis & { readonly weight: number }, positions: ArrayLike<number>): IntegrationPoint {
  const { axes, determinant, inverse } = metricAt(point, positions);
  const gradients = inverse.map((row) => {
    const gradient = new Float64Array(point.values.length);
    for (let k = 0; k < row.length; k++) {
      for (let node = 0; node < gradient.length; node++) gradient[node] += row[k] * point.slopes[k][node];
    }
    return gradient;
  });
  return { weight: point.weight * determinant, values: point.values, axes, gradients };
}

/**
 * Returns the points of a rule that is exact for polynomials of `degree`, in the cell whose nodes are at `positions`.
 */
export const integrationPoints = (shape: CellShape, positions: ArrayLike<number>, degree: number): IntegrationPoint[] =>
  quadratureOf(shape, degree).map((point) => placePoint(point, positions));

/** Returns the integral of each shape function over the cell. */
export function nodalWeights(shape: CellShape, positions: ArrayLike<number>): number[] {
  const integrals = SHAPES[shape].parents.map(() => 0);
  for (const point of quadratureOf(shape, 4)) {
    const weight = point.weight * metricAt(point, positions).determinant;
    for (let node = 0; node < integrals.length; node++) integrals[node] += weight * point.values[node];
  }
  return integrals;
}

const extrapolations = new Map<string, number[][]>();

/**
 * Returns, for each point of the rule of degree 1 or 2, its weight at each node when a field is extrapolated linearly
 * from the points.
 */
export function extrapolationOf(shape: CellShape, degree: 1 | 2): number[][] {
  const { natural, simplex, dimension, family } = SHAPES[shape];
  const stretch = Math.sqrt(simplex ? dimension + 2 : 3);
  const centre = simplex ? 1 / (dimension + 1) : 1 / 2;
  // The points are the corners of a smaller copy of the cell.
  const enlarged = (at: readonly number[]): readonly number[] =>
    basisAt(
      family[0],
      at.map((value) => centre + stretch * (value - centre)),
    ).values;
  const key = `${shape} ${degree}`;
  if (!extrapolations.has(key)) {
    const corners = quadratureOf(shape, degree).map((point) =>
      enlarged(point.natural).findIndex((value) => value > 0.9),
    );
    extrapolations.set(
      key,
      corners.map((corner) => natural.map((node) => (degree === 1 ? 1 : enlarged(node)[corner]))),
    );
  }
  return extrapolations.get(key) as number[][];
}

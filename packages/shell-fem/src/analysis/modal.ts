import { insist, StructureRunError } from '../errors.ts';
import type { Configuration } from '../model/body.ts';
import type { Instant } from '../model/instant.ts';
import type { Model } from '../model/model.ts';
import { addScaled, inner, rescale } from '../sparse/vectors.ts';
import type { Mode } from '../types.ts';
import { eigenpairs } from './eigen.ts';

const MAX_MODES = 200;
const MAX_ITERATIONS = 200;
/**
 * The shift σ makes a free structure's matrix regular. It is this fraction of the mean ω², well above rounding at
 * 1e-16.
 */
const SHIFT = 1e-12;

/** Makes the vectors orthonormal in M, in place, and returns M times each. */
function orthonormalise({ mass }: Model, vectors: Float64Array[]): Float64Array[] {
  const weighted: Float64Array[] = [];
  for (const vector of vectors) {
    for (let pass = 0; pass < 2; pass++) {
      for (let k = 0; k < weighted.length; k++) addScaled(vector, -inner(weighted[k], vector), vectors[k]);
    }
    const product = new Float64Array(vector.length);
    const scale = 1 / Math.sqrt(mass.multiply(vector, product));
    rescale(vector, scale);
    weighted.push(rescale(product, scale));
  }
  return weighted;
}

function modeOf(vector: Float64Array, nodeCount: number, square: number): Mode {
  const shape = vector.slice(0, 3 * nodeCount);
  const largest = shape.reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most), 0);
  return { frequency: Math.sqrt(square) / (2 * Math.PI), shape: rescale(shape, 1 / (largest || 1)) };
}

/** Returns the lowest modes about a state, by subspace iteration (Bathe 1971) on (K + σM)⁻¹M. */
export function lowestModes(model: Model, state: Configuration, instant: Instant, count: number): Mode[] {
  const { body, supports, solver } = model;
  const unknowns = body.size - supports.fixed.length;
  const limit = Math.min(MAX_MODES, unknowns);
  insist(Number.isInteger(count) && count >= 1 && count <= limit, 'modes', `must be a whole number from 1 to ${limit}`);
  const still = { ...state, velocity: new Float64Array(body.size) };
  model.factorise({ state: still, instant, rate: 0, mass: 0 });
  const shift = (SHIFT * model.trace) / model.mass.total;
  model.factorise({ state: still, instant, rate: 0, mass: shift });
  if (solver.negativePivots > 0) {
    throw new StructureRunError(
      `structure "${model.name}" buckles under its loads, so it has no real frequency; reduce them`,
    );
  }
  let seed = 1;
  const random = (): number => {
    seed = (seed * 16807) % 2147483647;
    return seed / 2147483647 - 1 / 2;
  };
  let vectors: Float64Array[] = Array.from({ length: Math.min(count + Math.max(count, 10), unknowns) }, () =>
    Float64Array.from(supports.isFixed, (fixed) => (fixed ? 0 : random())),
  );
  let previous: number[] = [];
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const weighted = orthonormalise(model, vectors);
    const images = weighted.map((product) => {
      const image = product.slice();
      supports.release(image);
      solver.solve(image);
      return image;
    });
    const projected = images.map(() => new Float64Array(images.length));
    for (let i = 0; i < images.length; i++) {
      for (let j = 0; j <= i; j++) projected[i][j] = projected[j][i] = inner(weighted[j], images[i]);
    }
    const pairs = eigenpairs(projected);
    vectors = pairs.map(({ vector }) =>
      images.reduce<Float64Array>((sum, image, k) => addScaled(sum, vector[k], image), new Float64Array(body.size)),
    );
    const values = pairs.slice(0, count).map(({ value }) => value);
    if (values.every((value, k) => Math.abs(value - previous[k]) < 1e-9 * value)) {
      // What is left of a rigid mode's ω² is rounding.
      const squares = values.map((value) => 1 / value - shift).map((square) => (square < 1e-3 * shift ? 0 : square));
      return squares.map((square, k) => modeOf(vectors[k], body.nodeCount, square));
    }
    previous = values;
  }
  throw new StructureRunError(
    `the modes of structure "${model.name}" lie too close together to separate; ask for more of them`,
  );
}

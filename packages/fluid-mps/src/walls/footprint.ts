// A particle loads one point of a wall, but stands for water one spacing wide. A curved sheet turns the ripple of those
// point loads into membrane stress, so a biharmonic filter spreads them. It leaves a linear pressure as it is.

import { cross, dot, length, pointAt, type Surface, subtract } from '@hydroflex/geometry';
import { FOOTPRINT_FILTER, MOST_FOOTPRINT_PASSES, SMOOTHLY_CURVED } from '../../kernels/constants.ts';

/** Both functions work in place, on x, y, z per vertex. Each is the other's transpose, which keeps force and work. */
export interface Footprint {
  spreadForces(force: Float64Array): void;
  smoothMotion(motion: Float64Array): void;
}

/** The Laplacian of a surface by the cotangent formula, with the area and the sum of the weights at each vertex. */
interface Laplacian {
  readonly areas: Float64Array;
  readonly sums: Float64Array;
  apply(field: Float64Array, result: Float64Array): void;
}

function laplacianOf({ positions, triangles }: Surface): Laplacian {
  const [areas, sums] = [0, 1].map(() => new Float64Array(positions.length / 3));
  const next = triangles.map((_, k) => triangles[k - (k % 3) + ((k + 1) % 3)]);
  const weights = Float64Array.from(triangles, (vertex, k) => {
    const opposite = pointAt(positions, next[k - (k % 3) + ((k + 1) % 3)]);
    const [a, b] = [vertex, next[k]].map((end) => subtract(pointAt(positions, end), opposite));
    const area = length(cross(a, b)) / 2;
    const weight = area > 0 ? dot(a, b) / (4 * area) : 0;
    areas[vertex] += area / 3;
    for (const end of [vertex, next[k]]) sums[end] += Math.abs(weight);
    return weight;
  });
  function apply(field: Float64Array, result: Float64Array): void {
    result.fill(0);
    for (let k = 0; k < weights.length; k++) {
      for (let axis = 0; axis < 3; axis++) {
        const flux = weights[k] * (field[3 * triangles[k] + axis] - field[3 * next[k] + axis]);
        result[3 * triangles[k] + axis] += flux;
        result[3 * next[k] + axis] -= flux;
      }
    }
  }
  return { areas, sums, apply };
}

/** Returns the filter of a sheet among particles `spacing` apart, or undefined if no part of it is smoothly curved. */
export function footprintOf(surface: Surface, spacing: number): Footprint | undefined {
  const { areas, sums, apply } = laplacianOf(surface);
  const [first, second] = [0, 1].map(() => new Float64Array(surface.positions.length));
  apply(surface.positions, first);
  // A pass that is stronger than this would overshoot. Flat parts, creases and free edges take no part.
  const limits = areas.map((area, vertex) => {
    const turn = length(pointAt(first, vertex)) / Math.sqrt(area);
    return turn > SMOOTHLY_CURVED / 1000 && turn < SMOOTHLY_CURVED ? (area / (2 * sums[vertex])) ** 2 : 0;
  });
  const sorted = limits.filter((limit) => limit > 0).sort();
  if (sorted.length === 0) return undefined;
  const strength = FOOTPRINT_FILTER * spacing ** 4;
  const passes = Math.min(Math.ceil(strength / sorted[sorted.length >> 1]), MOST_FOOTPRINT_PASSES);
  const perArea = first.map((_, k) => (areas[Math.floor(k / 3)] > 0 ? 1 / areas[Math.floor(k / 3)] : 0));
  const gains = perArea.map((inverse, k) => inverse * Math.min(strength / passes, limits[Math.floor(k / 3)]));

  /** Leaves the ripple of `field`, times the areas, in `second`. */
  function findRipple(field: Float64Array): void {
    apply(field, first);
    for (let k = 0; k < first.length; k++) first[k] *= gains[k];
    apply(first, second);
  }
  return {
    spreadForces(force) {
      for (let pass = 0; pass < passes; pass++) {
        for (let k = 0; k < force.length; k++) second[k] = force[k] * perArea[k];
        findRipple(second);
        for (let k = 0; k < force.length; k++) force[k] -= second[k];
      }
    },
    smoothMotion(motion) {
      for (let pass = 0; pass < passes; pass++) {
        findRipple(motion);
        for (let k = 0; k < motion.length; k++) motion[k] -= second[k] * perArea[k];
      }
    },
  };
}

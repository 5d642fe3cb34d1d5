import type { Box, Vec3 } from '@hydroflex/geometry';
import type { Grid } from '@hydroflex/results/grid';
import { sampleKeyOf } from '@hydroflex/results/sampling';
import type { FieldRange, Frame, Quantised } from '@hydroflex/viewer';
import { scalarsOf } from './fields.ts';

export interface Particles {
  readonly points: Float32Array;
  readonly fields: Readonly<Record<string, Float32Array>>;
}

/** A quantised field reaches this many times its range of colours, which leaves a thousand steps within the range. */
const HEADROOM = 32;

/** Returns a `fraction` of the particles that lie in the domain. The same particles are chosen in every frame. */
export function particlesOf(grid: Grid, origin: Vec3, domain: Box | undefined, fraction: number): Particles {
  const { min, max } = domain ?? { min: [-1e30, -1e30, -1e30], max: [1e30, 1e30, 1e30] };
  const [points, kept] = [new Float32Array(grid.points.length), new Uint32Array(grid.points.length / 3)];
  let count = 0;
  for (let particle = 0; particle < kept.length; particle++) {
    let isKept = fraction >= 1 || sampleKeyOf(grid.pointData.id?.[particle] ?? particle) < fraction;
    for (let axis = 0; axis < 3; axis++) {
      const at = grid.points[3 * particle + axis];
      isKept &&= at >= min[axis] && at <= max[axis];
      points[3 * count + axis] = at - origin[axis];
    }
    if (isKept) kept[count++] = particle;
  }
  const fields = Object.entries(scalarsOf(grid)).map(([name, values]) => {
    for (let k = 0; k < count; k++) values[k] = values[kept[k]];
    return [name, values.slice(0, count)];
  });
  return { points: points.slice(0, 3 * count), fields: Object.fromEntries(fields) };
}

function quantise(values: Float32Array, components: number, limit: number): Quantised {
  const [steps, low, high] = [new Uint16Array(values.length), [] as number[], [] as number[]];
  for (let component = 0; component < components; component++) {
    let [least, most] = [limit, -limit];
    for (let k = component; k < values.length; k += components) {
      if (values[k] < least) least = Math.max(-limit, values[k]);
      if (values[k] > most) most = Math.min(limit, values[k]);
    }
    const scale = 65535 / (most - least || 1);
    for (let k = component; k < values.length; k += components) {
      steps[k] = Math.max(0, Math.min(65535, (values[k] - least) * scale)) + 0.5;
    }
    low.push(least);
    high.push(most);
  }
  return { steps, low, high };
}

/** Quantises the particles, which halves their size in bytes. */
export function quantiseParticles({ points, fields }: Particles, ranges: readonly FieldRange[]): Frame['particles'] {
  const quantised = ranges.map(({ name, low, high }) => [name, quantise(fields[name], 1, HEADROOM * (high - low))]);
  return { points: quantise(points, 3, 1e30), fields: Object.fromEntries(quantised) };
}

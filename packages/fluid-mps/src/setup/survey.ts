// Samples the walls' motions over the run, for the defaults that depend on them.
import {
  type Box,
  boundsOf,
  cross,
  dot,
  length,
  perAxis,
  place,
  pointAt,
  rotate,
  scale,
  subtract,
  type Vec3,
} from '@hydroflex/geometry';
import { FluidSetupError } from '../errors.ts';
import type { Wall } from '../types.ts';

/** A prime, so that the samples do not keep step with a periodic motion. */
const SAMPLES = 251;
const SAMPLED_FACETS = 24;

export interface Survey {
  /** All that the wall sweeps. */
  readonly bounds: Box;
  /** Its top speed along its own normal, m/s. A gate that slides in its plane pushes no water. */
  readonly speed: number;
}

export const cornersOf = ({ min, max }: Box): Vec3[] =>
  Array.from({ length: 8 }, (_, corner) => perAxis((axis) => ((corner >> axis) & 1 ? max : min)[axis]));

export function surveyWall({ surface, motion }: Wall, duration: number, flat: boolean, option: string): Survey {
  const bounds = boundsOf(surface.positions);
  if (!motion) return { bounds, speed: 0 };
  const count = surface.triangles.length / 3;
  const facets = Array.from({ length: Math.min(count, SAMPLED_FACETS) }, (_, k) => {
    const first = 3 * Math.floor((k * count) / Math.min(count, SAMPLED_FACETS));
    const [a, b, c] = [0, 1, 2].map((corner) => pointAt(surface.positions, surface.triangles[first + corner]));
    const normal = cross(subtract(b, a), subtract(c, a));
    return { corner: a, normal: scale(normal, 1 / (length(normal) || 1)) };
  });
  const swept: number[] = [];
  const interval = duration / SAMPLES;
  let speed = 0;
  for (let sample = 0, before = motion(0); sample <= SAMPLES; sample++) {
    const time = sample * interval;
    const pose = motion(time);
    if (![...pose.rotation.flat(), ...pose.translation].every(Number.isFinite)) {
      throw new FluidSetupError(option, `is not a finite number at t = ${Number(time.toPrecision(4))} s`);
    }
    if (flat && pose.rotation[1][1] < 1 - 1e-9) {
      throw new FluidSetupError(option, 'turns out of the x–z plane; in two dimensions, rotate about the y axis');
    }
    for (const corner of cornersOf(bounds)) swept.push(...place(pose, corner));
    for (const { corner, normal } of facets) {
      const move = subtract(place(pose, corner), place(before, corner));
      speed = Math.max(speed, Math.abs(dot(move, rotate(pose, normal))) / interval);
    }
    before = pose;
  }
  return { bounds: boundsOf(swept), speed };
}

import { add, boundsOf, length, place, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import { createStructure, type Support } from '@hydroflex/shell-fem';
import type { ModelStructure } from '../model.ts';
import type { BuiltInStructure } from '../options.ts';
import { structureGrid } from './grids.ts';

/** The count is prime, so that the samples do not keep step with a periodic motion. */
const SPEED_SAMPLES = 251;

/** Samples a path over the run. Each entry has the velocity, and how far the path has gone down. */
function sampled(at: (time: number) => Vec3, duration: number): { velocity: Vec3; travel: number }[] {
  const interval = duration / SPEED_SAMPLES;
  const path = Array.from({ length: SPEED_SAMPLES + 1 }, (_, k) => at(k * interval));
  return path
    .slice(1)
    .map((point, k) => ({ velocity: scale(subtract(point, path[k]), 1 / interval), travel: path[0][2] - point[2] }));
}

function drivenSpeedOf(supports: readonly Support[], duration: number): number {
  const samples = supports.flatMap(({ displacement }) =>
    typeof displacement === 'function' ? sampled(displacement, duration) : [],
  );
  return samples.reduce((top, { velocity }) => Math.max(top, length(velocity)), 0);
}

/** A support that follows a wall is taken to move as the wall does at `middle`. */
function descentOf(supports: readonly Support[], middle: Vec3, duration: number): ModelStructure['descent'] {
  const samples = supports.flatMap(({ displacement, follow }) => [
    ...(typeof displacement === 'function' ? sampled(displacement, duration) : []),
    ...(follow ? sampled((time) => place(follow(time), middle), duration) : []),
  ]);
  const travel = samples.reduce((most, sample) => Math.max(most, sample.travel), 0);
  if (travel === 0) return undefined;
  return { velocity: samples.reduce((a, b) => (b.velocity[2] < a.velocity[2] ? b : a)).velocity, travel };
}

/** A structure that is solved on this thread, for a run of `duration` seconds. Throws `StructureSetupError`. */
export function createBuiltIn({ key, options }: BuiltInStructure, duration = 1): ModelStructure {
  const { supports = [] } = options;
  const solver = createStructure(options);
  const { min, max } = boundsOf(solver.mesh.positions);
  return {
    key,
    participant: solver,
    solver,
    falls: supports.every(({ fix }) => fix !== 'all' && !fix.includes('z')),
    drivenSpeed: drivenSpeedOf(supports, duration),
    descent: descentOf(supports, scale(add(min, max), 0.5), duration),
    displacementProbe: (at) => solver.displacementProbe(at),
    energy: () => solver.energy(),
    grid: () => structureGrid(solver.frame()),
  };
}

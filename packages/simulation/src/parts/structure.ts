import { length, subtract } from '@hydroflex/geometry';
import { createStructure, type Support } from '@hydroflex/shell-fem';
import type { ModelStructure } from '../model.ts';
import type { BuiltInStructure } from '../options.ts';
import { structureGrid } from './grids.ts';

/** The count is prime, so that the samples do not keep step with a periodic motion. */
const SPEED_SAMPLES = 251;

function drivenSpeedOf(supports: readonly Support[], duration: number): number {
  const interval = duration / SPEED_SAMPLES;
  let speed = 0;
  for (const { displacement: at } of supports) {
    if (typeof at !== 'function') continue;
    for (let k = 0; k < SPEED_SAMPLES; k++) {
      speed = Math.max(speed, length(subtract(at((k + 1) * interval), at(k * interval))) / interval);
    }
  }
  return speed;
}

/** A structure that is solved on this thread, for a run of `duration` seconds. Throws `StructureSetupError`. */
export function createBuiltIn({ key, options }: BuiltInStructure, duration = 1): ModelStructure {
  const { supports = [] } = options;
  const solver = createStructure(options);
  return {
    key,
    participant: solver,
    solver,
    falls: supports.length === 0,
    drivenSpeed: drivenSpeedOf(supports, duration),
    displacementProbe: (at) => solver.displacementProbe(at),
    energy: () => solver.energy(),
    grid: () => structureGrid(solver.frame()),
  };
}

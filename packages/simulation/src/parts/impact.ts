// How fast a structure may strike the water, which the sound speed must allow for.
import type { Fill } from '@hydroflex/fluid-mps';
import { boundsOf, length, pointAt } from '@hydroflex/geometry';
import type { ModelStructure } from '../model.ts';
import type { SimulationOptions } from '../options.ts';

function topOf(fill: Fill): number {
  if ('flood' in fill) return fill.flood.level;
  if ('cylinder' in fill) return Math.max(fill.cylinder.from[2], fill.cylinder.to[2]);
  return ('box' in fill ? fill.box : boundsOf(fill.surface.positions)).max[2];
}

/** The larger of its driven speed, and its initial speed after any free fall to the top of the water. */
export function impactSpeed({ fluid, gravity }: SimulationOptions, structure: ModelStructure): number {
  const fills = fluid?.fill ?? [];
  const { participant, falls = false, drivenSpeed = 0 } = structure;
  const { positions } = participant.mesh;
  const { displacement, velocity } = participant.motion();
  let [speed, lowest] = [0, Infinity];
  for (let node = 0; 3 * node < positions.length; node++) {
    speed = Math.max(speed, length(pointAt(velocity, node)));
    lowest = Math.min(lowest, positions[3 * node + 2] + displacement[3 * node + 2]);
  }
  const drop = falls && fills.length > 0 ? Math.max(0, lowest - Math.max(...fills.map(topOf))) : 0;
  return Math.max(drivenSpeed, Math.sqrt(speed ** 2 + 2 * Math.max(0, -gravity[2]) * drop));
}

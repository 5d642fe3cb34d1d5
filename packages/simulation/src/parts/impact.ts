// How fast a structure may strike the water, which the sound speed must allow for.
import type { Fill, WaterEntry } from '@hydroflex/fluid-mps';
import { boundsOf, length, pointAt } from '@hydroflex/geometry';
import type { ModelStructure } from '../model.ts';
import type { SimulationOptions } from '../options.ts';

function topOf(fill: Fill): number {
  if ('flood' in fill) return fill.flood.level;
  if ('cylinder' in fill) return Math.max(fill.cylinder.from[2], fill.cylinder.to[2]);
  return ('box' in fill ? fill.box : boundsOf(fill.surface.positions)).max[2];
}

/** Returns the square of the speed that a structure gains in a free fall to the top of the water. */
function squaredFallSpeed({ fluid, gravity }: SimulationOptions, { participant, falls }: ModelStructure): number {
  const fills = fluid?.fill ?? [];
  if (!falls || fills.length === 0) return 0;
  const { positions, thickness = 0 } = participant.mesh;
  const { displacement } = participant.motion();
  let lowest = Infinity;
  for (let z = 2; z < positions.length; z += 3) lowest = Math.min(lowest, positions[z] + displacement[z]);
  return 2 * Math.max(0, -gravity[2]) * Math.max(0, lowest - thickness / 2 - Math.max(...fills.map(topOf)));
}

/** Returns the larger of a structure's prescribed speed, and its speed after any free fall to the top of the water. */
export function impactSpeed(options: SimulationOptions, structure: ModelStructure): number {
  const { velocity } = structure.participant.motion();
  let speed = 0;
  for (let node = 0; 3 * node < velocity.length; node++) speed = Math.max(speed, length(pointAt(velocity, node)));
  return Math.max(structure.drivenSpeed ?? 0, Math.sqrt(speed ** 2 + squaredFallSpeed(options, structure)));
}

/**
 * Returns a structure's velocity as it meets the water. Supports that drive it down set it, or else its free fall does.
 */
export function waterEntry(options: SimulationOptions, structure: ModelStructure): WaterEntry {
  const { participant, descent } = structure;
  const { velocity } = participant.motion();
  if (descent) return { velocity: velocity.map((_, k) => descent.velocity[k % 3]), travel: descent.travel };
  const gain = squaredFallSpeed(options, structure);
  const fallen = (speed: number, k: number): number =>
    k % 3 === 2 && gain > 0 ? -Math.sqrt(speed ** 2 + gain) : speed;
  // JSON, which compares the options of MPI ranks, has no infinity.
  return { velocity: velocity.map(fallen), travel: Number.MAX_VALUE };
}

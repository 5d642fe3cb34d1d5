import type { SimulationOptions } from '@hydroflex/simulation/options';
import { simplifiedWalls } from './simplify.ts';
import type { Surroundings } from './surroundings.ts';

/** The fluid's options. There are none without a fluid, or if one of its files could not be read. */
export async function fluidOptionsOf(surroundings: Surroundings): Promise<SimulationOptions['fluid']> {
  const { input, walls, fills } = surroundings;
  const { fluid, dimensions, gravity, domain, time } = input.data;
  const isUnread = fills.length !== fluid?.fill.length || walls.some(({ surface }) => surface.triangles.length === 0);
  if (!fluid || isUnread) return undefined;
  return {
    ...fluid,
    fill: fills,
    dimensions,
    gravity,
    domain,
    walls: await simplifiedWalls(surroundings),
    duration: time?.end,
    step: time?.step,
    adaptiveStep: time?.step === undefined,
  };
}

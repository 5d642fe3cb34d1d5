import type { SimulationOptions } from '@hydroflex/simulation/options';
import { bodiesOfCase } from './bodies.ts';
import { fluidOptionsOf } from './fluid.ts';
import { builtInStructureOf } from './structures.ts';
import type { Surroundings } from './surroundings.ts';

async function structuresOf(surroundings: Surroundings): Promise<SimulationOptions['structures']> {
  const { input } = surroundings;
  const structures = [];
  for (const [index, spec] of input.data.structures.entries()) {
    const key = `structures.${index}`;
    try {
      structures.push('external' in spec ? { ...spec, key } : await builtInStructureOf(spec, key, surroundings));
    } catch (error) {
      input.blame(key, error);
    }
  }
  return structures;
}

/** Turns a case into SI options. A part that cannot be read is left out, and its fault is recorded in the case. */
export async function simulationOptionsOf(surroundings: Surroundings): Promise<SimulationOptions> {
  const { input, walls, midWidth } = surroundings;
  const { name, dimensions, gravity, analysis, time, probes, output, fluid, structures, bodies = [] } = input.data;
  const isCoupled = fluid !== undefined && structures.length + bodies.length > 0;
  return {
    name,
    dimensions,
    gravity,
    midWidth,
    analysis,
    time,
    walls,
    structures: await structuresOf(surroundings),
    bodies: bodiesOfCase(surroundings),
    fluid: await fluidOptionsOf(surroundings),
    coupling: isCoupled ? input.data.coupling : {},
    probes,
    output,
    provenance: { case: input.data, inputs: input.digests },
  };
}

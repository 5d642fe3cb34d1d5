import { bodyProbes } from './bodies.ts';
import { fluidProbes } from './fluid.ts';
import { defineProbe, type ProbeType } from './probe.ts';
import { structureProbes } from './structures.ts';

const ENERGIES = ['kinetic', 'potential', 'strain'] as const;

const energy = defineProbe({
  type: 'energy',
  keys: {},
  components: ENERGIES,
  dimension: 'energy',
  attach:
    (_, { fluid, structures }) =>
    async () => {
      const parts = [fluid?.energy(), ...(await Promise.all(structures.map((structure) => structure.energy?.())))];
      return ENERGIES.map((kind) => parts.reduce((sum, part) => sum + (part?.[kind] ?? 0), 0));
    },
});

/** Every type of probe. A new one is defined with `defineProbe`, and listed here. */
export const probeTypes: readonly ProbeType[] = [...structureProbes, ...fluidProbes, ...bodyProbes, energy];

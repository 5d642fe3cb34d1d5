import { z } from 'zod';
import { bodyProbes } from '../bodies/probes.ts';
import { fluidProbes } from '../fluid/probes.ts';
import { structureProbes } from '../structures/probes.ts';
import { defineProbe, type ProbeSpec, type ProbeType } from './probe.ts';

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

export const probeTypes: readonly ProbeType[] = [...structureProbes, ...fluidProbes, ...bodyProbes, energy];

const [first, ...others] = probeTypes.map(({ schema }) => schema);

export const probe = z.discriminatedUnion('type', [first, ...others]) as unknown as z.ZodType<ProbeSpec>;

import { boundsOf, subtract, type Vec3 } from '@hydroflex/geometry';
import type { Area, Fact } from '../model.ts';
import { formatCount, formatNumber } from '../output/format.ts';

export const structureArea: Area = {
  check({ input, structures }): void {
    const { analysis } = input.data;
    input.data.structures.forEach((spec, index) => {
      if (!('external' in spec) || analysis.type === 'dynamic') return;
      input.error(`structures.${index}.external`, `serves only a dynamic analysis, and this one is ${analysis.type}`);
    });
    for (const { key, solver } of structures) {
      if (analysis.type !== 'modal') input.attempt(key, () => solver?.checkFor(analysis.type as 'static' | 'dynamic'));
    }
    input.data.probes.forEach(({ type, of, at }, index) => {
      if (type !== 'displacement' && type !== 'stress') return;
      const structure = structures.find(({ participant }) => participant.name === of);
      if (!structure || !at) return;
      const { min, max } = boundsOf(structure.participant.mesh.positions);
      const axes = input.data.dimensions === 2 ? [0, 2] : [0, 1, 2];
      const gap = Math.max(...axes.flatMap((axis) => [min[axis] - (at as Vec3)[axis], (at as Vec3)[axis] - max[axis]]));
      if (gap < 0.1 * Math.max(...subtract(max, min))) return;
      input.warn(`probes.${index}.at`, `is ${formatNumber(gap)} m or more from "${of}"; move it, or give its unit`);
    });
  },

  describe: ({ structures }) =>
    structures.flatMap(({ solver }): Fact[] => {
      if (!solver) return [];
      const { elements, unknowns } = solver.statistics();
      return [
        ['structure', `${solver.name}: ${formatCount(elements, 'element')}, ${formatCount(unknowns, 'unknown')}`],
      ];
    }),

  summarise: ({ structures }) => ({
    structures: structures.map(({ participant, solver }) => ({ name: participant.name, ...solver?.statistics() })),
  }),
};

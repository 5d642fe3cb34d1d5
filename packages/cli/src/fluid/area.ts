import type { Area, Fact } from '../model.ts';
import { formatBytes, formatCount, formatNumber, formatPoint } from '../output/format.ts';
import { checkFluid } from './checks.ts';

export const fluidArea: Area = {
  check: checkFluid,

  describe({ fluidSetup, walls }): Fact[] {
    if (!fluidSetup) return [];
    const { options, plan } = fluidSetup;
    const [triangles, kept] = [walls, options.walls ?? []].map((list) =>
      list.reduce((sum, { surface }) => sum + surface.triangles.length / 3, 0),
    );
    const simplified = kept < triangles ? `, simplified to ${formatCount(kept, 'triangle')}` : '';
    const particles = `${formatCount(plan.particles, 'particle')} in ${options.dimensions}D`;
    return [
      [
        'fluid',
        `${particles}, ${formatNumber(1000 * options.spacing)} mm apart; sound speed ${formatNumber(plan.soundSpeed)} m/s`,
      ],
      ['walls', `${formatCount(walls.length, 'wall')}, ${formatCount(triangles, 'triangle')}${simplified}`],
      ['domain', `${formatPoint(plan.domain.min)} to ${formatPoint(plan.domain.max)} m`],
      ['memory', `${formatBytes(plan.memoryBytes)} for the fluid`],
    ];
  },

  summarise({ fluid }): Record<string, unknown> {
    if (!fluid) return {};
    const { particles, soundSpeed, domain } = fluid.plan;
    return { ...fluid.status(), particles, soundSpeed, domain };
  },
};

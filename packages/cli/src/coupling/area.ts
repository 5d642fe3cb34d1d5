import type { Area } from '../model.ts';
import { formatCount } from '../output/format.ts';
import { couplingOptions } from './participants.ts';

export const couplingArea: Area = {
  check({ input, schedule }): void {
    if (!schedule || schedule.window <= schedule.end) return;
    input.warn('time.end', 'is shorter than one window; give a later end, or a shorter step');
  },

  describe({ input }) {
    const { scheme, fluidSteps = 1 } = couplingOptions(input.data);
    return scheme ? [['coupling', `${scheme}, ${formatCount(fluidSteps, 'fluid step')} a window`]] : [];
  },

  summarise: () => ({}),
};

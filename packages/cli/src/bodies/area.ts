import type { Area, Fact } from '../model.ts';
import { formatNumber, formatPoint } from '../output/format.ts';
import { bodiesOf } from './build.ts';

export const bodyArea: Area = {
  check(setup): void {
    const { input } = setup;
    const { bodies = [], walls, structures, analysis } = input.data;
    if (bodies.length > 0 && analysis.type !== 'dynamic')
      input.error('analysis.type', 'must be dynamic in a case with bodies');
    for (const [index, { name }] of bodies.entries()) {
      if (![...walls, ...structures].some((other) => other.name === name)) continue;
      input.error(`bodies.${index}.name`, 'is also the name of a wall or a structure; give each its own name');
    }
  },

  describe: (setup) =>
    bodiesOf(setup).map(({ participant: { name, properties } }): Fact => {
      const unit = setup.input.data.dimensions === 2 ? 'kg/m' : 'kg';
      return [
        'body',
        `${name}: ${formatNumber(properties.mass)} ${unit}, centred at ${formatPoint(properties.centre)} m`,
      ];
    }),

  summarise(model): Record<string, unknown> {
    const bodies = bodiesOf(model).map(({ participant: { name, properties } }) => ({ name, ...properties }));
    return bodies.length > 0 ? { bodies } : {};
  },
};

import { length, pointAt } from '@hydroflex/geometry';
import type { Area, Fact, Setup } from '../model.ts';
import { formatNumber, formatPoint } from '../output/format.ts';
import { bodiesOf, type ModelBody } from './build.ts';

/** Above this share of the sound speed, a body compresses the water that it should push aside. */
const MOST_MACH = 0.2;

/** The fluid chooses its sound speed without knowing how fast a body will hit it. */
function checkSpeed({ input, fluidSetup }: Setup, { key, participant: body }: ModelBody): void {
  const { fluid, gravity } = input.data;
  if (!fluid || !fluidSetup) return;
  const { positions } = body.mesh;
  const { displacement, velocity } = body.motion();
  let [speed, lowest] = [0, Infinity];
  for (let node = 0; 3 * node < positions.length; node++) {
    speed = Math.max(speed, length(pointAt(velocity, node)));
    lowest = Math.min(lowest, positions[3 * node + 2] + displacement[3 * node + 2]);
  }
  const level = Math.max(...fluid.fill.map(({ box, flood }) => box?.max[2] ?? flood?.level ?? Infinity));
  const impact = Math.sqrt(speed ** 2 + 2 * Math.max(0, -gravity[2]) * Math.max(0, lowest - level));
  const { soundSpeed } = fluidSetup.plan;
  if (impact <= MOST_MACH * soundSpeed) return;
  input.warn(
    key,
    `may meet the water at ${formatNumber(impact, 2)} m/s, too fast for a sound speed of ${formatNumber(soundSpeed)} m/s; ` +
      `set fluid.soundSpeed to ${formatNumber(10 * impact, 2)}`,
  );
}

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
    for (const body of bodiesOf(setup)) checkSpeed(setup, body);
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

// Warns where gravity is not along −z, and something takes z for the height.
import { formatNumber } from '@hydroflex/common/format';
import { Y_UP_REMEDY } from '@hydroflex/geometry/transform';
import type { CaseSetup } from '../case-setup.ts';

/**
 * These are the angles between gravity and −z, in degrees, that go without a warning. A flood should start at rest,
 * whereas a gauge may well stand square to a sloping bed.
 */
const MOST_TILT = { flood: 0.5, gauge: 45 };

export function checkVertical({ input }: CaseSetup): void {
  const { gravity, dimensions, fluid, probes } = input.data;
  const [x, y, z] = [gravity[0], dimensions === 2 ? 0 : gravity[1], gravity[2]];
  if (!fluid || Math.hypot(x, y, z) === 0) return;
  const tilt = (Math.atan2(Math.hypot(x, y), -z) * 180) / Math.PI;
  const found = `gravity is ${formatNumber(tilt, 3)}° from −z`;
  // Where a direction is periodic, gravity may point along it to drive the flow.
  if (Math.abs(y) > Math.hypot(x, z) && !fluid.periodic?.y) {
    const problem = 'points along y, but floods, levels, the fall of a body and the pictures all take z as up';
    input.warn('gravity', `${problem}; give it along z, and draw the case with z up; ${Y_UP_REMEDY}`);
  }
  fluid.fill.forEach(({ flood }, k) => {
    if (!flood || tilt <= MOST_TILT.flood) return;
    input.warn(`fluid.fill.${k}.flood.level`, `is a height in z, but ${found}, so this water does not start level`);
  });
  probes.forEach(({ type }, k) => {
    if (type !== 'level' || tilt <= MOST_TILT.gauge) return;
    input.warn(`probes.${k}`, `reads the highest z of the water, but ${found}, so that is not its level`);
  });
}

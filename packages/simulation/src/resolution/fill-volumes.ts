import { formatNumber, formatPoint } from '@hydroflex/common/format';
import type { FluidOptions, FluidPlan } from '@hydroflex/fluid-mps';
import type { Diagnostics } from '../diagnostics.ts';

/** The particles of a fill may miss its volume by this fraction. */
const TOLERANCE = 0.02;
/** A small fill may miss more of its own volume, if that is little of all the fluid of its density. */
const SMALL_FILL = { own: 0.1, ofAll: 0.01 };

/** Warns of each fill whose particles do not hold its water. */
export function checkFillVolumes(
  { fill, density }: FluidOptions,
  { volumes = [], missedGaps = [] }: FluidPlan,
  diagnostics: Diagnostics,
): void {
  const densityOf = (index: number): number => fill[index].density ?? density;
  for (const [index, { meant, held }] of volumes.entries()) {
    const [key, gap] = [`fluid.fill.${index}`, missedGaps[index]];
    if (gap) {
      diagnostics.warn(
        key,
        `stops at a gap near ${formatPoint(gap)} that is too narrow for the particles, and leaves the room beyond ` +
          'it dry; add a fill there, close the gap, or use a finer spacing',
      );
    }
    const all = volumes.reduce((sum, other, k) => sum + (densityOf(k) === densityOf(index) ? other.meant : 0), 0);
    const allowed = Math.max(TOLERANCE * meant, Math.min(SMALL_FILL.own * meant, SMALL_FILL.ofAll * all));
    if (!(Math.abs(held - meant) > allowed)) continue;
    const remedy = fill.length > 1 ? ", or one that fits a whole number of times into each fill's sides" : '';
    diagnostics.warn(
      key,
      `gets particles for ${formatNumber((100 * held) / meant, 3)}% of its volume, so its mass is wrong; ` +
        `use a finer spacing${remedy}`,
    );
  }
}

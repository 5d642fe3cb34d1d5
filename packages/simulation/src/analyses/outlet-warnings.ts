import { formatNumber } from '@hydroflex/common/format';
import type { OutletFlow } from '@hydroflex/fluid-mps';
import type { Diagnostics } from '../diagnostics.ts';

/** An outlet with a velocity passes its flow within this fraction, or within one layer of particles. */
const TOLERANCE = 0.03;
/** A plain outlet that takes a larger fraction of its water from the sides is an orifice, and not the end of a stream. */
const MOST_OVER_RIM = 0.15;

function faultOf(
  { volume, askedVolume, rimVolume = 0, layerVolume }: OutletFlow,
  dimensions: number,
): string | undefined {
  if (askedVolume === undefined) {
    // A slot in two dimensions has the right discharge coefficient.
    if (dimensions === 2 || rimVolume <= Math.max(MOST_OVER_RIM * volume, layerVolume)) return undefined;
    return (
      'drained the water around it as an orifice does, and in 3D such an outlet passes about 30% more than a ' +
      'sharp-edged hole; give it a velocity if its flow matters'
    );
  }
  if (Math.abs(volume - askedVolume) <= Math.max(TOLERANCE * askedVolume, layerVolume)) return undefined;
  const passed = `passed ${formatNumber((100 * Math.max(0, volume)) / askedVolume, 3)}% of its velocity times its area`;
  return volume > askedVolume
    ? `${passed}; keep it clear of other outlets and of moving walls, or use a finer spacing`
    : `${passed}, because it was partly dry, or the water could not reach it fast enough; ` +
        'if it should pass all of that flow, put it deeper, or make it larger and slower';
}

/** Warns of each outlet whose flow was not what its case means. */
export function warnOfOutlets(outlets: readonly OutletFlow[], dimensions: number, diagnostics: Diagnostics): void {
  for (const [index, outlet] of outlets.entries()) {
    const fault = faultOf(outlet, dimensions);
    if (fault) diagnostics.warn(`fluid.outlets.${index}`, fault);
  }
}

import { formatNumber } from '@hydroflex/common/format';
import { outlineArea, sliceOutline, wholeOutline } from '@hydroflex/geometry/mesh';
import type { Setup } from '../model.ts';

/** A sheet may take up this fraction of the water's volume. With a dry top, the error is at most half of it. */
const MOST_VOLUME = 0.05;

/** Warns of each floating sheet that is so large for its tank that the particles in its thickness matter. */
export function checkThickSheets({ structures, fluidSetup, diagnostics }: Setup, y?: number): void {
  if (!fluidSetup || fluidSetup.options.inlets?.length) return;
  const water = (fluidSetup.plan.volumes ?? []).reduce((sum, { meant }) => sum + meant, 0);
  for (const { key, participant, falls } of structures) {
    const { thickness, massPerArea = 0 } = participant.mesh;
    if (!falls || !thickness || massPerArea >= thickness * fluidSetup.options.density) continue;
    const whole = wholeOutline(participant.mesh);
    const fraction = (thickness * outlineArea(y === undefined ? whole : sliceOutline(whole, y))) / water;
    if (!(fraction > MOST_VOLUME)) continue;
    diagnostics.warn(
      key,
      `has ${formatNumber(100 * fraction, 2)}% of the water's volume, and particles fill the room of a floating ` +
        "sheet's thickness, so the level and the load on the tank may be wrong by as much; use a solid or a body",
    );
  }
}

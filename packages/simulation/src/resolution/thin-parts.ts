import { formatBound, formatNumber } from '@hydroflex/common/format';
import { outlineArea, sliceOutline } from '@hydroflex/geometry/mesh';
import { closedSolidOf } from '@hydroflex/geometry/solid';
import type { WeighedPart } from './weighed-parts.ts';

/**
 * The particles place a surface to a tenth of a spacing or so. The buoyancy is therefore good to about a tenth if the
 * volume over the surface is this many spacings, as it is for a ball of 6 spacings across, or a plate of 2.
 */
const LEAST_VOLUME_OVER_AREA = 1;

/** Returns a warning if a part, or its slice at `y`, is too thin for the particles to give it its buoyancy. */
export function faultOfThickness({ name, surface }: WeighedPart, spacing: number, y?: number): string | undefined {
  const solid = closedSolidOf(surface);
  if (typeof solid === 'string') return undefined;
  const area = outlineArea(y === undefined ? solid.outline : sliceOutline(solid.outline, y));
  const enough = solid.moments(y).volume / area / LEAST_VOLUME_OVER_AREA;
  if (!(enough < spacing * (1 - 1e-6))) return undefined;
  return (
    `"${name}" is too thin for the particles: its volume over its surface is ${formatNumber(enough / spacing, 2)} ` +
    `spacings, so its buoyancy may be wrong by 10% or much more. Use a spacing of ${formatBound(enough)} m or ` +
    'less, or model a plate as a shell'
  );
}

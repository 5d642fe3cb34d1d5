import { formatBound, formatNumber, formatPoint } from '@hydroflex/common/format';
import { dot, length, subtract, type Vec3 } from '@hydroflex/geometry';
import { type Corners, normalOf } from '@hydroflex/geometry/mesh';
import { along, axesOf } from '../overlaps/geometry.ts';
import type { Part } from '../overlaps/part.ts';
import { gapBetween } from '../overlaps/shape.ts';

/** In spacings. Below the first, two faces touch. Below the second, the gap cannot hold a layer of particles. */
const GAP = { touching: 0.02, resolved: 0.99 };
/** Two faces bound a gap if the cosine of their angle is above this, which is 15°. */
const FACING = 0.966;
/** A part is warned of if this fraction of its surface lies at such gaps. A ball on a floor has less. */
const MOST_FRACTION = 0.05;
/** About this many points stand for a part's surface. */
const SAMPLES = 500;
/** The multiples of these two numbers fill the unit square evenly. */
const SCATTER = [0.7548776662, 0.569840291];

function pointOn([a, b, c]: Corners, index: number): Vec3 {
  const [u, v] = SCATTER.map((stride) => (0.5 + stride * index) % 1);
  if (!c) return along(a, subtract(b, a), u);
  const [s, t] = u + v > 1 ? [1 - u, 1 - v] : [u, v];
  return along(along(a, subtract(b, a), s), subtract(c, a), t);
}

/** Returns points that stand for equal areas of a part's surface, each with a normal to either side. */
function patchesOf(part: Part): { point: Vec3; normal: Vec3 }[] {
  const cells = part.shape.cells.map((_, cell) => part.corners(cell, 'start'));
  const areas = cells.map((corners) => length(normalOf(corners)));
  const each = areas.reduce((sum, area) => sum + area, 0) / SAMPLES;
  const patches = [];
  let covered = 0;
  for (const [cell, corners] of cells.entries()) {
    covered += areas[cell];
    while ((patches.length + 0.5) * each < covered) {
      patches.push({ point: pointOn(corners, patches.length), normal: axesOf(corners)[0] });
    }
  }
  return patches;
}

/** Returns a warning if a part starts at a gap from another that is under water and holds no layer of particles. */
export function faultOfGap(
  part: Part,
  other: { readonly name: string; readonly part: Part },
  spacing: number,
  isWet: (point: Vec3) => boolean,
  y?: number,
): string | undefined {
  if (other.part.shape.cells.length === 0 || gapBetween(part.bounds, other.part.bounds) > spacing) return undefined;
  const narrow = patchesOf(part).flatMap(({ point, normal }) => {
    const { distance, cell, point: foot } = other.part.closest(point, 'start');
    if (distance < GAP.touching * spacing || distance > GAP.resolved * spacing || !isWet(point)) return [];
    const across = subtract(foot, point);
    const [otherNormal] = axesOf(other.part.corners(cell, 'start'));
    const isFacing = [normal, otherNormal].every((it) => Math.abs(dot(it, across)) > FACING * distance);
    // A face that is sunk into the other part has material beside it, and no gap.
    const middle = along(point, across, 0.5);
    const isOpen = !part.encloses(middle, 'start') && !other.part.encloses(middle, 'start');
    return isFacing && isOpen ? { point, distance } : [];
  });
  if (narrow.length < MOST_FRACTION * SAMPLES) return undefined;
  const { point, distance } = narrow.reduce((best, it) => (it.distance < best.distance ? it : best));
  return (
    `leaves a gap of only ${formatNumber(distance / spacing, 2)} particle spacings to "${other.name}" under water, ` +
    `near ${formatPoint([point[0], y ?? point[1], point[2]])}. The pressure in such a gap is wrong, and so is the force on the part. Widen or close ` +
    `the gap, or use a spacing of ${formatBound(distance)} m or less`
  );
}

// The inside of a surface does not depend on its winding, but the winding can show that its author meant another.
import { wholeOutline } from '../mesh/outline.ts';
import { volumeMoments } from '../mesh/volume.ts';
import type { Surface } from '../surface.ts';
import { add, boxHolds, pointAt, scale, type Vec3 } from '../vector.ts';
import type { Shell } from './shells.ts';
import { solidOf } from './solid.ts';

export interface DoubtfulPart {
  readonly at: Vec3;
  readonly takenAs: 'cavity' | 'material';
}

const keyOf = (corners: ArrayLike<number>, k: number): string => `${corners[k]} ${corners[k + 1]} ${corners[k + 2]}`;

const liesWithin = ({ bounds: { min, max } }: Shell, outer: Shell): boolean =>
  boxHolds(outer.bounds, min) && boxHolds(outer.bounds, max) && outer.contains(scale(add(min, max), 0.5));

/**
 * Returns a part within another whose winding contradicts how it is taken. CAD programs wind a cavity against the part
 * around it, and material alike.
 */
export function doubtfulPartOf(surface: Surface): DoubtfulPart | undefined {
  const { parts } = solidOf(surface);
  if (parts.length === 1 && parts[0].cavities.length === 0) return undefined;
  const { triangles } = surface;
  const given = new Set(Array.from({ length: triangles.length / 3 }, (_, k) => keyOf(triangles, 3 * k)));
  // A sheet keeps the corners of a triangle as they are given, unless it had to flip it. A mixed winding gives 0.
  const senseOf = ({ sheet, surface: own }: Shell): number =>
    sheet?.corners.every((_, k) => k % 3 > 0 || given.has(keyOf(sheet.corners, k)))
      ? Math.sign(volumeMoments(wholeOutline(own)).volume)
      : 0;
  const senses = parts.map(({ shell }) => senseOf(shell));
  for (const [k, { shell, cavities }] of parts.entries()) {
    const cavity = cavities.find((inner) => senseOf(inner) * senses[k] > 0);
    if (cavity) return { at: pointAt(cavity.surface.positions, 0), takenAs: 'cavity' };
    const flush = parts.find((inner, other) => senses[other] * senses[k] < 0 && liesWithin(inner.shell, shell));
    if (flush) return { at: pointAt(flush.shell.surface.positions, 0), takenAs: 'material' };
  }
  return undefined;
}

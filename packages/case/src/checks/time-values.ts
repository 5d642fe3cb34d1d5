// Likely mistakes in a value that changes in time.
import type { Dimension } from '@hydroflex/common/dimensions';
import { formatNumber } from '@hydroflex/common/format';
import type { TimeFunction } from '../expression.ts';

/** An oscillation of more than a right angle is suspect. A steady rotation may reach any angle. */
const MOST_SWING = 1.05 * (Math.PI / 2);
/** A short run may end before the first swing does, so an angle is followed for this many seconds at least. */
const SWING_SECONDS = 30;
const SAMPLES = 1009;

const peakOf = (angles: readonly number[]): number =>
  angles.reduce((most, angle) => Math.max(most, Math.abs(angle)), 0);
const reaches = (peak: number): string =>
  `reaches ${formatNumber(peak, 3)} rad, or ${formatNumber((peak * 180) / Math.PI, 3)} degrees`;

/** A warning if a table's angles, which have no unit, are likely to be degrees. */
export function doubtsOfAngles(angles: readonly number[], file: string): string[] {
  const peak = peakOf(angles);
  return peak > MOST_SWING ? [`${file} ${reaches(peak)}; give the unit in its heading, as [deg] or [rad]`] : [];
}

/**
 * Measures the swing of an angle that oscillates or settles. A steady rotation is unbounded, and may well be in
 * radians.
 */
function swingOf(angle: TimeFunction, end: number): number {
  const span = Math.max(end, SWING_SECONDS);
  const [early, late] = [0, span].map((from) =>
    peakOf(Array.from({ length: SAMPLES }, (_, k) => angle(from + (k * span) / SAMPLES))),
  );
  return late < 1.5 * early ? early : 0;
}

export function doubtsOfExpression(text: string, value: TimeFunction, end: number, dimension?: Dimension): string[] {
  const doubts: string[] = [];
  const [call, degrees] = /\b(?:sin|cos|tan)\(\s*(\d{2,3})\s*\)/.exec(text) ?? [];
  if (call) doubts.push(`takes ${call} in radians; for degrees write "${degrees} deg"`);
  if (dimension === 'force' && /^[-+]?[\d.]+ t$/.test(text.trim()))
    doubts.push(`"${text}" is a number times the time; for a weight in tonnes write tf, and for a ramp write "* t"`);
  // A factor of pi outside all brackets shows that radians are meant.
  const hasUnit = /deg|°|rad|rev|rpm/.test(text) || /\bpi\b/.test(text.replace(/\w\(.*\)/, ''));
  const swing = dimension === 'angle' && !hasUnit ? swingOf(value, end) : 0;
  if (swing > MOST_SWING) doubts.push(`${reaches(swing)}; give its unit, as in "4 deg * sin(t)" or "4 rad * sin(t)"`);
  return doubts;
}

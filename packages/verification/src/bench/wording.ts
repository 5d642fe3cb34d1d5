import { formatNumber } from '@hydroflex/common/format';
import type { Timing } from './part.ts';

export const percent = (fraction: number): string => `${formatNumber(100 * fraction, 3)}%`;

export const times = (ratio: number): string => `${ratio.toFixed(2)} ×`;

export const seconds = (time: number): string => `${formatNumber(time, 3)} s`;

export const rateOf = ({ rate, baseline }: Pick<Timing, 'rate' | 'baseline'>): string =>
  `${formatNumber(rate / 1e6, 3)} million particle steps a second, ${times(rate / baseline)} the baseline`;

/** Divides the time of the whole process into phases. The remainder is mostly the start-up. */
export function phasesOf({ phaseSeconds, wholeSeconds }: Timing): string {
  const claimed = Object.values(phaseSeconds).reduce((sum, time) => sum + time, 0);
  const phases = [...Object.entries(phaseSeconds), ['start and the rest', wholeSeconds - claimed] as const];
  return phases.map(([phase, time]) => `${phase} ${time.toFixed(2)} s`).join(', ');
}

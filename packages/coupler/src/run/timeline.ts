import type { TimeWindow } from '../contracts.ts';

/** Times that differ by less than this fraction of a window are the same time. */
const ROUNDING = 1e-6;

/** Returns the longest step, up to `limit`, of which a whole number fills `interval`. */
export const fitStep = (limit: number, interval: number): number =>
  interval / Math.max(1, Math.ceil(interval / limit - ROUNDING));

/** A timeline divides a run into windows. They are counted, never summed, so rounding does not build up. */
export interface Timeline {
  readonly wholeWindows: number;
  /** This shorter window reaches an end which lies between two whole ones. */
  readonly remainder?: TimeWindow;
  window(index: number): TimeWindow;
  /** Returns the time after `windows` whole windows. */
  timeAfter(windows: number): number;
  /** Tells whether no other window ends nearer to some multiple of `interval`. An interval of 0 is never due. */
  isDue(windows: number, interval: number): boolean;
}

export function timeline(duration: number, end: number): Timeline {
  const wholeWindows = Math.floor(end / duration + ROUNDING);
  const left = end - wholeWindows * duration;
  const multiplesBefore = (windows: number, interval: number): number => Math.floor((windows * duration) / interval);
  return {
    wholeWindows,
    remainder: left > ROUNDING * duration ? { start: wholeWindows * duration, duration: left } : undefined,
    window: (index) => ({ start: index * duration, duration }),
    // 15 digits drop the product's rounding: 0.3, not 0.30000000000000004.
    timeAfter: (windows) => Number((windows * duration).toPrecision(15)),
    isDue: (windows, interval) =>
      interval > 0 &&
      multiplesBefore(windows + 0.5 + ROUNDING, interval) > multiplesBefore(windows - 0.5 + ROUNDING, interval),
  };
}

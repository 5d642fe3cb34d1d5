/** Wall-clock milliseconds over which the pace is averaged: the cost of a window changes as the flow develops. */
const MEMORY = 10_000;

/** Estimates the time left from the recent pace, output included. */
export function paceEstimator(): (now: number, fraction: number) => number | undefined {
  let last: { now: number; fraction: number } | undefined;
  let [elapsed, gained] = [0, 0];
  return (now, fraction) => {
    if (last) {
      const fade = Math.exp((last.now - now) / MEMORY);
      elapsed = elapsed * fade + (now - last.now);
      gained = gained * fade + (fraction - last.fraction);
    }
    last = { now, fraction };
    return gained > 0 ? ((1 - fraction) * elapsed) / gained / 1000 : undefined;
  };
}

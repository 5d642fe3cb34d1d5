/** The pace is averaged over this many wall-clock milliseconds, because a window's cost changes with the flow. */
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

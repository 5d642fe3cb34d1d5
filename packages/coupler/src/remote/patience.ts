/** Once a run is told to stop, a solver has this many seconds for each answer, so that a sound one gives a checkpoint. */
export const STOP_GRACE = 3;

/** The first notice of a slow answer comes after this many seconds. */
const FIRST_NOTICE = 10;

/** Whether a notice is due at this tick of a wait. Each comes after twice the wait of the one before. */
export function isNoticeDue(ticks: number, tickSeconds: number): boolean {
  return (
    Number.isInteger(Math.log2(ticks / Math.ceil(FIRST_NOTICE / tickSeconds))) && ticks * tickSeconds >= FIRST_NOTICE
  );
}

import { formatCount, formatDuration } from '../output/format.ts';
import type { ProgressDisplay } from '../output/progress.ts';
import type { RunObserver } from '../run/run-case.ts';

/** Tells of a validation's run in one line, when it has ended. */
export const narrator = (run: string, tell: (line: string) => void, display?: ProgressDisplay): RunObserver => ({
  start(_, { progress$ }): void {
    if (display) progress$.subscribe({ next: display.update, complete: display.clear });
  },
  finish(_, __, { particles, wallSeconds }): void {
    display?.clear();
    tell(
      `  ran ${run}${particles > 0 ? ` (${formatCount(particles, 'particle')})` : ''} in ${formatDuration(wallSeconds)}`,
    );
  },
});

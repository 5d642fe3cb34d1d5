import { formatCount, formatDuration } from '@hydroflex/common/format';
import type { Progress } from '@hydroflex/coupler';
import type { RunObserver } from '@hydroflex/hydroflex/folder-run';

interface ProgressDisplay {
  update(progress: Progress): void;
  clear(): void;
}

/** Tells of a validation's run in one line, when it has ended. */
export const logger = (run: string, tell: (line: string) => void, display?: ProgressDisplay): RunObserver => ({
  start({ outputs }): void {
    if (display) outputs.progress$.subscribe({ next: display.update, complete: display.clear });
  },
  finish(_, { particles, wallSeconds }): void {
    display?.clear();
    tell(
      `  ran ${run}${particles > 0 ? ` (${formatCount(particles, 'particle')})` : ''} in ${formatDuration(wallSeconds)}`,
    );
  },
});

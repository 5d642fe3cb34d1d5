import { formatDuration, formatNumber } from '@hydroflex/common/format';
import type { Progress } from '@hydroflex/coupler';

/** Where there is no terminal, a line is written at every tenth of the run, and at least this often (ms). */
const LINE_INTERVAL = 30_000;

export interface ProgressDisplay {
  update(progress: Progress): void;
  /** Leaves the cursor on a clean line. */
  clear(): void;
}

/** A bar on a terminal, and plain lines elsewhere. `isTime` is false where progress is a load factor. */
export function showProgress(stream: NodeJS.WriteStream, isTime: boolean): ProgressDisplay {
  let last = { tenths: 0, at: performance.now() };
  const describe = ({ time, fraction, secondsLeft }: Progress): string =>
    [
      `${Math.floor(100 * fraction + 1e-9)}%`.padStart(4),
      ...(isTime ? [`t = ${formatNumber(time)} s`.padEnd(13)] : []),
      ...(secondsLeft === undefined || fraction >= 1 ? [] : [`${formatDuration(secondsLeft)} left`]),
    ].join('  ');
  return {
    update(progress): void {
      if (stream.isTTY) {
        const columns = stream.columns || 80;
        const width = Math.max(5, Math.min(40, columns - 44));
        const bar = '█'.repeat(Math.round(width * Math.min(1, Math.max(0, progress.fraction)))).padEnd(width, '░');
        stream.write(`\r${`  ${bar} ${describe(progress)}`.slice(0, columns - 1)}\x1b[K`);
        return;
      }
      const now = { tenths: Math.floor(10 * progress.fraction), at: performance.now() };
      if (now.tenths <= last.tenths && now.at - last.at < LINE_INTERVAL) return;
      stream.write(`  ${describe(progress).trimEnd()}\n`);
      last = now;
    },
    clear(): void {
      if (stream.isTTY) stream.write('\r\x1b[K');
    },
  };
}

import { InputError } from '@hydroflex/common/errors';
import type { Grid } from '@hydroflex/results/grid';
import { readRun } from '@hydroflex/results/stored-run';
import type { Summary } from '@hydroflex/results/summary';

/** What a run's folder holds. */
export interface Results {
  /** Its `status` tells whether the run completed, stopped, failed or is still going. */
  readonly summary: Summary;
  /** The columns of probes.csv by their headings, such as `probes.time` and `probes['tip.x']`, in SI units. */
  readonly probes: { readonly time: number[]; readonly [column: string]: number[] };
  /**
   * Reads one frame of the `fluid`, or of the structure, body or wall of this name. `summary.frameTimes` has the times,
   * and a negative index counts from the end.
   */
  frame(part: string, index: number): Grid;
}

/** Reads a run's folder. Rejects with an `InputError` if it holds no run, or a damaged one. */
export async function readResults(folder: string): Promise<Results> {
  const run = readRun(folder);
  const { summary } = run;
  const columns = summary.columns.map(({ name }) => [name, run.column(name)]);
  return {
    summary,
    probes: { time: run.time, ...Object.fromEntries(columns) },
    frame(part, index): Grid {
      const count = summary.frameTimes.length;
      if (Number.isInteger(index) && index >= -count && index < count) return run.frame(part, (index + count) % count);
      throw new InputError(`${folder} has no frame ${index}; summary.frameTimes lists its ${count} frames`);
    },
  };
}

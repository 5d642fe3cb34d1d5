// A fluid's borders with itself, where it is periodic, or with other processes. Beyond them lie ghosts: copies of
// particles that are stepped elsewhere, which the kernels read as neighbours and never move.
import type { Setting } from '../../kernels/layout.ts';

export interface Exchange {
  /** Hands on the particles that have crossed a border, drops the old ghosts, and appends new ones. */
  beforeSort(): void;
  /** Finds each ghost's source again, after a sort or a restore. Returns how many ghosts there are. */
  afterSort(): number;
  /** Gives each ghost its source's record and extras, after a step. */
  refresh(): void;
  /** The same for an array of one real per particle. */
  refreshReals(array: Setting): void;
  /** Replaces each value by its sum over all processes. */
  sum(values: Float64Array): void;
  /** Likewise, by the largest. */
  max(values: Float64Array): void;
}

/** One process, with no border. */
export const ALONE: Exchange = {
  beforeSort() {},
  afterSort: () => 0,
  refresh() {},
  refreshReals() {},
  sum() {},
  max() {},
};

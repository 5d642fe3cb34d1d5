// A fluid's borders with itself, where it is periodic, or with other processes. Beyond them lie ghosts: copies of
// particles that are stepped elsewhere, which the kernels read as neighbours and never move.

import type { Setting } from '../../kernels/layout.ts';
import type { Ranks } from '../distribution/ranks.ts';

export interface Exchange extends Pick<Ranks, 'rank' | 'size' | 'sum' | 'max' | 'gather'> {
  /**
   * Hands on the particles that have crossed a border, drops the old ghosts, and appends new ones. Those from
   * `firstAdmitted` on have just come through an inlet, and every process has them.
   */
  beforeSort(firstAdmitted: number): void;
  /** Finds each ghost's source again, after a sort or a restore. Returns how many ghosts there are. */
  afterSort(restored?: object): number;
  /** What `afterSort` needs after a restore, as plain data that never changes. */
  links(): object | undefined;
  /** Has the next sort distribute the particles anew. */
  forgetBalance(): void;
  /** Gives each ghost its source's record and extras, after a step. */
  refresh(): void;
  /** The same for an array of `width` reals per particle, by default one. */
  refreshReals(array: Setting, width?: number): void;
  /** The same for an array outside the kernels' memory. Only several processes need it. */
  refreshLabels(labels: Uint32Array): void;
  /** Whether a probe counts this particle here. Each particle, and each periodic image, counts in one process. */
  answersFor(particle: number): boolean;
  /** If `action` throws a `FluidRunError` in one process, this throws it in all. */
  together(action: () => void): void;
}

/** One process, with no border. */
export const ALONE: Exchange = {
  rank: 0,
  size: 1,
  sum() {},
  max() {},
  gather: (value) => [value],
  beforeSort() {},
  afterSort: () => 0,
  links: () => undefined,
  forgetBalance() {},
  refresh() {},
  refreshReals() {},
  refreshLabels() {},
  answersFor: () => true,
  together: (action) => action(),
};

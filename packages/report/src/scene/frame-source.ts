import type { Box } from '@hydroflex/geometry';
import type { Grid, Part } from '@hydroflex/results/grid';
import type { RunPage } from '@hydroflex/viewer';

/** The frames that a scene is made from: those of a run's folder, or the one of a preview. */
export interface FrameSource {
  readonly kind: RunPage['kind'];
  readonly dimensions: 2 | 3;
  /** This is the particle spacing, or 0 without a fluid. */
  readonly spacing: number;
  readonly domain?: Box;
  readonly parts: readonly Part[];
  /** The names of the walls that are obstacles. */
  readonly solids: readonly string[];
  readonly times: readonly number[];
  grid(part: Part, index: number): Grid;
}

/** At most `most` of the indices below `count`, at equal steps, with the first and the last. */
export function evenly(count: number, most: number): number[] {
  if (most < 2) return [count - 1];
  const stride = Math.max(1, Math.ceil((count - 1) / (most - 1)));
  return Array.from({ length: Math.ceil((count - 1) / stride) + 1 }, (_, k) => Math.min(count - 1, k * stride));
}

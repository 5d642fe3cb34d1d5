// Counts what exceeds the fixed buffers of the wall model, over all threads and ranks.

import { Overflow, Shared } from '../../kernels/layout.ts';
import type { WallOverflows } from '../types.ts';
import type { Exchange } from './exchange.ts';
import type { Machine } from './machine.ts';
import type { Progress } from './progress.ts';

const NONE: WallOverflows = { images: 0, mirrors: 0, featureEdges: 0, facets: 0 };

const countsOf = ({ doubles }: Machine): Float64Array =>
  doubles.subarray(Shared.Overflows / 8, Shared.Overflows / 8 + Overflow.Kinds);

/** Forgets what the kernels have counted since the last `takeOverflows`. */
export function clearOverflows(machine: Machine): void {
  countsOf(machine).fill(0);
}

/** Adds the counts of all ranks to `progress`, and clears them. Every rank must call it. */
export function takeOverflows(machine: Machine, exchange: Exchange, progress: Progress): void {
  const counts = countsOf(machine);
  exchange.sum(counts);
  if (!counts.some((count) => count > 0)) return;
  const { images, mirrors, featureEdges, facets } = progress.wallOverflows ?? NONE;
  progress.wallOverflows = {
    images: images + counts[Overflow.Images],
    mirrors: mirrors + counts[Overflow.Mirrors],
    featureEdges: featureEdges + counts[Overflow.FeatureEdges],
    facets: facets + counts[Overflow.Facets],
  };
  counts.fill(0);
}

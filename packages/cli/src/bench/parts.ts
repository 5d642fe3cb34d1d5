import { ranks } from '../cluster/bench.ts';
import { served } from '../coupling/bench.ts';
import { shell } from '../structures/bench.ts';
import { main, rate, schemes, sizes, tank, threads, triangles, whole } from './fluid.ts';
import type { BenchPart } from './part.ts';
import { startUp } from './start-up.ts';

/** Every part of `hydroflex bench`, in the order in which they run. */
export const PARTS: readonly BenchPart[] = [
  startUp,
  rate,
  threads,
  main,
  whole,
  sizes,
  triangles,
  tank,
  schemes,
  served,
  shell,
  ranks,
];

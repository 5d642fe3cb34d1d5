import { main, rate, schemes, sizes, tank, threads, triangles, whole } from './fluid.ts';
import type { BenchPart } from './part.ts';
import { ranks } from './ranks.ts';
import { served } from './served.ts';
import { shell } from './shell.ts';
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

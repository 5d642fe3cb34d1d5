import { ranks } from '../cluster/bench.ts';
import { benchServedStructure } from '../coupling/bench.ts';
import { shell } from '../structures/bench.ts';
import { main, rate, schemes, sizes, tank, threads, triangles, whole } from './fluid.ts';
import type { BenchPart } from './part.ts';
import { startUp } from './start-up.ts';
import { seconds, times } from './wording.ts';

const served: BenchPart = {
  name: 'served',
  title: 'the first 0.4 s of dam-break-plate, with the plate behind serve-structure',
  async measure(bench) {
    const found = await benchServedStructure({ ...bench, set: [`time.end=${0.4 * bench.length}`] });
    return [
      ['in this process', seconds(found.inProcessSeconds)],
      ['served', `${seconds(found.servedSeconds)}, ${times(found.ratio)} the time`],
      ['probes.csv', found.identical ? 'identical' : 'DIFFERS'],
    ];
  },
};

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

// When and how the particles are sorted and their lists are built.

import { writeVectors } from '@hydroflex/geometry/body';
import { UNLISTED_FRACTION, VERLET_SKIN, YOUNG_LIST_TIME } from '../../kernels/constants.ts';
import { Job, Setting } from '../../kernels/layout.ts';
import { periodsOf } from '../borders/periods.ts';
import type { Setup } from '../setup/plan.ts';
import { radiusOf } from '../setup/radius.ts';
import { runJob } from './faults.ts';
import type { Machine } from './machine.ts';
import type { ListAge } from './progress.ts';
import type { Units } from './units.ts';

/**
 * Lists are exact until two particles could have closed in by the Verlet skin. But one fast drop would then rebuild
 * them at every step, though neighbours move together and the weight fades long before the radius. So young lists also
 * last while no unlisted pair can be within `UNLISTED_FRACTION` of the radius. Lists are mutual, so momentum is kept.
 */
export function areStale({ elapsed, travel, wallTravel }: ListAge, radius: number): boolean {
  const closing = travel + Math.max(travel, wallTravel);
  return closing > VERLET_SKIN + (elapsed < YOUNG_LIST_TIME ? (1 - UNLISTED_FRACTION) * radius : 0);
}

/** Returns room for lists that are three times as long as usual. */
export const listBytes = (particles: number): number => 720 * particles + 2 ** 20;

export interface Neighbours {
  /** The table of rows, which a snapshot needs. */
  readonly rowStarts: Uint32Array;
  /** Sorts the particles, and drops those outside the domain. */
  sort(time: number): void;
  /** Builds lists and contacts from the positions at the last sort, and from the walls as they stand. */
  list(time: number): void;
}

/** Powers of two that cover the water's cross-section twice over. Beyond them, the table wraps around. */
export function rowsOf({ seed, dimensions, options }: Setup): [alongY: number, alongZ: number] {
  const cell = seed.spacing * (radiusOf(options) + VERLET_SKIN);
  const most = Math.max(4, Math.sqrt(seed.count));
  const rows = (axis: number): number => {
    const wanted = (2 * (seed.bounds.max[axis] - seed.bounds.min[axis])) / cell;
    return 2 ** Math.ceil(Math.log2(Math.min(Math.max(16, wanted), Math.max(16, most))));
  };
  return dimensions === 2 ? [1, 4 * rows(2)] : [rows(1), rows(2)];
}

/** This must allocate last, because the lists take all the memory that is left. */
export function createNeighbours(machine: Machine, setup: Setup, units: Units): Neighbours {
  const [alongY, alongZ] = rowsOf(setup);
  const rowStarts = machine.allocate(4 * (alongY * alongZ + 1));
  machine.setWord(Setting.RowsAlongY, alongY);
  machine.setWord(Setting.RowsAlongZ, alongZ);
  machine.setWord(Setting.RowStarts, rowStarts);
  machine.setWord(Setting.RowCursors, machine.allocate(4 * alongY * alongZ));
  const { min, max } = setup.plan.domain;
  writeVectors(machine, Setting.DomainMin, units.inward(min));
  writeVectors(machine, Setting.DomainMax, units.inward(max));
  for (const { axis } of periodsOf(setup.options)) {
    machine.reals[Setting.DomainMin / 4 + axis] = -Infinity;
    machine.reals[Setting.DomainMax / 4 + axis] = Infinity;
  }
  const lists = machine.allocateRest();
  machine.setWord(Setting.ListsEnd, lists.end);
  machine.kernels.buildPackTable();

  return {
    rowStarts: machine.words.subarray(rowStarts / 4, rowStarts / 4 + alongY * alongZ + 1),
    sort(time) {
      runJob(machine, units, Job.CountRows, time);
      const count = machine.kernels.startRows();
      runJob(machine, units, Job.FillRows, time);
      runJob(machine, units, Job.SortRows, time);
      machine.setWord(Setting.Count, count);
      machine.swap(Setting.Records, Setting.NextRecords);
      machine.swap(Setting.Remainders, Setting.SpareRemainders);
      machine.swap(Setting.Extras, Setting.NextExtras);
    },
    list(time) {
      machine.kernels.placeDummy();
      machine.kernels.clearLists(lists.start);
      runJob(machine, units, Job.BuildLists, time);
    },
  };
}

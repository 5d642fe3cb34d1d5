// The exchange of a fluid that ranks share. Particles change hands at each sort, and ghosts are refreshed at each step.

import { Setting } from '../../kernels/layout.ts';
import { Extra } from '../../kernels/terms/layout.ts';
import { wrap } from '../borders/periodic.ts';
import type { Period } from '../borders/periods.ts';
import { FluidRunError } from '../errors.ts';
import type { Exchange } from '../solver/exchange.ts';
import type { Machine } from '../solver/machine.ts';
import { isGhost, RECORD, recordsOf } from '../solver/particles.ts';
import { formHalo, ghostUpdateOf, type Halo, sortedHalo } from './halo.ts';
import { batchOf, deliver, drop, pack } from './migration.ts';
import { balancedPartition, ownerOf, type Partition } from './partition.ts';
import type { Ranks } from './ranks.ts';

interface Links {
  readonly partition: Partition;
  /** The fullest rank's particles over the mean, just after space was last cut; 0 if it never was. */
  readonly imbalance: number;
  readonly halo: Halo;
}

/** Space is cut anew when the imbalance has grown by this factor. */
const TOLERANCE = 1.03;

function imbalanceOf(machine: Machine, ranks: Ranks): number {
  const loads = new Float64Array(ranks.size);
  loads[ranks.rank] = machine.word(Setting.Count);
  ranks.sum(loads);
  return (ranks.size * Math.max(1, ...loads)) / loads.reduce((sum, load) => sum + load, 1);
}

/** Drops the ghosts, all that has left the domain, and what has entered into other ranks' boxes. */
function dropForeignParticles(machine: Machine, rank: number, partition: Partition, firstAdmitted: number): void {
  const records = recordsOf(machine);
  const [x0, y0, z0] = machine.reals.subarray(Setting.DomainMin / 4);
  const [x1, y1, z1] = machine.reals.subarray(Setting.DomainMax / 4);
  const foreign: number[] = [];
  for (let particle = 0, at = 0; at < records.length; particle++, at += RECORD) {
    const x = records[at];
    const y = records[at + 1];
    const z = records[at + 2];
    const isInside = x >= x0 && x <= x1 && y >= y0 && y <= y1 && z >= z0 && z <= z1;
    const isOwn = particle < firstAdmitted ? !isGhost(machine, particle) : ownerOf(partition, records, at) === rank;
    if (!(isInside && isOwn)) foreign.push(particle);
  }
  drop(machine, foreign);
}

function migrate(machine: Machine, ranks: Ranks, partition: Partition): void {
  const records = recordsOf(machine);
  const byRank = Array.from({ length: ranks.size }, (): number[] => []);
  for (let at = 0; at < records.length; at += RECORD) {
    const owner = ownerOf(partition, records, at);
    if (owner !== ranks.rank) byRank[owner].push(at / RECORD);
  }
  const leaving = batchOf(byRank);
  pack(machine, leaving);
  drop(machine, leaving.particles.sort());
  deliver(machine, ranks, leaving);
}

/** `periods` are in the kernels' units. */
export function sharedExchange(machine: Machine, ranks: Ranks, periods: readonly Period[]): Exchange {
  const { rank, size } = ranks;
  const updateGhosts = ghostUpdateOf(ranks);
  const nobody = batchOf([]);
  const failed = new Float64Array(1);
  let links: Links = {
    partition: { axes: new Uint8Array(size), cuts: new Float64Array(size) },
    imbalance: 0,
    halo: { sources: nobody, shifts: new Float32Array(0), ghosts: nobody },
  };
  const spread = (array: Setting, width: number): void =>
    updateGhosts(links.halo, machine.words, machine.word(array) / 4, width, array === Setting.Records);

  return {
    rank,
    size,
    sum: (values) => ranks.sum(values),
    max: (values) => ranks.max(values),
    gather: (value) => ranks.gather(value),
    beforeSort(firstAdmitted) {
      let { partition, imbalance } = links;
      for (const period of periods) {
        for (let particle = machine.word(Setting.Count) - 1; particle >= 0; particle--) wrap(machine, particle, period);
      }
      dropForeignParticles(machine, rank, partition, firstAdmitted);
      const recuts = imbalanceOf(machine, ranks) > TOLERANCE * imbalance;
      if (recuts) partition = balancedPartition(ranks, recordsOf(machine));
      migrate(machine, ranks, partition);
      if (recuts) imbalance = imbalanceOf(machine, ranks);
      links = { partition, imbalance, halo: formHalo(machine, ranks, partition, periods) };
    },
    afterSort(restored) {
      links = (restored as Links | undefined) ?? { ...links, halo: sortedHalo(machine, links.halo) };
      return links.halo.ghosts.particles.length;
    },
    links: () => links,
    forgetBalance() {
      links = { ...links, imbalance: 0 };
    },
    refresh() {
      spread(Setting.Records, RECORD);
      if (machine.word(Setting.Extras) !== 0) spread(Setting.Extras, Extra.Size / 4);
    },
    refreshReals: (array, width = 1) => spread(array, width),
    refreshLabels: (labels) => updateGhosts(links.halo, labels, 0, 1),
    answersFor(particle) {
      if (!isGhost(machine, particle)) return true;
      // Of the ghosts, only a periodic image can lie in this rank's own box.
      const axes = [Setting.ListedX, Setting.ListedY, Setting.ListedZ];
      const listed = Float32Array.from(axes, (array) => machine.reals[machine.word(array) / 4 + particle]);
      return ownerOf(links.partition, listed, 0) === rank;
    },
    together(action) {
      let fault: string | undefined;
      try {
        action();
      } catch (error) {
        if (!(error instanceof FluidRunError)) throw error;
        fault = error.message;
      }
      failed[0] = fault === undefined ? 0 : 1;
      ranks.max(failed);
      if (failed[0] > 0) throw new FluidRunError(ranks.gather(fault).find((message) => message !== undefined));
    },
  };
}

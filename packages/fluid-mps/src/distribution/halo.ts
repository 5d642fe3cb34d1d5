// The ghosts of a rank: copies of all particles within a list radius of its box, and of their periodic images.

import { GHOST, Setting } from '../../kernels/layout.ts';
import { Extra } from '../../kernels/terms/layout.ts';
import type { Period } from '../borders/periods.ts';
import type { Machine } from '../solver/machine.ts';
import { ID, RECORD, REMAINDER, recordsOf } from '../solver/particles.ts';
import { type Batch, batchOf, deliver, messagesOf, pack, pick } from './migration.ts';
import { forRanksNear, type Partition } from './partition.ts';
import type { Ranks } from './ranks.ts';

/** A halo is valid from one sort to the next. */
export interface Halo {
  /** This rank's particles of which others have ghosts. */
  readonly sources: Batch;
  /** With periods: x, y, z from each source to its ghost. */
  readonly shifts: Float32Array;
  readonly ghosts: Batch;
}

/** The halo is wider by this many spacings, which covers the rounding of the kernels' distances. */
const MARGIN = 0.01;

function shiftRecords(records: Float32Array, shifts: Float32Array): void {
  for (let k = 0; k < shifts.length; k++) records[RECORD * Math.floor(k / 3) + (k % 3)] += shifts[k];
}

/** Appends the ghosts. The halo's indices are those before the sort. */
export function formHalo(machine: Machine, ranks: Ranks, partition: Partition, periods: readonly Period[]): Halo {
  const [records, held] = [recordsOf(machine), machine.word(Setting.Count)];
  const radius = machine.real(Setting.ListRadius);
  const [sources, shifts] = [0, 1].map(() => Array.from({ length: ranks.size }, (): number[] => []));
  const [shift, image] = [[0, 0, 0], new Float32Array(3)];
  let particle = 0;
  const link = (rank: number): void => {
    sources[rank].push(particle);
    if (periods.length > 0) shifts[rank].push(...shift);
  };
  const linkOthers = (rank: number): void => {
    if (rank !== ranks.rank) link(rank);
  };
  const linkImages = (first: number): void => {
    for (let k = first; k < periods.length; k++) {
      const { axis, min, max } = periods[k];
      const place = records[RECORD * particle + axis];
      for (let side = -1; side <= 1; side += 2) {
        if (!(side > 0 ? place < min + radius : place > max - radius)) continue;
        shift[axis] = side * (max - min);
        for (let part = 0; part < 3; part++) image[part] = records[RECORD * particle + part] + shift[part];
        forRanksNear(partition, image, 0, radius + MARGIN, link);
        linkImages(k + 1);
        shift[axis] = 0;
      }
    }
  };
  for (; particle < held; particle++) {
    forRanksNear(partition, records, RECORD * particle, radius + MARGIN, linkOthers);
    linkImages(0);
  }

  const halo = { sources: batchOf(sources), shifts: Float32Array.from(shifts.flat()) };
  pack(machine, halo.sources);
  shiftRecords(machine.reals.subarray(machine.word(Setting.NextRecords) / 4), halo.shifts);
  const counts = deliver(machine, ranks, halo.sources);
  const particles = new Int32Array(machine.word(Setting.Count) - held).map((_, k) => held + k);
  for (const ghost of particles) machine.words[machine.word(Setting.Remainders) / 4 + REMAINDER * ghost + ID] |= GHOST;
  return { ...halo, ghosts: { particles, counts } };
}

/** The same halo after a sort, whose keys still hold each particle's index before it. */
export function sortedHalo(machine: Machine, { sources, shifts, ghosts }: Halo): Halo {
  const { words } = machine;
  const [keys, places] = [machine.word(Setting.SortKeys) / 4, machine.word(Setting.SpareRemainders) / 4];
  for (let particle = 0, count = machine.word(Setting.Count); particle < count; particle++) {
    words[places + words[keys + 2 * particle]] = particle;
  }
  const sorted = ({ particles, counts }: Batch): Batch => ({
    particles: particles.map((old) => words[places + old]),
    counts,
  });
  return { sources: sorted(sources), shifts, ghosts: sorted(ghosts) };
}

/** Gives the ghosts their sources' entries, of `width` words, in an array of all particles. */
export type GhostUpdate = (halo: Halo, array: Uint32Array, start: number, width: number, isRecord?: boolean) => void;

export function ghostUpdateOf(ranks: Ranks): GhostUpdate {
  let [outgoing, incoming] = [new Uint32Array(0), new Uint32Array(0)];
  const widest = Math.max(RECORD, Extra.Size / 4);
  const fitting = (buffer: typeof outgoing, { particles }: Batch): typeof outgoing =>
    buffer.length >= widest * particles.length ? buffer : new Uint32Array(2 * widest * particles.length);
  return ({ sources, shifts, ghosts }, array, start, width, isRecord) => {
    outgoing = fitting(outgoing, sources);
    incoming = fitting(incoming, ghosts);
    pick(array, start, width, sources.particles, outgoing);
    if (isRecord && shifts.length > 0) shiftRecords(new Float32Array(outgoing.buffer), shifts);
    ranks.transfer(messagesOf(outgoing, sources.counts, width), messagesOf(incoming, ghosts.counts, width));
    const [arrived, { particles }] = [incoming, ghosts];
    for (let k = 0, from = 0; k < particles.length; k++) {
      for (let to = start + width * particles[k], end = to + width; to < end; ) array[to++] = arrived[from++];
    }
  };
}

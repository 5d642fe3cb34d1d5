// Moves whole particles between ranks. They leave from the arrays that a sort will fill, and arrive at the end of the
// live ones, so it takes no memory of its own.

import { Setting } from '../../kernels/layout.ts';
import type { Machine } from '../solver/machine.ts';
import { CARRIED } from '../solver/particles.ts';
import type { Message, Ranks } from './ranks.ts';

/** Particles in the order of the ranks that they go to, or came from, and how many there are for each. */
export interface Batch {
  readonly particles: Int32Array;
  readonly counts: Int32Array;
}

export const batchOf = (byRank: readonly number[][]): Batch => ({
  particles: Int32Array.from(byRank.flat()),
  counts: Int32Array.from(byRank, ({ length }) => length),
});

const SPARE = {
  [Setting.Records]: Setting.NextRecords,
  [Setting.Remainders]: Setting.SpareRemainders,
  [Setting.Extras]: Setting.NextExtras,
};

/** Returns where each carried array and its spare start, and a particle's width in them, in 32-bit words. */
export const carriedArrays = (machine: Machine): { live: number; spare: number; width: number }[] =>
  CARRIED.filter(([array]) => machine.word(array) !== 0).map(([array, size]) => ({
    live: machine.word(array) / 4,
    spare: machine.word(SPARE[array]) / 4,
    width: size / 4,
  }));

/** Cuts `words` into a message for each rank that has a count, of `width` words a particle. */
export function messagesOf(words: Uint32Array, counts: Int32Array, width: number): Message[] {
  const messages: Message[] = [];
  for (let peer = 0, at = 0; peer < counts.length; at += width * counts[peer++]) {
    if (counts[peer] > 0) messages.push({ peer, data: words.subarray(at, at + width * counts[peer]) });
  }
  return messages;
}

/** Copies the entries of `particles`, each `width` words from `start` on, side by side into `target`. */
export function pick(
  words: Uint32Array,
  start: number,
  width: number,
  particles: Int32Array,
  target: Uint32Array,
): void {
  for (let k = 0, to = 0; k < particles.length; k++) {
    for (let from = start + width * particles[k], end = from + width; from < end; ) target[to++] = words[from++];
  }
}

function needRoom(machine: Machine, count: number): void {
  const room = machine.word(Setting.Capacity);
  if (count > room)
    throw new Error(`it needs room for ${count} particles, and has ${room}; change the number of ranks`);
}

export function pack(machine: Machine, { particles }: Batch): void {
  const { words } = machine;
  needRoom(machine, particles.length);
  for (const { live, spare, width } of carriedArrays(machine))
    pick(words, live, width, particles, words.subarray(spare));
}

/** Sends what was packed, and appends what arrives. Returns how many came from each rank. */
export function deliver(machine: Machine, ranks: Ranks, { counts }: Batch): Int32Array {
  const [arrays, held] = [carriedArrays(machine), machine.word(Setting.Count)];
  const arriving = ranks.tradeCounts(counts);
  const count = arriving.reduce((sum, more) => sum + more, held);
  needRoom(machine, count);
  ranks.transfer(
    arrays.flatMap(({ spare, width }) => messagesOf(machine.words.subarray(spare), counts, width)),
    arrays.flatMap(({ live, width }) => messagesOf(machine.words.subarray(live + width * held), arriving, width)),
  );
  machine.setWord(Setting.Count, count);
  return arriving;
}

/** Removes particles, given in rising order, by moving the last ones into their places. */
export function drop(machine: Machine, particles: ArrayLike<number>): void {
  const { words } = machine;
  const held = machine.word(Setting.Count);
  for (const { live, width } of carriedArrays(machine)) {
    for (let k = particles.length - 1, last = held - 1; k >= 0; k--, last--) {
      for (let word = 0; word < width; word++)
        words[live + width * particles[k] + word] = words[live + width * last + word];
    }
  }
  machine.setWord(Setting.Count, held - particles.length);
}

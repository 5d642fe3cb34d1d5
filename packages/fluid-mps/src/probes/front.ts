import { Header, Particle, Setting } from '../../kernels/layout.ts';
import { RECORD, recordsOf } from '../solver/particles.ts';
import type { Solver } from '../solver/solver.ts';

/** Particles closer than this many spacings belong to one body of water. */
const LINK = 1.6;
/** A body with a smaller share of the particles is spray. */
const MAIN_SHARE = 0.02;

/** Marks the body of water around a particle, up to `enough` of it, and returns how many it marked. */
function explore({ machine }: Solver, first: number, seen: Uint8Array, enough: number): number {
  const { words } = machine;
  const records = recordsOf(machine);
  const queue = [first];
  seen[first] = 1;
  for (let next = 0; next < queue.length && queue.length < enough; next++) {
    const at = RECORD * queue[next];
    const header = machine.word(Setting.Headers) + queue[next] * Header.Size;
    for (let entry = words[(header + Header.Start) / 4] / 4; entry < words[(header + Header.End) / 4] / 4; entry++) {
      const other = words[entry] / Particle.Size;
      if (other >= seen.length || seen[other]) continue;
      const dx = records[RECORD * other] - records[at];
      const dy = records[RECORD * other + 1] - records[at + 1];
      const dz = records[RECORD * other + 2] - records[at + 2];
      if (dx * dx + dy * dy + dz * dz > LINK ** 2) continue;
      seen[other] = 1;
      queue.push(other);
    }
  }
  return queue.length;
}

/** Tries the particles from the largest x down, until one belongs to a large body. Its front is half a spacing on. */
export function frontOf(solver: Solver): number {
  const records = recordsOf(solver.machine);
  const seen = new Uint8Array(records.length / RECORD);
  const enough = Math.ceil(MAIN_SHARE * seen.length);
  let [front, largest, ceiling] = [0, 0, -Infinity];
  for (let at = 0; at < records.length; at += RECORD) ceiling = Math.max(ceiling, records[at]);
  // Slabs that double in thickness keep the sorting short.
  for (let thickness = 1; largest < enough && seen.includes(0); thickness *= 2) {
    const slab: number[] = [];
    for (let particle = 0; particle < seen.length; particle++) {
      if (records[RECORD * particle] > ceiling - thickness && !seen[particle]) slab.push(particle);
    }
    slab.sort((a, b) => records[RECORD * b] - records[RECORD * a]);
    for (const particle of slab) {
      const size = seen[particle] || largest >= enough ? 0 : explore(solver, particle, seen, enough);
      if (size > largest) [front, largest] = [records[RECORD * particle], size];
    }
  }
  return solver.units.origin[0] + solver.units.length * (front + 0.5);
}

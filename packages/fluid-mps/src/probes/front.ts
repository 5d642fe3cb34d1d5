import { sharedFront } from '../distribution/front.ts';
import { isGhost, RECORD, recordsOf } from '../solver/particles.ts';
import type { Solver } from '../solver/solver.ts';
import { forLinked, MAIN_BODY_FRACTION } from './bodies.ts';

/** Marks the body of water around a particle, up to `enough` of it, and returns how many it marked. */
function explore({ machine }: Solver, first: number, seen: Uint8Array, enough: number): number {
  const records = recordsOf(machine);
  const queue: number[] = [];
  const reach = (particle: number): void => {
    seen[particle] = 1;
    queue.push(particle);
  };
  reach(first);
  for (let next = 0; next < queue.length && queue.length < enough; next++)
    forLinked(machine, records, queue[next], seen, reach);
  return queue.length;
}

/** Tries the particles from the largest x down, until one belongs to a large body. */
function ownFront(solver: Solver): number {
  const records = recordsOf(solver.machine);
  const seen = new Uint8Array(records.length / RECORD);
  const { particles } = solver.progress;
  if (particles < seen.length) for (let k = 0; k < seen.length; k++) seen[k] = Number(isGhost(solver.machine, k));
  const enough = Math.ceil(MAIN_BODY_FRACTION * particles);
  let [front, largest, ceiling] = [0, 0, -Infinity];
  for (let at = 0; at < records.length; at += RECORD) if (records[at] > ceiling) ceiling = records[at];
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
  return front;
}

/** Half a spacing on from the foremost particle of the main body. */
export function frontOf(solver: Solver): number {
  const front = solver.exchange.size > 1 ? sharedFront(solver) : ownFront(solver);
  return solver.units.origin[0] + solver.units.length * (front + 0.5);
}

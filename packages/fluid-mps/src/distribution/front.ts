// The front of a fluid that ranks share: each finds its own bodies of water, and those that meet at a border are
// joined.

import { Setting } from '../../kernels/layout.ts';
import { forLinked, MAIN_BODY_FRACTION } from '../probes/bodies.ts';
import { isGhost, RECORD, recordsOf } from '../solver/particles.ts';
import type { Solver } from '../solver/solver.ts';

interface Body {
  /** Its index on its rank, times the number of ranks, plus the rank; counted from 1. */
  readonly label: number;
  size: number;
  front: number;
  /** Whether it goes on behind the slab that was searched. */
  isCut: boolean;
  /** The labels of the bodies that it meets at a border. */
  meets: number[];
}

/** Of the particles whose x is `least` or more. */
function ownBodies({ machine, exchange }: Solver, least: number): Body[] {
  const records = recordsOf(machine);
  const labels = new Uint32Array(machine.word(Setting.Count));
  const queue = new Int32Array(labels.length);
  const bodies: Body[] = [];
  const ghostsOf: Set<number>[] = [];
  for (let first = 0; first < labels.length; first++) {
    if (records[RECORD * first] < least || labels[first] > 0 || isGhost(machine, first)) continue;
    const label = bodies.length * exchange.size + exchange.rank + 1;
    const body: Body = { label, size: 0, front: -Infinity, isCut: false, meets: [] };
    const ghosts = new Set<number>();
    const reach = (particle: number): void => {
      if (records[RECORD * particle] < least) body.isCut = true;
      else if (isGhost(machine, particle)) ghosts.add(particle);
      else {
        labels[particle] = body.label;
        queue[body.size++] = particle;
        body.front = Math.max(body.front, records[RECORD * particle]);
      }
    };
    reach(first);
    for (let next = 0; next < body.size; next++) forLinked(machine, records, queue[next], labels, reach);
    bodies.push(body);
    ghostsOf.push(ghosts);
  }
  exchange.refreshLabels(labels);
  return bodies.map((body, k) => ({ ...body, meets: [...new Set(Array.from(ghostsOf[k], (ghost) => labels[ghost]))] }));
}

function joined(parts: readonly Body[]): Body[] {
  const left = new Map(parts.map((part) => [part.label, part]));
  const bodies: Body[] = [];
  for (const first of left.values()) {
    const body = { ...first, size: 0 };
    for (const labels = [first.label]; labels.length > 0; ) {
      const part = left.get(labels.pop() as number);
      if (!part) continue;
      left.delete(part.label);
      body.size += part.size;
      body.front = Math.max(body.front, part.front);
      body.isCut ||= part.isCut;
      labels.push(...part.meets);
    }
    bodies.push(body);
  }
  return bodies;
}

function extentOf({ machine, exchange }: Solver): { back: number; front: number } {
  const records = recordsOf(machine);
  const ends = Float64Array.of(-Infinity, -Infinity);
  for (let at = 0; at < records.length; at += RECORD) {
    ends[0] = Math.max(ends[0], -records[at]);
    ends[1] = Math.max(ends[1], records[at]);
  }
  exchange.max(ends);
  return { back: -ends[0], front: ends[1] };
}

/**
 * The largest x of a particle of a main body, in the kernels' units; if all is spray, that of the largest drop. It
 * searches ever thicker slabs, until the foremost body that may be a main one is known to be.
 */
export function sharedFront(solver: Solver): number {
  const enough = Math.ceil(MAIN_BODY_FRACTION * solver.progress.particles);
  const best = (bodies: readonly Body[]): Body[] => {
    const mostOf = ({ isCut, size }: Body): number => (isCut ? enough : Math.min(size, enough));
    return [...bodies].sort((a, b) => mostOf(b) - mostOf(a) || b.front - a.front).slice(0, 1);
  };
  const { back, front } = extentOf(solver);
  for (let thickness = 4; ; thickness *= 2) {
    const own = ownBodies(solver, front - thickness);
    const [whole, parts] = [own.filter(({ meets }) => meets.length === 0), own.filter(({ meets }) => meets.length > 0)];
    const found = best(joined(solver.exchange.gather([...best(whole), ...parts]).flat())).at(0);
    if ((found && found.size >= enough) || !(front - thickness > back)) return found?.front ?? 0;
  }
}

import type { Vec3 } from '@hydroflex/geometry';
import type { Machine } from '../solver/machine.ts';
import { RECORD, recordsOf } from '../solver/particles.ts';
import type { Solver } from '../solver/solver.ts';
import { PROBE_RADIUS, probeWeight, sees } from './point.ts';

/** A vertical gap of this many spacings parts the water from the spray above it. */
const GAP = 1.6;
/** The depth, in spacings, over which the column's mass per height is taken. */
const BAND = 4;

interface Sample {
  readonly z: number;
  readonly weight: number;
}

const massOf = (run: readonly Sample[]): number => run.reduce((sum, { weight }) => sum + weight, 0);

/** Tells whether two runs lie against the top and the underside of a sunken solid, with a layer or more above it. */
function liesBetween({ kernels }: Machine, x: number, y: number, upper: Sample[], lower: Sample[]): boolean {
  // Beside a round solid, a run's end may be level with a point just inside it, so the path starts a spacing back.
  const meetsWall = (z: number, sign: number): boolean =>
    kernels.isVisible(x, y, z - sign, x, y, z + sign * GAP, 0) === 0;
  const layer = massOf(lower) / (lower[0].z - lower[lower.length - 1].z + 1);
  return massOf(upper) > layer / 2 && meetsWall(upper[upper.length - 1].z, -1) && meetsWall(lower[0].z, 1);
}

/**
 * The particles around the vertical, from the top down, in the unbroken run that holds the most water. If that run
 * ends beneath a sunken solid, the surface is that of the run above it.
 */
function columnAt({ machine, exchange }: Solver, x: number, y: number): Sample[] {
  const records = recordsOf(machine);
  const own: Sample[] = [];
  for (let at = 0; at < records.length; at += RECORD) {
    const square = (records[at] - x) ** 2 + (records[at + 1] - y) ** 2;
    if (square >= PROBE_RADIUS ** 2 || !sees(machine, at, x, y, records[at + 2])) continue;
    if (exchange.answersFor(at / RECORD)) own.push({ z: records[at + 2], weight: probeWeight(square) });
  }
  const samples = exchange.gather(own).flat();
  samples.sort((a, b) => b.z - a.z);
  const runs: Sample[][] = [[]];
  for (const [k, sample] of samples.entries()) {
    if (k > 0 && samples[k - 1].z - sample.z > GAP) runs.push([]);
    runs[runs.length - 1].push(sample);
  }
  let top = runs.indexOf(runs.reduce((best, run) => (massOf(run) > massOf(best) ? run : best)));
  while (top > 0 && liesBetween(machine, x, y, runs[top - 1], runs[top])) top--;
  return runs[top];
}

/**
 * A band of water of even density has its centre of mass half way down. So the level is the height h at which the
 * particles less than a band below h have their centre half a band below it. Each counts as a slab one spacing thick.
 */
export function levelAt(solver: Solver, point: Vec3): number {
  const { units } = solver;
  const [x, y] = units.inward(point);
  const column = columnAt(solver, x, y);
  if (massOf(column) < 0.5) return point[2];
  const bottom = column[column.length - 1].z - 0.5;
  let level = column[0].z + 0.5;
  for (let round = 0; round < 30; round++) {
    const cut = Math.max(bottom, level - BAND);
    let [mass, moment] = [0, 0];
    for (const { z, weight } of column) {
      const thickness = Math.min(1, z + 0.5 - cut);
      if (thickness <= 0) break;
      mass += weight * thickness;
      moment += weight * thickness * (z + 0.5 - thickness / 2 - cut);
    }
    level = cut + (2 * moment) / mass;
  }
  return units.origin[2] + units.length * level;
}

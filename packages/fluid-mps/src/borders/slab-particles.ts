import type { Setup } from '../setup/plan.ts';
import type { Exchange } from '../solver/exchange.ts';
import type { Machine } from '../solver/machine.ts';
import { isGhost, RECORD, recordsOf } from '../solver/particles.ts';
import type { Progress } from '../solver/progress.ts';
import type { Units } from '../solver/units.ts';
import { planesOf } from '../terms/forcing.ts';
import type { Slab } from './openings.ts';

/** The parts of the solver that the inlets and outlets act on. */
export interface OpenFluid {
  readonly setup: Setup;
  readonly machine: Machine;
  readonly units: Units;
  readonly exchange: Exchange;
  readonly progress: Progress;
}

/**
 * Visits this process's own particles in a slab, with the fraction of the way along each of its edges. `margins` widen
 * the slab at both ends of each edge, by a fraction of it.
 */
export function forParticlesIn(
  { machine, units }: OpenFluid,
  slab: Slab,
  visit: (particle: number, depth: number, a: number, b: number) => void,
  margins: readonly number[] = [0, 0, 0],
): void {
  const [planes, records] = [planesOf(slab, units), recordsOf(machine)];
  const fractions = new Float64Array(3);
  for (let at = 0; at < records.length; at += RECORD) {
    let inside = true;
    for (let edge = 0, k = 0; inside && edge < 3; edge++, k += 4) {
      fractions[edge] =
        planes[k] * records[at] + planes[k + 1] * records[at + 1] + planes[k + 2] * records[at + 2] + planes[k + 3];
      inside = fractions[edge] >= -margins[edge] && fractions[edge] <= 1 + margins[edge];
    }
    if (inside && !isGhost(machine, at / RECORD)) visit(at / RECORD, fractions[0], fractions[1], fractions[2]);
  }
}

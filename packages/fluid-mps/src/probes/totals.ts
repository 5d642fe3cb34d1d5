// Sums over all the particles.
import { add, dot, scale, type Vec3 } from '@hydroflex/geometry';
import { Setting } from '../../kernels/layout.ts';
import { Term } from '../../kernels/terms/layout.ts';
import { densityOf, isGhost, PRESSURE, RECORD, recordsOf, VELOCITY } from '../solver/particles.ts';
import type { Solver } from '../solver/solver.ts';

/** In the kernels' units. */
interface Totals {
  readonly mass: number;
  readonly moment: Vec3;
  readonly kinetic: number;
  readonly strain: number;
}

function totalsOf({ machine, exchange }: Solver): Totals {
  const records = recordsOf(machine);
  let [mass, x, y, z, kinetic, strain] = [0, 0, 0, 0, 0, 0];
  for (let particle = 0, at = 0; at < records.length; particle++, at += RECORD) {
    if (isGhost(machine, particle)) continue;
    const own = densityOf(machine, particle);
    mass += own;
    x += own * records[at];
    y += own * records[at + 1];
    z += own * records[at + 2];
    kinetic +=
      (own * (records[at + VELOCITY] ** 2 + records[at + VELOCITY + 1] ** 2 + records[at + VELOCITY + 2] ** 2)) / 2;
    strain += records[at + PRESSURE] ** 2 / 2;
  }
  const sums = Float64Array.of(mass, x, y, z, kinetic, machine.word(Setting.Terms) & Term.Incompressible ? 0 : strain);
  exchange.sum(sums);
  return { mass: sums[0], moment: [sums[1], sums[2], sums[3]], kinetic: sums[4], strain: sums[5] };
}

const centreOf = ({ units }: Solver, { mass, moment }: Totals): Vec3 =>
  add(units.origin, scale(moment, units.length / (mass || 1)));

export const centroidOf = (solver: Solver): Vec3 => centreOf(solver, totalsOf(solver));

export function energyOf(solver: Solver, gravity: Vec3): { kinetic: number; potential: number; strain: number } {
  const { mass, speed } = solver.units;
  const totals = totalsOf(solver);
  return {
    kinetic: mass * speed ** 2 * totals.kinetic,
    potential: -mass * totals.mass * dot(gravity, centreOf(solver, totals)),
    strain: mass * speed ** 2 * totals.strain,
  };
}

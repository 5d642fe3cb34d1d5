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

function totalsOf({ machine, exchange, progress }: Solver): Totals {
  const records = recordsOf(machine);
  let [mass, x, y, z, kinetic, strain] = [0, 0, 0, 0, 0, 0];
  const mayHaveGhosts = exchange.size > 1 || progress.particles < records.length / RECORD;
  const isMixed = (machine.word(Setting.Terms) & Term.Materials) !== 0;
  for (let particle = 0, at = 0; at < records.length; particle++, at += RECORD) {
    if (mayHaveGhosts && isGhost(machine, particle)) continue;
    const own = isMixed ? densityOf(machine, particle) : 1;
    mass += own;
    x += own * records[at];
    y += own * records[at + 1];
    z += own * records[at + 2];
    const u = records[at + VELOCITY];
    const v = records[at + VELOCITY + 1];
    const w = records[at + VELOCITY + 2];
    kinetic += (own * (u * u + v * v + w * w)) / 2;
    strain += (records[at + PRESSURE] * records[at + PRESSURE]) / 2;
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

// Sums over all the particles.
import { add, dot, scale, type Vec3 } from '@hydroflex/geometry';
import { PRESSURE, RECORD, recordsOf, VELOCITY } from '../solver/particles.ts';
import type { Solver } from '../solver/solver.ts';

export function centroidOf({ machine, units }: Solver): Vec3 {
  const records = recordsOf(machine);
  let [x, y, z] = [0, 0, 0];
  for (let at = 0; at < records.length; at += RECORD) {
    x += records[at];
    y += records[at + 1];
    z += records[at + 2];
  }
  return add(units.origin, scale([x, y, z], units.length / (records.length / RECORD || 1)));
}

export function energyOf(solver: Solver, gravity: Vec3): { kinetic: number; potential: number; strain: number } {
  const { mass, speed } = solver.units;
  const records = recordsOf(solver.machine);
  let [squaredSpeeds, squaredPressures] = [0, 0];
  for (let at = 0; at < records.length; at += RECORD) {
    squaredSpeeds += records[at + VELOCITY] ** 2 + records[at + VELOCITY + 1] ** 2 + records[at + VELOCITY + 2] ** 2;
    squaredPressures += records[at + PRESSURE] ** 2;
  }
  return {
    kinetic: (mass * speed ** 2 * squaredSpeeds) / 2,
    potential: (-mass * dot(gravity, centroidOf(solver)) * records.length) / RECORD,
    strain: (mass * speed ** 2 * squaredPressures) / 2,
  };
}

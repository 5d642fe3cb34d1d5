// A copy of the particles, in SI units.

import { Setting } from '../../kernels/layout.ts';
import { Extra, Term } from '../../kernels/terms/layout.ts';
import {
  densityOf,
  extraOf,
  idOf,
  isGhost,
  ownCount,
  PRESSURE,
  RECORD,
  REMAINDER,
  recordsOf,
  VELOCITY,
} from '../solver/particles.ts';
import type { Solver } from '../solver/solver.ts';
import type { ParticleFrame } from '../types.ts';

function fieldsOfTerms({ machine, units }: Solver, own: Int32Array): Partial<ParticleFrame> {
  const terms = machine.word(Setting.Terms);
  const base = machine.real(Setting.Viscosity) / machine.real(Setting.LaplacianScale);
  const kinematic = (field: Extra, added: number): Float32Array =>
    Float32Array.from(
      own,
      (k) => (units.length * units.speed * (extraOf(machine, k, field) + added)) / densityOf(machine, k),
    );
  return {
    ...(terms & Term.Materials && {
      density: Float32Array.from(own, (k) => units.density * densityOf(machine, k)),
      viscosity: kinematic(Extra.Viscosity, base),
    }),
    ...(terms & Term.Turbulence && { eddyViscosity: kinematic(Extra.EddyViscosity, 0) }),
  };
}

export function frameOf(solver: Solver): ParticleFrame {
  const { machine, units } = solver;
  const { origin, length, speed, pressure } = units;
  const records = recordsOf(machine);
  const count = ownCount(machine);
  const remainders = machine.word(Setting.Remainders) / 4;
  const own = new Int32Array(count);
  const frame = {
    id: new Uint32Array(count),
    position: new Float64Array(3 * count),
    velocity: new Float32Array(3 * count),
    pressure: new Float32Array(count),
  };
  for (let particle = 0, slot = 0; slot < count; particle++) {
    if (isGhost(machine, particle)) continue;
    const record = RECORD * particle;
    const remainder = remainders + REMAINDER * particle;
    for (let axis = 0; axis < 3; axis++) {
      frame.position[3 * slot + axis] =
        origin[axis] + length * (records[record + axis] + machine.reals[remainder + axis]);
      frame.velocity[3 * slot + axis] = speed * records[record + VELOCITY + axis];
    }
    frame.pressure[slot] = pressure * records[record + PRESSURE];
    frame.id[slot] = idOf(machine, particle);
    own[slot++] = particle;
  }
  return { ...frame, ...fieldsOfTerms(solver, own) };
}

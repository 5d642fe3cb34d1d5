// The particles' arrays: making them, and reading them out.
import { perAxis, scale, type Vec3 } from '@hydroflex/geometry';
import { writeVectors } from '@hydroflex/geometry/body';
import { Header, Particle, Remainder, Setting } from '../../kernels/layout.ts';
import type { Setup } from '../setup/plan.ts';
import type { ParticleFrame } from '../types.ts';
import type { Machine } from './machine.ts';
import type { Units } from './units.ts';

/** Indices into `Machine.reals`. */
export const RECORD = Particle.Size / 4;
export const PRESSURE = Particle.Pressure / 4;
export const VELOCITY = Particle.Velocity / 4;
export const COMPRESSION = Particle.Compression / 4;

/** The records of all particles, valid until the next step. */
export function recordsOf(machine: Machine): Float32Array {
  const start = machine.word(Setting.Records) / 4;
  return machine.reals.subarray(start, start + RECORD * machine.word(Setting.Count));
}

export function placeParticles(machine: Machine, { seed, options }: Setup, units: Units): void {
  const arrays: [Setting, number][] = [
    [Setting.Records, Particle.Size],
    [Setting.NextRecords, Particle.Size],
    [Setting.Remainders, Remainder.Size],
    [Setting.SpareRemainders, Remainder.Size],
    [Setting.Headers, Header.Size],
    [Setting.ListedX, 4],
    [Setting.ListedY, 4],
    [Setting.ListedZ, 4],
    [Setting.SortKeys, 8],
  ];
  // The few more hold the dummy, and let a vector be read from the last entry.
  for (const [setting, size] of arrays) machine.setWord(setting, machine.allocate((seed.count + 8) * size));
  machine.setWord(Setting.Count, seed.count);

  const { reals, words } = machine;
  let [id, compression] = [0, 0];
  seed.forEach((position, velocity, head) => {
    const record = machine.word(Setting.Records) + id * Particle.Size;
    const remainder = machine.word(Setting.Remainders) + id * Remainder.Size;
    const exact = units.inward(position);
    const pressure = (head * options.density) / units.pressure;
    writeVectors(machine, record, exact);
    writeVectors(
      machine,
      remainder,
      perAxis((axis) => exact[axis] - Math.fround(exact[axis])),
    );
    writeVectors(machine, record + Particle.Velocity, scale(units.inPlane(velocity), 1 / units.speed));
    reals[record / 4 + PRESSURE] = pressure;
    reals[record / 4 + COMPRESSION] = (1 + 7 * pressure) ** (1 / 7) - 1; // Tait's equation, inverted
    words[(remainder + Remainder.Id) / 4] = id++;
    compression += reals[record / 4 + COMPRESSION];
  });
  // The lattice stands for water that its weight has already compressed, so it must not sink by as much again.
  machine.setReal(Setting.OwnDensity, machine.real(Setting.OwnDensity) + compression / seed.count);
}

export const positionOf = (machine: Machine, units: Units, particle: number): Vec3 =>
  perAxis((axis) => units.origin[axis] + units.length * recordsOf(machine)[RECORD * particle + axis]);

export function frameOf(machine: Machine, { origin, length, speed, pressure }: Units): ParticleFrame {
  const records = recordsOf(machine);
  const count = records.length / RECORD;
  const remainders = machine.word(Setting.Remainders) / 4;
  const frame = {
    id: new Uint32Array(count),
    position: new Float64Array(3 * count),
    velocity: new Float32Array(3 * count),
    pressure: new Float32Array(count),
  };
  for (let particle = 0; particle < count; particle++) {
    const record = RECORD * particle;
    const remainder = remainders + (Remainder.Size / 4) * particle;
    for (let axis = 0; axis < 3; axis++) {
      frame.position[3 * particle + axis] =
        origin[axis] + length * (records[record + axis] + machine.reals[remainder + axis]);
      frame.velocity[3 * particle + axis] = speed * records[record + VELOCITY + axis];
    }
    frame.pressure[particle] = pressure * records[record + PRESSURE];
    frame.id[particle] = machine.words[remainder + Remainder.Id / 4];
  }
  return frame;
}

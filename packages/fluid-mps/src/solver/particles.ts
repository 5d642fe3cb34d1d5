// The particles' arrays: making them, and adding and removing particles between sorts.
import { perAxis, scale, type Vec3 } from '@hydroflex/geometry';
import { writeVectors } from '@hydroflex/geometry/body';
import { Correction, GHOST, Header, Particle, Remainder, Setting } from '../../kernels/layout.ts';
import { Extra, Material } from '../../kernels/terms/layout.ts';
import { FluidRunError } from '../errors.ts';
import type { Setup } from '../setup/plan.ts';
import type { NewParticle } from '../setup/seed.ts';
import type { Exchange } from './exchange.ts';
import type { Machine } from './machine.ts';
import type { Units } from './units.ts';

/** Indices into `Machine.reals`. */
export const RECORD = Particle.Size / 4;
export const PRESSURE = Particle.Pressure / 4;
export const VELOCITY = Particle.Velocity / 4;
export const COMPRESSION = Particle.Compression / 4;
export const REMAINDER = Remainder.Size / 4;
export const ID = Remainder.Id / 4;

/**
 * All that a particle carries from step to step, with the bytes of each. The extras' address is 0 if there are none.
 */
export const CARRIED = [
  [Setting.Records, Particle.Size],
  [Setting.Remainders, Remainder.Size],
  [Setting.Extras, Extra.Size],
] as const;

/** The records of all particles, ghosts too, valid until the next step. */
export function recordsOf(machine: Machine): Float32Array {
  const start = machine.word(Setting.Records) / 4;
  return machine.reals.subarray(start, start + RECORD * machine.word(Setting.Count));
}

const idWord = (machine: Machine, particle: number): number =>
  machine.words[machine.word(Setting.Remainders) / 4 + REMAINDER * particle + ID];

export const idOf = (machine: Machine, particle: number): number => idWord(machine, particle) & ~GHOST;

export const isGhost = (machine: Machine, particle: number): boolean => (idWord(machine, particle) & GHOST) !== 0;

/** Counts the particles that are not ghosts. */
export function ownCount(machine: Machine): number {
  let own = 0;
  for (let particle = machine.word(Setting.Count) - 1; particle >= 0; particle--)
    if (!isGhost(machine, particle)) own++;
  return own;
}

export const extraOf = (machine: Machine, particle: number, field: Extra): number =>
  machine.reals[(machine.word(Setting.Extras) + particle * Extra.Size + field) / 4];

/** Returns a particle's density, over that of the lightest fluid. */
export const densityOf = (machine: Machine, particle: number): number =>
  machine.word(Setting.Extras) === 0 ? 1 : extraOf(machine, particle, Extra.Density);

export const positionOf = (machine: Machine, units: Units, particle: number): Vec3 =>
  perAxis((axis) => units.origin[axis] + units.length * recordsOf(machine)[RECORD * particle + axis]);

/** Marks a particle, so that the next sort drops it. */
export function removeParticle(machine: Machine, particle: number): void {
  const record = machine.word(Setting.Records) / 4 + RECORD * particle;
  machine.reals.fill(Number.NaN, record, record + 3);
}

function appendSlot(machine: Machine): number {
  const count = machine.word(Setting.Count);
  if (count === machine.word(Setting.Capacity)) {
    throw new FluidRunError(
      `The fluid has outgrown its room for ${count} particles. Use a larger spacing, or add an outlet.`,
    );
  }
  machine.setWord(Setting.Count, count + 1);
  return count;
}

/** Appends a copy of a particle, and returns its index. */
export function appendCopy(machine: Machine, source: number): number {
  const copy = appendSlot(machine);
  for (const [array, size] of CARRIED) {
    const [start, words] = [machine.word(array) / 4, size / 4];
    if (start > 0) machine.words.copyWithin(start + words * copy, start + words * source, start + words * (source + 1));
  }
  return copy;
}

function startExtras(machine: Machine, particle: number, material: number, density: number): void {
  const { reals, words } = machine;
  const extra = machine.word(Setting.Extras) + particle * Extra.Size;
  const properties = machine.word(Setting.Materials) + material * Material.Size;
  reals.fill(0, extra / 4, (extra + Extra.Size) / 4);
  reals[(extra + Extra.Viscosity) / 4] =
    reals[(properties + Material.Viscosity) / 4] + reals[(properties + Material.RestRise) / 4];
  reals[(extra + Extra.Concentration) / 4] = 1;
  reals[(extra + Extra.Density) / 4] = density;
  words[(extra + Extra.Material) / 4] = material * Material.Size;
  machine.kernels.startPorosity(particle);
}

/** Inverts Tait's equation, in the kernels' units. */
export const compressionAt = (pressure: number): number => (1 + 7 * pressure) ** (1 / 7) - 1;

/** Appends a new particle, and returns its compression. */
export function appendParticle(machine: Machine, units: Units, id: number, given: NewParticle): number {
  const particle = appendSlot(machine);
  const record = machine.word(Setting.Records) + particle * Particle.Size;
  const remainder = machine.word(Setting.Remainders) + particle * Remainder.Size;
  const exact = units.inward(given.position);
  const pressure = given.pressure / units.pressure;
  writeVectors(machine, record, exact);
  writeVectors(
    machine,
    remainder,
    perAxis((axis) => exact[axis] - Math.fround(exact[axis])),
  );
  writeVectors(machine, record + Particle.Velocity, scale(units.inPlane(given.velocity), 1 / units.speed));
  machine.reals[record / 4 + PRESSURE] = pressure;
  machine.reals[record / 4 + COMPRESSION] = compressionAt(pressure);
  machine.words[remainder / 4 + ID] = id;
  if (machine.word(Setting.Extras) !== 0) {
    startExtras(machine, particle, given.material.index, given.material.density / units.density);
  }
  return machine.reals[record / 4 + COMPRESSION];
}

/** Of several processes, each places an equal run of the ids; the first sort sends them to their owners. */
export function placeParticles(
  machine: Machine,
  { seed, capacity, options }: Setup,
  units: Units,
  exchange: Exchange,
): void {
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
  if (machine.word(Setting.Terms) !== 0) arrays.push([Setting.Extras, Extra.Size], [Setting.NextExtras, Extra.Size]);
  if (options.method?.operators === 'corrected') arrays.push([Setting.Corrections, Correction.Size]);
  // The eight spare entries hold the dummy, and let a vector be read from the last entry.
  for (const [setting, size] of arrays) machine.setWord(setting, machine.allocate((capacity + 8) * size));
  machine.setWord(Setting.Capacity, capacity);

  const [from, to] = [0, 1].map((edge) => Math.floor((seed.count * (exchange.rank + edge)) / exchange.size));
  const compression = new Float64Array(1);
  const place = (particle: NewParticle, id: number): void => {
    compression[0] += appendParticle(machine, units, id, particle);
  };
  seed.forEach(place, from, to);
  exchange.sum(compression);
  if (options.scheme === 'incompressible') return;
  // The lattice stands for water that its weight has already compressed, so it must not sink by as much again.
  machine.setReal(Setting.OwnDensity, machine.real(Setting.OwnDensity) + compression[0] / seed.count);
}

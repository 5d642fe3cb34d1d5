// Raises the sound speed of a running fluid. It is the kernels' unit of speed, so the state is converted to new units.

import { Setting } from '../../kernels/layout.ts';
import { Extra } from '../../kernels/terms/layout.ts';
import type { Machine } from './machine.ts';
import { COMPRESSION, compressionAt, isGhost, PRESSURE, RECORD, recordsOf, VELOCITY } from './particles.ts';
import type { Solver } from './solver.ts';

/** Compressions are summed as whole multiples of this, so that the sum does not depend on the order of its terms. */
const QUANTUM = 2 ** -24;

/** The unit of each of these is proportional to the sound speed. */
const SCALED_EXTRAS = [Extra.Viscosity, Extra.EddyViscosity, Extra.Drag];

/** Returns the compression that gives the same pressure in stiffer water. A deficit that bears no tension is a void. */
function stiffened(compression: number, pressure: number, factor: number): number {
  if (compression <= 0) return compression - Math.min(0, pressure) * (1 - factor);
  return compressionAt((factor * ((1 + compression) ** 7 - 1)) / 7);
}

/** `ratio` is the old sound speed over the new. Returns the summed change of compression, in `QUANTUM`. */
function convertParticles(machine: Machine, ratio: number): number {
  const records = recordsOf(machine);
  const extras = machine.word(Setting.Extras);
  let change = 0;
  for (let particle = 0, at = 0; at < records.length; particle++, at += RECORD) {
    const before = records[at + COMPRESSION];
    records[at + COMPRESSION] = stiffened(before, records[at + PRESSURE], ratio ** 2);
    records[at + PRESSURE] *= ratio ** 2;
    for (let axis = 0; axis < 3; axis++) records[at + VELOCITY + axis] *= ratio;
    if (!isGhost(machine, particle)) change += Math.round((records[at + COMPRESSION] - before) / QUANTUM);
    if (extras === 0) continue;
    for (const field of SCALED_EXTRAS) machine.reals[(extras + particle * Extra.Size + field) / 4] *= ratio;
  }
  return change;
}

/** Every velocity, pressure and impulse keeps its value in SI units. Every rank must call it. */
export function raiseSoundSpeed(
  { setup, machine, units, walls, exchange, progress }: Solver,
  soundSpeed: number,
): void {
  if (!(soundSpeed >= units.speed && soundSpeed < Infinity)) {
    throw new RangeError(`raiseSoundSpeed needs a speed of at least the present ${units.speed} m/s, not ${soundSpeed}`);
  }
  const ratio = units.speed / soundSpeed;
  const change = Float64Array.of(convertParticles(machine, ratio));
  exchange.sum(change);
  // The particles stand as close as before. Their summed density must fall with the carried one, or the water would swell.
  const fall = setup.options.scheme === 'incompressible' ? 0 : (QUANTUM * change[0]) / (progress.particles || 1);
  machine.setReal(Setting.OwnDensity, machine.real(Setting.OwnDensity) + fall);
  machine.setReal(Setting.TopSpeed, machine.real(Setting.TopSpeed) * ratio);
  walls.impulses.set(walls.impulses.map((impulse) => impulse * ratio));
  units.setSpeed(soundSpeed);
  progress.raised = { soundSpeed, ownDensity: machine.real(Setting.OwnDensity) };
}

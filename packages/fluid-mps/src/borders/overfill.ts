// Notices inlets that feed a tank which is full. The water shows it, whatever the walls are: it has no free surface left.

import { BURSTING_PRESSURE, OVERFILL, SEALED_PRESSURE } from '../../kernels/constants.ts';
import { FluidRunError } from '../errors.ts';
import { isGhost, PRESSURE, RECORD, recordsOf } from '../solver/particles.ts';
import { forParticlesIn, type OpenFluid } from './slab-particles.ts';

/** Every rank must call it. */
function isSealed(fluid: OpenFluid): boolean {
  const { setup, machine, units, exchange, progress } = fluid;
  const { walls = [], structures = [] } = setup.options;
  const canSwell = structures.length > 0 || walls.some(({ motion }) => motion);
  const least = canSwell ? BURSTING_PRESSURE : SEALED_PRESSURE * (setup.plan.soundSpeed / units.speed) ** 2;
  const records = recordsOf(machine);
  const isSlack = (particle: number): boolean => records[RECORD * particle + PRESSURE] < least;
  let slack = 0;
  for (let particle = 0; RECORD * particle < records.length; particle++) {
    if (isSlack(particle) && !isGhost(machine, particle)) slack++;
  }
  // An inlet's own water enters without pressure, so it is no sign of a surface.
  let [held, heldPressure] = [0, 0];
  for (const source of setup.sources) {
    forParticlesIn(fluid, source.held, (particle) => {
      if (isSlack(particle)) slack--;
      held++;
      heldPressure += records[RECORD * particle + PRESSURE];
    });
  }
  const sums = Float64Array.of(slack, held, heldPressure);
  exchange.sum(sums);
  // The second test finds one full tank beside other water that has a surface.
  return (sums[0] <= 0 && progress.particles > sums[1]) || sums[2] > BURSTING_PRESSURE * sums[1];
}

const overfillAt = (time: number): FluidRunError =>
  new FluidRunError(
    `The tank is full at t = ${Number(time.toPrecision(4))} s, and the inlets bring more water than can leave it. ` +
      'Open the tank, add or enlarge an outlet, or end the run sooner.',
  );

/** Throws once sealed water has gone on growing. Every rank must call it. */
export function checkOverfill(fluid: OpenFluid): void {
  const { setup, progress } = fluid;
  if (setup.sources.length === 0) return;
  if (!isSealed(fluid)) {
    delete progress.sealedAt;
    return;
  }
  progress.sealedAt ??= progress.particles;
  const layer = setup.sources.reduce((sum, { layerCount }) => sum + layerCount, 0);
  if (progress.particles > (1 + OVERFILL) * progress.sealedAt + layer) throw overfillAt(progress.time);
}

/** Returns the error to report for a step that failed on all ranks. Water that is overfilled may diverge first. */
export function blameOverfill({ progress }: OpenFluid, error: unknown): unknown {
  const isOverfilled = progress.sealedAt !== undefined && progress.admitted > progress.discharged;
  return error instanceof FluidRunError && isOverfilled ? overfillAt(progress.time) : error;
}

import { COURANT_LIMIT, COURANT_NUMBER, VISCOUS_LIMIT, VISCOUS_NUMBER } from '../../kernels/constants.ts';
import type { FluidPlan } from '../types.ts';
import { type Materials, restViscosityOf } from './materials.ts';

/** Returns the steps at a sound speed. The viscosities are those of the `planned` one, which a raise leaves alone. */
export function stepsAt(
  soundSpeed: number,
  spacing: number,
  materials: Materials,
  planned = soundSpeed,
): Pick<FluidPlan, 'step' | 'stepLimit'> {
  const viscosity = Math.max(...materials.all.map((it) => restViscosityOf(it, spacing * planned) / it.density));
  // Sound and viscosity act on the same shortest waves, so their rates add.
  const stepFor = (courant: number, viscous: number): number =>
    1 / Math.hypot(soundSpeed / (courant * spacing), viscosity / (viscous * spacing ** 2));
  return {
    step: Number(stepFor(COURANT_NUMBER, VISCOUS_NUMBER).toPrecision(4)),
    stepLimit: stepFor(COURANT_LIMIT, VISCOUS_LIMIT),
  };
}

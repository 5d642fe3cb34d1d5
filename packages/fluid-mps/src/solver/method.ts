// Writes the chosen method and its constants into the kernels' settings.

import { length, scale } from '@hydroflex/geometry';
import { writeVectors } from '@hydroflex/geometry/body';
import {
  ANCHOR_RANGE,
  ANCHOR_TIME,
  BULK_VISCOSITY,
  COLLISION_TIME,
  DIFFUSION_TIME,
  FULL_CORRECTION,
  NO_CORRECTION,
  VERLET_SKIN,
} from '../../kernels/constants.ts';
import { Collision, Setting, Shifting, Weight } from '../../kernels/layout.ts';
import type { Setup } from '../setup/plan.ts';
import { radiusOf } from '../setup/radius.ts';
import type { Method } from '../types.ts';
import type { Machine } from './machine.ts';
import type { Units } from './units.ts';

const SHIFTING = { none: Shifting.None, fickian: Shifting.Fickian, consistent: Shifting.Consistent };

export function chooseMethod(machine: Machine, { options, dimensions, gravity, materials }: Setup, units: Units): void {
  const { weight, collision, shifting = 'none' } = options.method ?? {};
  writeVectors(machine, Setting.ActiveAxes, units.inPlane([1, 1, 1]));
  machine.setWord(Setting.Weight, weight === 'rational' ? Weight.Rational : Weight.Wendland);
  machine.setWord(Setting.Collision, collision === 'pairwise' ? Collision.Pairwise : Collision.Dynamic);
  machine.setWord(Setting.Shifting, SHIFTING[shifting]);
  machine.setReal(Setting.Radius, radiusOf(options));
  machine.setReal(Setting.ListRadius, radiusOf(options) + VERLET_SKIN);
  machine.setReal(Setting.NoCorrection, NO_CORRECTION ** (dimensions / 2));
  machine.setReal(Setting.FullCorrection, FULL_CORRECTION ** (dimensions / 2));
  machine.kernels.calibrate(dimensions);
  units.track(() => {
    const acceleration = scale(gravity, units.time / units.speed);
    writeVectors(machine, Setting.Gravity, acceleration);
    machine.setReal(Setting.LeastCollisionPressure, length(acceleration));
    const viscosity = materials.thinnest / (units.pressure * units.time);
    machine.setReal(Setting.Viscosity, viscosity * machine.real(Setting.LaplacianScale));
    machine.setReal(Setting.HalfSpacingOverViscosity, viscosity > 0 ? 0.5 / viscosity : 0);
  });
  machine.setReal(Setting.BulkViscosity, BULK_VISCOSITY);
  machine.setReal(Setting.CollisionRate, 1 / COLLISION_TIME);
}

/** Sets what depends on the step, which is in the kernels' units. */
export function chooseStep(machine: Machine, step: number, density: Method['density'] = 'anchored'): void {
  machine.setReal(Setting.Step, step);
  machine.setReal(Setting.DiffusionTime, step + DIFFUSION_TIME);
  machine.setReal(Setting.Anchoring, density === 'summed' ? 1 : density === 'anchored' ? step / ANCHOR_TIME : 0);
  machine.setReal(Setting.AnchorRange, density === 'summed' ? Infinity : ANCHOR_RANGE);
}

import { length, subtract } from '@hydroflex/geometry';
import { LEAST_POROSITY } from '../../kernels/constants.ts';
import { periodsOf } from '../borders/periods.ts';
import { FluidSetupError } from '../errors.ts';
import type { Substance } from '../physics.ts';
import type { FluidOptions } from '../types.ts';

function need(option: string, value: number | undefined, least: number, most = Number.MAX_VALUE): void {
  if (value === undefined || (value >= least && value <= most)) return;
  const lowest = least === Number.MIN_VALUE ? 'above 0' : `of ${least} or more`;
  throw new FluidSetupError(
    option,
    `must be a number ${lowest}${most < Number.MAX_VALUE ? `, up to ${most}` : ''}, not ${value}`,
  );
}

function checkSubstance(prefix: string, { density, kinematicViscosity, rheology }: Substance, general: number): void {
  need(`${prefix}density`, density, Number.MIN_VALUE);
  need(`${prefix}kinematicViscosity`, kinematicViscosity, 0);
  if (!rheology) return;
  need(`${prefix}rheology.restViscosity`, rheology.restViscosity, kinematicViscosity ?? general);
  if (rheology.model === 'bingham') {
    need(`${prefix}rheology.yieldStress`, rheology.yieldStress, 0);
    return;
  }
  need(`${prefix}rheology.time`, rheology.time, 0);
  need(`${prefix}rheology.power`, rheology.power, 0, 1);
  need(`${prefix}rheology.transition`, rheology.transition, Number.MIN_VALUE);
}

export function checkPhysics(options: FluidOptions): void {
  const { fill, inlets = [], porous = [], absorbers = [], kinematicViscosity } = options;
  checkSubstance('', options, kinematicViscosity);
  for (const [k, it] of fill.entries()) checkSubstance(`fill.${k}.`, it, kinematicViscosity);
  for (const [k, it] of inlets.entries()) checkSubstance(`inlets.${k}.`, it, kinematicViscosity);
  need('turbulence.constant', options.turbulence?.constant, 0, 0.5);
  for (const [k, { box, porosity, grainSize }] of porous.entries()) {
    need(`porous.${k}.porosity`, porosity, LEAST_POROSITY, 1);
    need(`porous.${k}.grainSize`, grainSize, Number.MIN_VALUE);
    const overlaps = porous
      .slice(0, k)
      .findIndex((other) =>
        [0, 1, 2].every((axis) => other.box.min[axis] < box.max[axis] && box.min[axis] < other.box.max[axis]),
      );
    if (overlaps >= 0) throw new FluidSetupError(`porous.${k}.box`, `overlaps zone ${overlaps}; zones may only touch`);
  }
  for (const [k, { from, to }] of absorbers.entries()) {
    const [x, y, z] = subtract(to, from);
    if (length([x, options.dimensions === 2 ? 0 : y, z]) >= options.spacing) continue;
    throw new FluidSetupError(
      `absorbers.${k}`,
      'is thinner than a particle; put `to` a wavelength or more from `from`',
    );
  }
  for (const { axis, min, max } of periodsOf(options)) {
    const margin = options.spacing / 2;
    const beyond = fill.findIndex(
      (it) => 'box' in it && (it.box.min[axis] < min - margin || it.box.max[axis] > max + margin),
    );
    if (beyond >= 0)
      throw new FluidSetupError(
        `fill.${beyond}`,
        `reaches beyond the period in ${'xyz'[axis]}, from ${min} to ${max} m`,
      );
  }
}

// Switches on the optional physics. With none on, the step is the plain one, and particles carry no extras.

import { SMAGORINSKY } from '../../kernels/constants.ts';
import { Setting } from '../../kernels/layout.ts';
import { Term } from '../../kernels/terms/layout.ts';
import type { Setup } from '../setup/plan.ts';
import type { Machine } from '../solver/machine.ts';
import type { Units } from '../solver/units.ts';
import { writeForcingZones } from './forcing.ts';
import { writeMaterials } from './materials.ts';
import { writePorousZones } from './porous.ts';

export function chooseTerms(machine: Machine, setup: Setup, units: Units): void {
  const { method, turbulence, scheme } = setup.options;
  machine.setReal(Setting.MixingArea, (turbulence?.constant ?? SMAGORINSKY) ** 2);
  const terms: [Term, boolean][] = [
    [Term.Shifting, (method?.shifting ?? 'none') !== 'none'],
    [Term.Turbulence, turbulence !== undefined],
    [Term.Materials, writeMaterials(machine, setup, units)],
    [Term.Porous, writePorousZones(machine, setup, units)],
    [Term.Forcing, writeForcingZones(machine, setup, units)],
    [Term.Sleeves, setup.sinks.some(({ meter }) => meter)],
    [Term.Incompressible, scheme === 'incompressible'],
  ];
  machine.setWord(
    Setting.Terms,
    terms.reduce((bits, [term, isOn]) => (isOn ? bits | term : bits), 0),
  );
}

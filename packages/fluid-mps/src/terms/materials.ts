import { Setting } from '../../kernels/layout.ts';
import { Material, Rheology } from '../../kernels/terms/layout.ts';
import { restViscosityOf, type Material as Substance } from '../setup/materials.ts';
import type { Setup } from '../setup/plan.ts';
import type { Machine } from '../solver/machine.ts';
import type { Units } from '../solver/units.ts';

/** Writes the materials into the kernels' memory, and returns whether they are more than one Newtonian fluid. */
export function writeMaterials(machine: Machine, { materials, plan }: Setup, units: Units): boolean {
  machine.setWord(Setting.Materials, machine.allocate(materials.all.length * Material.Size));
  const write = (material: Substance): void => {
    const unit = units.pressure * units.time;
    const { index, viscosity, rheology } = material;
    const at = (field: Material): number => (machine.word(Setting.Materials) + index * Material.Size + field) / 4;
    machine.reals[at(Material.Viscosity)] = (viscosity - materials.thinnest) / unit;
    machine.reals[at(Material.RestRise)] =
      (restViscosityOf(material, units.length * plan.soundSpeed) - viscosity) / unit;
    if (rheology?.model === 'bingham') {
      machine.words[at(Material.Rheology)] = Rheology.Bingham;
      machine.reals[at(Material.YieldStress)] = rheology.yieldStress / units.pressure;
    } else if (rheology) {
      machine.words[at(Material.Rheology)] = Rheology.CarreauYasuda;
      machine.reals[at(Material.Time)] = rheology.time / units.time;
      machine.reals[at(Material.Transition)] = rheology.transition ?? 2;
      machine.reals[at(Material.Power)] = rheology.power;
    }
  };
  units.track(() => materials.all.forEach(write));
  return materials.all.length > 1 || materials.all[0].rheology !== undefined;
}

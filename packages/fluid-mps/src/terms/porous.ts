import { perAxis } from '@hydroflex/geometry';
import { writeVectors } from '@hydroflex/geometry/body';
import { Setting } from '../../kernels/layout.ts';
import { PorousZone } from '../../kernels/terms/layout.ts';
import { periodsOf } from '../borders/periods.ts';
import { firstWall } from '../setup/obstacles.ts';
import type { Setup } from '../setup/plan.ts';
import type { Machine } from '../solver/machine.ts';
import type { Units } from '../solver/units.ts';

/** A face on a wall is moved out by this many spacings, which is more than its blur. */
const BURIED = 20;

/** Writes the zones into the kernels' memory, and returns whether there are any. */
export function writePorousZones(
  machine: Machine,
  { options, obstacles, dimensions, plan }: Setup,
  units: Units,
): boolean {
  const { porous = [], kinematicViscosity, spacing } = options;
  machine.setWord(Setting.PorousCount, porous.length);
  machine.setWord(Setting.PorousZones, machine.allocate(porous.length * PorousZone.Size));
  for (const [index, { box, porosity, grainSize }] of porous.entries()) {
    const centre = perAxis((k) => (dimensions === 2 && k === 1 ? plan.midWidth : (box.min[k] + box.max[k]) / 2));
    /** A face on a wall, or on a periodic border, is no edge of the medium, and must not be blurred. */
    const extended = (end: 'min' | 'max', sign: number): number[] => [
      ...perAxis((axis) => {
        const at = (offset: number): typeof centre => perAxis((k) => (k === axis ? box[end][k] + offset : centre[k]));
        const isBuried =
          (dimensions === 2 && axis === 1) ||
          firstWall(obstacles, at(-spacing / 2), at(spacing / 2)) <= 1 ||
          periodsOf(options).some(
            (it) => it.axis === axis && box.max[axis] - box.min[axis] > it.max - it.min - spacing,
          );
        return units.inward(box[end])[axis] + (isBuried ? sign * BURIED : 0);
      }),
    ];
    const zone = machine.word(Setting.PorousZones) + index * PorousZone.Size;
    writeVectors(machine, zone + PorousZone.Min, extended('min', -1));
    writeVectors(machine, zone + PorousZone.Max, extended('max', 1));
    machine.reals[(zone + PorousZone.Solid) / 4] = 1 - porosity;
    units.track(() => {
      machine.reals[(zone + PorousZone.ViscousDrag) / 4] = (kinematicViscosity * units.time) / grainSize ** 2;
    });
    machine.reals[(zone + PorousZone.FormDrag) / 4] = units.length / grainSize;
  }
  return porous.length > 0;
}

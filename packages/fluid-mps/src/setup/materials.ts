// The distinct fluids of a case.

import { CREEP_RATIO, FREE_VISCOSITY } from '../../kernels/constants.ts';
import type { Rheology, Substance } from '../physics.ts';
import type { FluidOptions } from '../types.ts';

export interface Material {
  /** Its place in `Materials.all`. */
  readonly index: number;
  readonly density: number;
  /** The dynamic viscosity at an infinite rate of shear. */
  readonly viscosity: number;
  readonly rheology?: Rheology;
}

export interface Materials {
  readonly all: readonly Material[];
  /** The least density, which is the kernels' unit. */
  readonly lightest: number;
  /** The least dynamic viscosity, which the main pass applies. */
  readonly thinnest: number;
  ofFill(index: number): Material;
  ofInlet(index: number): Material;
}

export function materialsOf(options: FluidOptions): Materials {
  const distinct = new Map<string, Material>();
  const materialOf = ({ density = options.density, kinematicViscosity, rheology }: Substance): Material => {
    const viscosity = density * (kinematicViscosity ?? options.kinematicViscosity);
    // A fill that names its own viscosity does not take on the general rheology.
    const law = rheology ?? (kinematicViscosity === undefined ? options.rheology : undefined);
    const key = JSON.stringify([density, viscosity, law]);
    if (!distinct.has(key)) distinct.set(key, { index: distinct.size, density, viscosity, rheology: law });
    return distinct.get(key) as Material;
  };
  const [fills, inlets] = [options.fill.map(materialOf), (options.inlets ?? []).map(materialOf)];
  const all = [...distinct.values()];
  return {
    all,
    lightest: Math.min(...all.map(({ density }) => density)),
    thinnest: Math.min(...all.map(({ viscosity }) => viscosity)),
    ofFill: (index) => fills[index],
    ofInlet: (index) => inlets[index],
  };
}

/** The dynamic viscosity at rest, which is the largest. `reach` is the spacing times the sound speed. */
export function restViscosityOf({ density, viscosity, rheology }: Material, reach: number): number {
  if (!rheology) return viscosity;
  if (rheology.restViscosity !== undefined) return density * rheology.restViscosity;
  return Math.max(CREEP_RATIO * viscosity, FREE_VISCOSITY * density * reach);
}

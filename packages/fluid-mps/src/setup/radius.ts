import type { FluidOptions } from '../types.ts';

/** The effective radius. Both give about thirty neighbours, and leave a cubic lattice without stiffness in shear. */
const RADIUS = { 2: 3.1, 3: 2.15 };

/** Particles lie farther apart in a porous zone, and the radius grows with them. */
export const radiusOf = ({ dimensions = 3, porous = [] }: FluidOptions): number =>
  RADIUS[dimensions] / Math.min(1, ...porous.map(({ porosity }) => porosity)) ** (1 / dimensions);

/** How much farther the lists reach. */
export const VERLET_SKIN = 0.08;
/** How many times the usual neighbours a particle has. */
export const crowdingOf = ({ porous = [] }: FluidOptions): number =>
  1 / Math.min(1, ...porous.map(({ porosity }) => porosity));

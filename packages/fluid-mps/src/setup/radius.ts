import { RADIUS_2D, RADIUS_3D } from '../../kernels/constants.ts';
import type { FluidOptions } from '../types.ts';

/** Particles lie farther apart in a porous zone, and the radius grows with them. */
export const radiusOf = ({ dimensions = 3, porous = [] }: FluidOptions): number =>
  (dimensions === 2 ? RADIUS_2D : RADIUS_3D) /
  Math.min(1, ...porous.map(({ porosity }) => porosity)) ** (1 / dimensions);

/** How many times the usual neighbours a particle has. */
export const crowdingOf = ({ porous = [] }: FluidOptions): number =>
  1 / Math.min(1, ...porous.map(({ porosity }) => porosity));

import { RADIUS_2D, RADIUS_3D } from '../../kernels/constants.ts';
import type { FluidOptions } from '../types.ts';

const defaultRadius = (dimensions: number): number => (dimensions === 2 ? RADIUS_2D : RADIUS_3D);

/** Particles lie farther apart in a porous zone, and the radius grows with them. */
export const radiusOf = ({ dimensions = 3, porous = [], method }: FluidOptions): number =>
  (method?.radius ?? defaultRadius(dimensions)) /
  Math.min(1, ...porous.map(({ porosity }) => porosity)) ** (1 / dimensions);

/** How many times the usual neighbours a particle has. */
export function crowdingOf(options: FluidOptions): number {
  const { dimensions = 3 } = options;
  return Math.max(1, radiusOf(options) / defaultRadius(dimensions)) ** dimensions;
}

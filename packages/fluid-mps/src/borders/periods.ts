import type { FluidOptions } from '../types.ts';

/** A direction in which the fluid repeats. */
export interface Period {
  readonly axis: number;
  readonly min: number;
  readonly max: number;
}

export const periodsOf = ({ periodic, dimensions }: FluidOptions): Period[] =>
  (['x', 'y', 'z'] as const).flatMap((name, axis) => {
    const range = periodic?.[name];
    return range && !(dimensions === 2 && axis === 1) ? { axis, ...range } : [];
  });

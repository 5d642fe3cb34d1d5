import { perAxis, type Vec3 } from '@hydroflex/geometry';
import type { Units } from '../solver/units.ts';
import type { FluidOptions } from '../types.ts';
import type { Skin } from '../walls/skin.ts';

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

export const inwardPeriods = (options: FluidOptions, { origin, length }: Units): Period[] =>
  periodsOf(options).map(({ axis, min, max }) => ({
    axis,
    min: (min - origin[axis]) / length,
    max: (max - origin[axis]) / length,
  }));

/** In spacings. */
const ON_BORDER = 0.01;

/** Repeats a surface a period to either side, without the facets that lie on the borders or beyond them. */
export function tiled(skin: Skin, { axis, min, max }: Period): Skin {
  const open: number[] = [];
  for (let at = 0; at < skin.triangles.length; at += 3) {
    const corners = [...skin.triangles.subarray(at, at + 3)];
    const places = corners.map((k) => skin.positions[3 * k + axis]);
    if (Math.max(...places) > min + ON_BORDER && Math.min(...places) < max - ON_BORDER) open.push(...corners);
  }
  const shifts: Vec3[] = [0, -1, 1].map((side) => perAxis((k) => (k === axis ? side * (max - min) : 0)));
  return {
    positions: Float64Array.from(
      shifts.flatMap((shift) => [...skin.positions].map((value, k) => value + shift[k % 3])),
    ),
    triangles: Uint32Array.from(shifts.flatMap((_, tile) => open.map((vertex) => vertex + tile * skin.shares.length))),
    sources: Uint32Array.from(shifts.flatMap(() => [...skin.sources])),
    shares: Float64Array.from(shifts.flatMap(() => [...skin.shares])),
    widening: skin.widening,
  };
}

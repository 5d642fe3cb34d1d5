import { intervalAt, type Series } from '@hydroflex/case/tables/series';

/** How a result differs from a reference, at the reference's own times. */
export interface Norms {
  readonly points: number;
  readonly rms: number;
  readonly max: number;
  /** The mean of result less reference. */
  readonly bias: number;
  /** √(Σ(result − reference)² / Σ reference²), Eq. 70 of Amaro Junior et al. (2022). */
  readonly relativeL2: number;
}

/** Interpolates linearly between the points of a series. */
export function valueAt({ time, value }: Series, at: number): number {
  const k = intervalAt(time, at);
  const fraction = (at - time[k]) / (time[k + 1] - time[k]);
  return Number.isFinite(fraction) ? value[k] + fraction * (value[k + 1] - value[k]) : value[k];
}

/** The points from `from` to `to`, both included. */
export function between({ time, value }: Series, from: number, to: number): Series {
  const margin = 1e-9 * Math.max(...[from, to, 0].filter(Number.isFinite).map(Math.abs));
  const isIn = (_: number, k: number): boolean => time[k] >= from - margin && time[k] <= to + margin;
  return { time: time.filter(isIn), value: value.filter(isIn) };
}

/** Returns the norms over the times of `reference` that `result` covers. They are NaN if it covers none. */
export function normsOf(result: Series, reference: Series): Norms {
  const { time, value } = between(reference, result.time[0], result.time.at(-1) ?? Number.NaN);
  const errors = time.map((at, k) => valueAt(result, at) - value[k]);
  const squares = (list: readonly number[]): number => list.reduce((sum, entry) => sum + entry * entry, 0);
  return {
    points: errors.length,
    rms: Math.sqrt(squares(errors) / errors.length),
    max: errors.reduce((most, error) => Math.max(most, Math.abs(error)), Math.abs(errors[0])),
    bias: errors.reduce((sum, error) => sum + error, 0) / errors.length,
    relativeL2: Math.sqrt(squares(errors) / squares(value)),
  };
}

import type { Curve, Plot, Series } from '../packages/verification/src/validate/measure.ts';

export type * from '../packages/verification/src/validate/measure.ts';

export const GRAVITY = 9.81;

export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;
export const rms = (values: readonly number[]): number => Math.sqrt(mean(values.map((value) => value * value)));
export const largest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), values[0]);

/** The times at which a series rises through `level`. */
export const risesThrough = ({ time, value }: Series, level: number): number[] =>
  value.flatMap((after, k) =>
    value[k - 1] < level && after >= level
      ? [time[k] - ((after - level) / (after - value[k - 1])) * (time[k] - time[k - 1])]
      : [],
  );

export const resultCurve = ({ time, value }: Series, scale = 1, label = ''): Curve => ({
  label,
  kind: 'result',
  x: time,
  y: value.map((entry) => entry * scale),
});

export const timePlot = (title: string, yLabel: string, ...curves: Curve[]): Plot => ({
  title,
  xLabel: 'time (s)',
  yLabel,
  curves,
});

import { type Curve, largest, type MeasuredRun, mean, type Series } from './measuring.ts';

/** A column of a table in the folder of `--reference`, against its `time_s`. */
export function measured(run: MeasuredRun, file: string, column: string): Series | undefined {
  const table = run.reference(file);
  return table && { time: table.time_s, value: table[column] };
}

/** The marks of a measured displacement in mm; none without `--reference`. */
export const measuredCurves = (label: string, series?: Series): Curve[] =>
  series ? [{ label, kind: 'measured', x: series.time, y: series.value.map((metres) => 1000 * metres) }] : [];

/** Crest to trough, as a mean over the whole periods after `from`. */
export function meanRange(run: MeasuredRun, series: Series, from: number, period: number): number {
  const count = Math.floor((largest(series.time) - from) / period);
  const ranges = Array.from({ length: count }, (_, k) => {
    const { value } = run.between(series, from + k * period, from + (k + 1) * period);
    return Math.max(...value) - Math.min(...value);
  });
  return mean(ranges);
}

export const reversed = ({ time, value }: Series): Series => ({ time, value: value.map((entry) => -entry) });

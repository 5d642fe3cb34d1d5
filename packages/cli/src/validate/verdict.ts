import { formatNumber } from '../output/format.ts';
import type { FigureDefinition } from './definition.ts';

/** One line of the table. `stated` has no target, and `skipped` lacks its reference curve. */
export interface Verdict {
  readonly figure: string;
  readonly run: string;
  readonly result: string;
  readonly target: string;
  readonly status: 'pass' | 'MISS' | 'stated' | 'skipped';
}

const withUnit = (value: number, unit: string, digits = 4): string =>
  `${formatNumber(value, digits)}${unit === '%' || unit === '' ? unit : ` ${unit}`}`;

function targetOf({ expected, within, atLeast, atMost, falling, unit }: FigureDefinition): string {
  const tolerance = typeof within === 'number' ? withUnit(within, unit) : within;
  return [
    expected !== undefined && withUnit(expected, unit, 6) + (tolerance ? ` ± ${tolerance}` : ''),
    atLeast !== undefined && `≥ ${withUnit(atLeast, unit)}`,
    atMost !== undefined && `≤ ${withUnit(atMost, unit)}`,
    falling && 'falling',
  ]
    .filter(Boolean)
    .join(', ');
}

/** Judges a figure's value in one run, or for `falling` its values in several. NaN is a miss, even without a target. */
export function judge(figure: FigureDefinition, run: string, values: readonly number[]): Verdict {
  const { title, expected, within, atLeast, atMost, falling, unit } = figure;
  const tolerance = typeof within === 'string' ? (Number.parseFloat(within) / 100) * Math.abs(expected ?? 0) : within;
  const tests = values.flatMap((value, k) => [
    ...(tolerance === undefined ? [] : [Math.abs(value - (expected ?? 0)) <= tolerance]),
    ...(atLeast === undefined ? [] : [value >= atLeast]),
    ...(atMost === undefined ? [] : [value <= atMost]),
    ...(falling && k > 0 ? [value < values[k - 1]] : []),
  ]);
  const shown = (value: number): string => {
    if (!Number.isFinite(value)) return 'no value';
    if (!expected) return withUnit(value, unit, 3);
    const error = 100 * (value / expected - 1);
    return `${withUnit(value, unit)} (${error < 0 ? '' : '+'}${error.toFixed(2)}%)`;
  };
  const isMiss = tests.includes(false) || !values.every(Number.isFinite);
  const status = isMiss ? 'MISS' : tests.length > 0 ? 'pass' : 'stated';
  return { figure: title, run, result: values.map(shown).join(', '), target: targetOf(figure), status };
}

export const skip = (figure: FigureDefinition, run: string): Verdict => ({
  figure: figure.title,
  run,
  result: 'needs --reference',
  target: targetOf(figure),
  status: 'skipped',
});

import { formatNumber } from '@hydroflex/common/format';
import type { FigureDefinition } from './definition.ts';

export const STATUSES = ['pass', 'MISS', 'stated', 'skipped'] as const;

/** One line of the table. `stated` has no target, and `skipped` lacks its reference curve. */
export interface Verdict {
  readonly figure: string;
  readonly run: string;
  readonly result: string;
  readonly target: string;
  readonly status: (typeof STATUSES)[number];
  /** Of a miss that validation.yaml explains. */
  readonly cause?: string;
  /** A miss that is explained, and no worse than validation.yaml says. */
  readonly isKnown?: boolean;
}

const withUnit = (value: number, unit: string, digits = 4): string =>
  `${formatNumber(value, digits)}${unit === '%' || unit === '' ? unit : ` ${unit}`}`;

type Tolerance = NonNullable<FigureDefinition['within']>;

const asWritten = (tolerance: Tolerance, unit: string): string =>
  typeof tolerance === 'string' ? tolerance : withUnit(tolerance, unit);

function targetOf({ expected, within, atLeast, atMost, falling, changesAtMost, unit }: FigureDefinition): string {
  const tolerance = within && asWritten(within, unit);
  return [
    expected !== undefined && withUnit(expected, unit, 6) + (tolerance ? ` ± ${tolerance}` : ''),
    atLeast !== undefined && `≥ ${withUnit(atLeast, unit)}`,
    atMost !== undefined && `≤ ${withUnit(atMost, unit)}`,
    falling && 'falling',
    changesAtMost && `changes by ≤ ${asWritten(changesAtMost, unit)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

const absolute = (tolerance: Tolerance, of: number): number =>
  typeof tolerance === 'string' ? (Number.parseFloat(tolerance) / 100) * Math.abs(of) : tolerance;

/** Whether each part of the target is met. With `instead`, that is the room about `expected` and beyond each bound. */
function testsOf(figure: FigureDefinition, values: readonly number[], instead?: Tolerance): boolean[] {
  const { expected = 0, within, atLeast, atMost, falling, changesAtMost } = figure;
  const room = (bound: number): number => absolute(instead ?? 0, bound);
  return values.flatMap((value, k) => [
    ...(within === undefined ? [] : [Math.abs(value - expected) <= absolute(instead ?? within, expected)]),
    ...(atLeast === undefined ? [] : [value >= atLeast - room(atLeast)]),
    ...(atMost === undefined ? [] : [value <= atMost + room(atMost)]),
    ...(falling && k > 0 ? [value < values[k - 1] + room(values[k - 1])] : []),
    ...(changesAtMost && k > 0
      ? [Math.abs(value - values[k - 1]) <= absolute(instead ?? changesAtMost, values[k - 1])]
      : []),
  ]);
}

/** Judges a figure's value in one run, or its values in several that are compared. NaN is a miss, even without a target. */
export function judge(figure: FigureDefinition, run: string, values: readonly number[]): Verdict {
  const { title, expected, knownMiss, unit } = figure;
  const tests = testsOf(figure, values);
  const shown = (value: number): string => {
    if (!Number.isFinite(value)) return 'no value';
    if (!expected) return withUnit(value, unit, 3);
    const error = 100 * (value / expected - 1);
    return `${withUnit(value, unit)} (${error < 0 ? '' : '+'}${error.toFixed(2)}%)`;
  };
  const isMiss = tests.includes(false) || !values.every(Number.isFinite);
  const status = isMiss ? 'MISS' : tests.length > 0 ? 'pass' : 'stated';
  const verdict = {
    figure: title,
    run,
    result: values.map(shown).join(', '),
    target: targetOf(figure),
    status,
  } as const;
  if (!isMiss || !knownMiss) return verdict;
  const { cause, within } = knownMiss;
  const isKnown = values.every(Number.isFinite) && !testsOf(figure, values, within).includes(false);
  const room = asWritten(within, unit);
  return { ...verdict, isKnown, cause: isKnown ? cause : `worse than the known miss of up to ${room}: ${cause}` };
}

/** A sentence for each explained miss; runs that share a cause share the sentence. */
export const causesOf = (verdicts: readonly Verdict[]): string[] => [
  ...new Set(verdicts.flatMap(({ figure, cause }) => (cause ? [`MISS, ${figure}: ${cause}`] : []))),
];

export const skip = (figure: FigureDefinition, run: string): Verdict => ({
  figure: figure.title,
  run,
  result: 'needs --reference',
  target: targetOf(figure),
  status: 'skipped',
});

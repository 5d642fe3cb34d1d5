import { formatNumber } from '@hydroflex/common/format';
import type { FigureDefinition } from './definition.ts';
import type { Reference } from './references.ts';

export const STATUSES = ['pass', 'MISS', 'held', 'stated', 'skipped'] as const;

/** A run that fails is listed as a miss of this figure. */
export const RUN_FAILED = 'the run reaches its end';

/** One line of the table. `held` is a guard that holds, `stated` has no target, and `skipped` has no result. */
export interface Verdict {
  readonly figure: string;
  readonly run: string;
  readonly result: string;
  readonly target: string;
  readonly status: (typeof STATUSES)[number];
  readonly reference?: Reference;
  /** A guard can fail a case, but says nothing of accuracy when it holds. */
  readonly isGuard?: boolean;
  /** This is the cause of a miss that validation.yaml explains. */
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

/** Whether a verdict counts as a target of accuracy. */
export const isTarget = ({ status, isGuard, target }: Verdict): boolean =>
  !isGuard && status !== 'stated' && target !== '';

export const comparesRuns = ({ falling, changesAtMost }: FigureDefinition): boolean =>
  Boolean(falling) || changesAtMost !== undefined;

/** The part of a verdict that does not depend on the result. */
export function rowOf(figure: FigureDefinition, run: string): Omit<Verdict, 'result' | 'status'> {
  const isGuard = (figure.guard ?? figure.measure === 'escapedParticles') || undefined;
  const reference = isGuard ? undefined : figure.reference;
  return { figure: figure.title, run, target: targetOf(figure), reference, isGuard };
}

const absolute = (tolerance: Tolerance, of: number): number =>
  typeof tolerance === 'string' ? (Number.parseFloat(tolerance) / 100) * Math.abs(of) : tolerance;

/**
 * Tells whether each part of the target is met. The tolerance `instead` replaces the figure's own, and widens its
 * bounds.
 */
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
  const { expected, knownMiss, unit } = figure;
  const tests = testsOf(figure, values);
  const shown = (value: number): string => {
    if (!Number.isFinite(value)) return 'no value';
    if (!expected) return withUnit(value, unit, 3);
    const error = 100 * (value / expected - 1);
    return `${withUnit(value, unit)} (${error < 0 ? '' : '+'}${error.toFixed(2)}%)`;
  };
  const isMiss = tests.includes(false) || !values.every(Number.isFinite);
  const row = rowOf(figure, run);
  const met = row.isGuard ? 'held' : 'pass';
  const status = isMiss ? 'MISS' : tests.length > 0 ? met : 'stated';
  const verdict = { ...row, result: values.map(shown).join(', '), status } as const;
  if (!isMiss || !knownMiss) return verdict;
  const { cause, within } = knownMiss;
  const isKnown = values.every(Number.isFinite) && !testsOf(figure, values, within).includes(false);
  const room = asWritten(within, unit);
  return { ...verdict, isKnown, cause: isKnown ? cause : `worse than the known miss of up to ${room}: ${cause}` };
}

/** The sentences under a table: that it has no target, or the cause of each miss, once for all runs that share it. */
export const notesOf = (verdicts: readonly Verdict[]): string[] => [
  ...(verdicts.some((it) => isTarget(it) || it.status === 'MISS') ? [] : ['This case has no target of accuracy.']),
  ...new Set(verdicts.flatMap(({ figure, cause }) => (cause ? [`MISS, ${figure}: ${cause}`] : []))),
];

export const skip = (figure: FigureDefinition, run: string): Verdict => ({
  ...rowOf(figure, run),
  result: 'needs --reference',
  status: 'skipped',
});

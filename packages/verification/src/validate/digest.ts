import { formatCount } from '@hydroflex/common/format';
import { escaped, linkTo, table } from './markdown-text.ts';
import { REFERENCES, type Reference, referenceInWords } from './references.ts';
import type { StoredResult } from './stored-result.ts';
import { isTarget, type Verdict } from './verdict.ts';

const LARGEST_MISSES = 3;

const count = (verdicts: readonly Verdict[], status: Verdict['status']): number =>
  verdicts.filter((it) => isTarget(it) && it.status === status).length;

/** A case counts under its own class, and a target under that of its figure. */
function countsOf(results: readonly StoredResult[]): string {
  const all = results.flatMap((it) => it.verdicts);
  const row = (label: string, cases: number, verdicts: readonly Verdict[]): string[] =>
    [label, cases, count(verdicts, 'pass'), count(verdicts, 'MISS')].map(String);
  const rowOf = (reference?: Reference): string[] =>
    row(
      referenceInWords(reference),
      results.filter((it) => it.reference === reference).length,
      all.filter((it) => it.reference === reference),
    );
  const rows = [...REFERENCES, undefined].map(rowOf).filter(([, ...counts]) => counts.some((it) => it !== '0'));
  return table(['reference', 'cases', 'targets met', 'targets missed'], [...rows, row('all', results.length, all)]);
}

function outcomesOf(results: readonly StoredResult[], page: string): string {
  const missing = results.filter(({ verdicts }) => verdicts.some((it) => it.status === 'MISS'));
  const others = results.filter((it) => !missing.includes(it));
  const untargeted = others.filter(({ verdicts }) => !verdicts.some(isTarget));
  const open = others.filter(({ verdicts }) => count(verdicts, 'skipped') > 0);
  const named = (label: string, some: readonly StoredResult[]): string[] =>
    some.length > 0 ? [`${label}: ${some.length} (${some.map((it) => linkTo(it.title, page)).join('; ')}).`] : [];
  const unjudged = results.reduce((sum, it) => sum + count(it.verdicts, 'skipped'), 0);
  return [
    `Cases that meet every target: ${others.length - untargeted.length - open.length}.`,
    `Cases that miss one or more: ${missing.length}.`,
    ...named('Cases that are judged only in part', open),
    ...named('Cases that have no target', untargeted),
    ...(unjudged > 0 ? [`The counts leave out ${formatCount(unjudged, 'target')} without a result.`] : []),
  ].join(' ');
}

/** The error in per cent that a result shows beside its value. A result that is held to a bound shows none. */
const errorOf = ({ result }: Verdict): number => Math.abs(Number(/\(([-+][\d.]+)%\)$/.exec(result)?.[1] ?? 0));

/** The worst miss of each case, for the cases in which that is largest. */
function largestMissesOf(results: readonly StoredResult[], page: string): string[] {
  const rows = results
    .flatMap(({ title, verdicts }) => verdicts.map((verdict) => ({ title, verdict })))
    .filter(({ verdict }) => verdict.status === 'MISS' && errorOf(verdict) > 0)
    .sort((a, b) => errorOf(b.verdict) - errorOf(a.verdict))
    .filter(({ title }, index, all) => all.findIndex((it) => it.title === title) === index)
    .slice(0, LARGEST_MISSES)
    .map(({ title, verdict }) => lineOf(title, verdict, page));
  return rows.length > 0 ? ['The largest misses, one for each case, are:', rows.join('\n')] : [];
}

const lineOf = (title: string, { figure, run, result, target }: Verdict, page: string): string =>
  `- ${linkTo(title, page)}: ${escaped(`${figure} is ${result} in the run "${run}". The target is ${target}.`)}`;

/** The first figure of each of these cases, in the run that is furthest from its reference. */
function headlinesOf(results: readonly StoredResult[], page: string): string[] {
  const distance = (it: Verdict): number => errorOf(it) || Math.abs(Number.parseFloat(it.result));
  const rows = results.flatMap(({ title, verdicts }) =>
    verdicts
      .filter((it) => it.figure === verdicts[0].figure && isTarget(it) && it.status !== 'skipped')
      .sort((a, b) => distance(b) - distance(a))
      .slice(0, 1)
      .map((verdict) => lineOf(title, verdict, page)),
  );
  return rows.length > 0
    ? ['These are some of the results, each from the worst run of its case:', rows.join('\n')]
    : [];
}

/** The paragraphs that sum up all results. Their links lead to `page`. */
export const digestOf = (
  results: readonly StoredResult[],
  page = '',
  headlines: readonly StoredResult[] = [],
): string[] => [
  countsOf(results),
  outcomesOf(results, page),
  ...headlinesOf(headlines, page),
  ...largestMissesOf(results, page),
];

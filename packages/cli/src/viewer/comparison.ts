import type { Badge, Comparison, ComparisonPage, Figure } from '@hydroflex/viewer';
import { writeText } from '../files/write.ts';
import { installation } from '../installation.ts';
import { formatCount } from '../output/format.ts';
import type { Plot } from '../plot/plot.ts';
import { TABLE_HEADINGS, tableOf } from '../validate/markdown.ts';
import type { Validation } from '../validate/validation.ts';
import { causesOf } from '../validate/verdict.ts';
import { pageHtml } from './html.ts';

const TONES: Readonly<Record<string, Badge['tone']>> = { pass: 'good', MISS: 'bad' };

/** One column of a run against the user's measurement of it. */
export interface ComparedColumn {
  readonly title: string;
  readonly facts: readonly (readonly string[])[];
  readonly plot: Plot;
}

/** The results come first, so that what they are judged by is drawn over them. */
const figureOf = (plot: Plot): Figure => ({
  ...plot,
  curves: plot.curves.toSorted((a, b) => Number(b.kind === 'result') - Number(a.kind === 'result')),
});

function writePage(file: string, page: Omit<ComparisonPage, 'kind' | 'version'>): void {
  const content = {
    page: { ...page, kind: 'comparison', version: installation.version },
    shapes: [],
    served: false,
  } as const;
  writeText(file, pageHtml(content));
}

export function writeComparePage(
  file: string,
  title: string,
  subtitle: string,
  columns: readonly ComparedColumn[],
): void {
  const comparisons = columns.map(({ title, facts, plot }) => ({
    title,
    paragraphs: [],
    headings: facts.map(([label]) => label),
    rows: [facts.map(([, text]) => text)],
    figures: [figureOf(plot)],
  }));
  writePage(file, { title, subtitle, comparisons });
}

function badgeOf(verdicts: Validation['verdicts']): Badge | undefined {
  const count = (status: string): number => verdicts.filter((verdict) => verdict.status === status).length;
  if (count('MISS') > 0) return { text: `${count('MISS')} missed`, tone: 'bad' };
  return count('pass') > 0 ? { text: `${count('pass')} passed`, tone: 'good' } : undefined;
}

function sectionOf(validation: Validation): Comparison {
  const { definition, verdicts, plots } = validation;
  return {
    title: definition.title,
    badge: badgeOf(verdicts),
    paragraphs: [definition.description.trim(), `Source: ${definition.source.trim()}`, ...causesOf(verdicts)],
    headings: TABLE_HEADINGS,
    rows: tableOf(validation).map((cells, k) => {
      const { status } = verdicts[k];
      return cells.map((cell, column) =>
        TABLE_HEADINGS[column] === 'verdict' ? { text: cell, tone: TONES[status] ?? 'plain' } : cell,
      );
    }),
    figures: plots.map(figureOf),
  };
}

export function writeValidationPage(file: string, validations: readonly Validation[]): void {
  writePage(file, {
    title: 'Validation',
    subtitle: `${formatCount(validations.length, 'case')} against exact solutions and published figures`,
    badge: badgeOf(validations.flatMap(({ verdicts }) => verdicts)),
    comparisons: validations.map(sectionOf),
  });
}

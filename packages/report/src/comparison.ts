import { installation } from '@hydroflex/common/installation';
import { writeText } from '@hydroflex/common/write';
import type { ComparisonPage, Figure } from '@hydroflex/viewer';
import { pageHtml } from './html.ts';
import type { Plot } from './plot/plot.ts';

/** One column of a run against the user's measurement of it. */
export interface ComparedColumn {
  readonly title: string;
  readonly facts: readonly (readonly string[])[];
  readonly plot: Plot;
}

/** The results come first, so that the reference curves are drawn over them. */
export const figureOf = (plot: Plot): Figure => ({
  ...plot,
  curves: plot.curves.toSorted((a, b) => Number(b.kind === 'result') - Number(a.kind === 'result')),
});

export function writeComparisonPage(file: string, page: Omit<ComparisonPage, 'kind' | 'version'>): void {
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
  writeComparisonPage(file, { title, subtitle, comparisons });
}

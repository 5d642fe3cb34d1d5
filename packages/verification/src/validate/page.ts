import { formatCount } from '@hydroflex/common/format';
import { figureOf, writeComparisonPage } from '@hydroflex/report/comparison';
import type { Badge, Comparison } from '@hydroflex/viewer';
import { TABLE_HEADINGS, tableOf } from './markdown.ts';
import type { Validation } from './validation.ts';
import { causesOf } from './verdict.ts';

const TONES: Readonly<Record<string, Badge['tone']>> = { pass: 'good', MISS: 'bad' };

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
  writeComparisonPage(file, {
    title: 'Validation',
    subtitle: `${formatCount(validations.length, 'case')} against exact solutions and published figures`,
    badge: badgeOf(validations.flatMap(({ verdicts }) => verdicts)),
    comparisons: validations.map(sectionOf),
  });
}

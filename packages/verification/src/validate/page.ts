import { formatCount } from '@hydroflex/common/format';
import { figureOf, writeComparisonPage } from '@hydroflex/report/comparison';
import type { Badge, Comparison } from '@hydroflex/viewer';
import { TABLE_HEADINGS, tableOf } from './markdown.ts';
import { referenceInWords } from './references.ts';
import type { Validation } from './validation.ts';
import { notesOf } from './verdict.ts';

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
    paragraphs: [
      definition.description.trim(),
      `Reference: ${referenceInWords(definition.reference)}. Source: ${definition.source.trim()}`,
      ...notesOf(verdicts),
    ],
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
    subtitle: formatCount(validations.length, 'case'),
    badge: badgeOf(validations.flatMap(({ verdicts }) => verdicts)),
    comparisons: validations.map(sectionOf),
  });
}

import { existsSync } from 'node:fs';
import { InputError } from '@hydroflex/common/errors';
import { safeName } from '@hydroflex/common/escape';
import { type Definition, type FigureDefinition, runsOf } from './definition.ts';
import { writePage } from './markdown.ts';
import { folderOf, headOf, readStoredResults, type StoredResult, storeResult } from './stored-result.ts';
import { comparesRuns, RUN_FAILED, rowOf, skip, type Verdict } from './verdict.ts';

/** The `run` of each row that a figure has in the table. */
function rowsOf(figure: FigureDefinition, runs: readonly string[]): string[] {
  const names = runs.filter((name) => name !== figure.over && (figure.runs?.includes(name) ?? true));
  if (!comparesRuns(figure)) return names;
  return names.length < 2 ? [] : [names.join(' → ')];
}

/** A stored verdict in the words of its figure. Its result and its status stay. */
function reworded(stored: Verdict, figure: FigureDefinition): Verdict {
  const row = rowOf(figure, stored.run);
  const met = row.isGuard ? 'held' : 'pass';
  const status = stored.status === 'pass' || stored.status === 'held' ? met : stored.status;
  return { ...stored, ...row, status, ...(stored.isKnown && { cause: figure.knownMiss?.cause }) };
}

/**
 * A stored result with the words and classes of its validation.yaml. A row without a result is shown as not run.
 * A result whose target has changed or gone is refused, so that no miss can be edited away.
 */
export function refreshed(stored: StoredResult, definition: Definition): StoredResult {
  const runs = runsOf(definition, stored.command.includes(' --full')).map(({ name }) => name);
  const left = stored.verdicts.filter((it) => it.figure !== RUN_FAILED && it.status !== 'skipped');
  const verdicts = definition.figures.flatMap((figure) =>
    rowsOf(figure, runs).map((run): Verdict => {
      const { target } = rowOf(figure, run);
      const matches = (it: Verdict): boolean => it.figure === figure.title && it.run === run && it.target === target;
      const index = left.findIndex(matches);
      if (index >= 0) return reworded(left.splice(index, 1)[0], figure);
      return { ...skip(figure, run), result: stored.verdicts.find(matches)?.result ?? 'not run' };
    }),
  );
  if (left.length > 0) {
    const [{ figure, run, target }] = left;
    throw new InputError(
      `${definition.name}: the published "${figure}" of the run "${run}" has the target "${target}", ` +
        'which validation.yaml does not give it; run the case again with --publish',
    );
  }
  const failures = stored.verdicts.filter((it) => it.figure === RUN_FAILED);
  return { ...stored, ...headOf(definition), verdicts: [...failures, ...verdicts] };
}

/** Brings a published page up to date with these definitions, and runs nothing. */
export function refreshPage(page: string, definitions: readonly Definition[]): void {
  if (!existsSync(folderOf(page))) throw new InputError(`${page} has no stored results; write some with --publish`);
  const results = readStoredResults(page);
  const fresh = definitions.flatMap((definition) => {
    const stored = results.get(safeName(definition.name));
    return stored ? [[definition.name, refreshed(stored, definition)] as const] : [];
  });
  for (const [name, result] of fresh) storeResult(page, name, result);
  writePage(page);
}

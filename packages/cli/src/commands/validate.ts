import { statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../errors.ts';
import { newFolder } from '../folder/naming.ts';
import { formatColumns, formatCount, formatDuration } from '../output/format.ts';
import { showProgress } from '../output/progress.ts';
import type { RunObserver } from '../run/run-case.ts';
import { findDefinitions, runsOf } from '../validate/definition.ts';
import { TABLE_HEADINGS, tableOf, writeSection } from '../validate/markdown.ts';
import { runValidation, type Validation, type ValidationOptions } from '../validate/validation.ts';
import { writeValidationPage } from '../viewer/comparison.ts';
import { untilInterrupted } from './signals.ts';
import { say } from './terminal.ts';

type ValidateFlags = Partial<ValidationOptions> & { readonly list?: boolean; readonly publish?: string };

function narrator(run: string): RunObserver {
  const display = showProgress(process.stdout, false);
  return {
    start(_, { progress$ }): void {
      if (process.stdout.isTTY) progress$.subscribe({ next: display.update, complete: display.clear });
    },
    finish(_, __, { particles, wallSeconds }): void {
      display.clear();
      say(
        `  ran ${run}${particles > 0 ? ` (${formatCount(particles, 'particle')})` : ''} in ${formatDuration(wallSeconds)}`,
      );
    },
  };
}

function conclusionOf(validations: readonly Validation[]): string {
  const count = (status: string): number =>
    validations.flatMap(({ verdicts }) => verdicts).filter((it) => it.status === status).length;
  const skipped = count('skipped') > 0 ? `, ${count('skipped')} skipped without their curves (--reference)` : '';
  return `${count('pass')} passed, ${count('MISS')} missed, ${count('stated')} stated${skipped}, in ${formatDuration(process.uptime())}.`;
}

export async function validate(names: readonly string[], flags: ValidateFlags): Promise<void> {
  const { full = false, reference, publish } = flags;
  const definitions = findDefinitions(names);
  if (flags.list) {
    say(
      formatColumns(
        definitions.map((it) => [
          it.name,
          it.title,
          runsOf(it, full)
            .map(({ name }) => name)
            .join('; ') || 'only with --full',
        ]),
      ),
    );
    return;
  }
  if (reference !== undefined && !statSync(reference, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(`--reference ${reference} is not a folder`);
  }
  const idle = definitions.find((it) => names.length > 0 && runsOf(it, full).length === 0);
  if (idle) throw new InputError(`${idle.name} has no ${full ? 'fine run; leave out' : 'coarse run; add'} --full`);
  const out = flags.out ?? newFolder('validation');
  const page = join(out, 'validation.md');
  const html = join(out, 'validation.html');
  const typed = `${full ? ' --full' : ''}${reference === undefined ? '' : ' --reference DIR'}`;
  const validations: Validation[] = [];
  await untilInterrupted(async (signal) => {
    for (const definition of definitions.filter((it) => runsOf(it, full).length > 0)) {
      say(`${definition.name}: ${definition.title}`);
      const validation = await runValidation(definition, { ...flags, out, signal, observe: narrator });
      if (signal.aborted) break;
      validations.push(validation);
      say(`${formatColumns([TABLE_HEADINGS, ...tableOf(validation)])}\n`);
      writeSection(page, validation, typed, false);
      writeValidationPage(html, validations);
      if (publish) writeSection(publish, validation, typed, true);
    }
    const missed = validations.filter(({ verdicts }) => verdicts.some(({ status }) => status === 'MISS'));
    say(`${signal.aborted ? 'Stopped. ' : ''}${conclusionOf(validations)}\nTable and plots: ${page} and ${html}`);
    if (missed.length > 0)
      process.stderr.write(`error: missed a target: ${missed.map((it) => it.definition.name).join(', ')}\n`);
    if (signal.aborted || missed.length > 0) process.exitCode = signal.aborted ? signal.reason : 1;
  });
}

import { statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { InputError } from '@hydroflex/common/errors';
import { formatColumns, formatCount, formatDuration } from '@hydroflex/common/format';
import { untilInterrupted } from '@hydroflex/common/signals';
import { usableCores } from '@hydroflex/common/system';
import { newFolder } from '@hydroflex/results/naming';
import { type Definition, findDefinitions, runsOf } from '@hydroflex/verification/validate/definition';
import { logger } from '@hydroflex/verification/validate/logger';
import { addToPage, TABLE_HEADINGS, tableOf } from '@hydroflex/verification/validate/markdown';
import { writeValidationPage } from '@hydroflex/verification/validate/page';
import { referenceInWords } from '@hydroflex/verification/validate/references';
import { refreshPage } from '@hydroflex/verification/validate/refresh';
import { type Order, sideBySide, validateApart } from '@hydroflex/verification/validate/side-by-side';
import { runValidation, type Validation } from '@hydroflex/verification/validate/validation';
import { notesOf, type Verdict } from '@hydroflex/verification/validate/verdict';
import { showProgress } from '../progress.ts';
import { say } from '../terminal.ts';

interface ValidateFlags extends Partial<Order['options']> {
  readonly list?: boolean;
  readonly publish?: string;
  readonly refresh?: string;
  readonly jobs?: number;
  readonly allowKnownMisses?: boolean;
}

function conclusionOf(validations: readonly Validation[]): string {
  const verdicts = validations.flatMap((it) => it.verdicts);
  const count = (status: string): number => verdicts.filter((it) => it.status === status).length;
  const known = verdicts.filter(({ isKnown }) => isKnown).length;
  const missed = `${count('MISS')} missed${known > 0 ? ` (${known} known)` : ''}`;
  const skipped = count('skipped') > 0 ? `, ${count('skipped')} skipped without their curves (--reference)` : '';
  const guards = count('held') > 0 ? `, ${formatCount(count('held'), 'guard')} held` : '';
  return `${count('pass')} passed, ${missed}, ${count('stated')} stated${skipped}${guards}, in ${formatDuration(process.uptime())}.`;
}

function list(definitions: readonly Definition[], full: boolean): void {
  const runs = (it: Definition): string[] => runsOf(it, full).map(({ name }) => name);
  const otherwise = `only ${full ? 'without' : 'with'} --full`;
  say(
    formatColumns(
      definitions.map((it) => [it.name, referenceInWords(it.reference), it.title, runs(it).join('; ') || otherwise]),
    ),
  );
}

/**
 * How many cases run at once. Coarse runs are too small to keep many threads busy, so they take a core each. Fine runs
 * are large, and so unequal that the longest would be left to finish on one core.
 */
function jobsOf({ jobs, threads, full }: ValidateFlags, cases: number): number {
  const cores = usableCores();
  return Math.max(1, Math.min(cases, jobs ?? (full || threads !== undefined || cases <= 2 ? 1 : cores)));
}

async function validateHere({ definition, options }: Order, signal: AbortSignal): Promise<Validation> {
  say(`${definition.name}: ${definition.title}`);
  const display = process.stdout.isTTY ? showProgress(process.stdout, false) : undefined;
  return runValidation(definition, { ...options, signal, observe: (run) => logger(run, say, display) });
}

async function validateBeside(order: Order, signal: AbortSignal): Promise<Validation> {
  const { validation, lines } = await validateApart(order, signal);
  say([`${order.definition.name}: ${order.definition.title}`, ...lines].join('\n'));
  return validation;
}

export async function validate(names: readonly string[], flags: ValidateFlags): Promise<void> {
  const { full = false, reference, publish, force } = flags;
  const definitions = findDefinitions(names);
  if (flags.list) return list(definitions, full);
  if (flags.refresh !== undefined) return refreshPage(flags.refresh, definitions);
  if (reference !== undefined && !statSync(reference, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(`--reference ${reference} is not a folder`);
  }
  if (publish !== undefined && extname(publish) === '') {
    throw new InputError(`--publish takes a Markdown page, such as ${join(publish, 'validation.md')}`);
  }
  const idle = definitions.find((it) => names.length > 0 && runsOf(it, full).length === 0);
  if (idle) throw new InputError(`${idle.name} has no ${full ? 'fine run; leave out' : 'coarse run; add'} --full`);
  const chosen = definitions.filter((it) => runsOf(it, full).length > 0);
  const jobs = jobsOf(flags, chosen.length);
  const threads = flags.threads ?? (jobs > 1 ? Math.max(1, Math.floor(usableCores() / jobs)) : undefined);
  const out = flags.out ?? newFolder('validation');
  const [page, html] = [join(out, 'validation.md'), join(out, 'validation.html')];
  const typed = `${full ? ' --full' : ''}${reference === undefined ? '' : ' --reference DIR'}`;
  const done = new Map<Definition, Validation>();
  const inOrder = (): Validation[] => chosen.flatMap((it) => done.get(it) ?? []);
  await untilInterrupted(async (signal) => {
    await sideBySide(chosen, jobs, async (definition) => {
      if (signal.aborted) return;
      const order = { definition, options: { out, full, reference, force, threads } };
      const validation = await (jobs > 1 ? validateBeside : validateHere)(order, signal);
      if (signal.aborted) return;
      done.set(definition, validation);
      const notes = notesOf(validation.verdicts).map((note) => `  ${note}\n`);
      say(`${formatColumns([TABLE_HEADINGS, ...tableOf(validation)])}\n${notes.join('')}`);
      addToPage(page, validation, typed, false);
      writeValidationPage(html, inOrder());
      if (publish) addToPage(publish, validation, typed, true);
    }).catch((error) => {
      if (!signal.aborted) throw error;
    });
    const fails = ({ status, isKnown }: Verdict): boolean => status === 'MISS' && !(isKnown && flags.allowKnownMisses);
    const missed = inOrder().filter(({ verdicts }) => verdicts.some(fails));
    say(`${signal.aborted ? 'Stopped. ' : ''}${conclusionOf(inOrder())}`);
    if (done.size > 0) say(`Table and plots: ${page} and ${html}`);
    if (missed.length > 0)
      process.stderr.write(`error: missed a target: ${missed.map((it) => it.definition.name).join(', ')}\n`);
    if (signal.aborted || missed.length > 0) process.exitCode = signal.aborted ? signal.reason : 1;
  });
}

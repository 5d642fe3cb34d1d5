import { type FinishedRun, runInFolder } from './folder-run.ts';
import { type CaseSource, caseFileOf } from './load-case.ts';
import { checkOptions, type RunOptions } from './options.ts';
import { reporter } from './reporter.ts';

/**
 * Runs a case and writes its folder, as `hydroflex run` does, but prints nothing. Read `summary.warnings` before you
 * trust the result.
 *
 * Rejects with an `InputError` if the input is wrong, and has then changed no result. Any other rejection means that the
 * run failed; its folder then holds the results so far.
 */
export async function runCase(source: CaseSource, options: RunOptions = {}): Promise<FinishedRun> {
  checkOptions(options, ['out', 'set', 'threads', 'resume', 'force', 'signal']);
  const late: string[] = [];
  const observers = [reporter({ onFailure: (warning) => late.push(warning) })];
  const { folder, summary } = await runInFolder(caseFileOf(source, options.set), { ...options, observers });
  return { folder, summary: { ...summary, warnings: [...summary.warnings, ...late] } };
}

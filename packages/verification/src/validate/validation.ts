import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { CaseFile } from '@hydroflex/case/case-file';
import { readCase } from '@hydroflex/case/load';
import { settingsOf } from '@hydroflex/case/overrides';
import { FolderError, messageOf } from '@hydroflex/common/errors';
import { distinctNames } from '@hydroflex/common/escape';
import { loadCase } from '@hydroflex/hydroflex';
import { type FolderRunOptions, type RunObserver, runInFolder } from '@hydroflex/hydroflex/folder-run';
import { reporter } from '@hydroflex/hydroflex/reporter';
import type { Curve, Plot } from '@hydroflex/report/plot/plot';
import { type Definition, type FigureDefinition, type RunDefinition, runsOf } from './definition.ts';
import { measureRun } from './measuring.ts';
import { comparesRuns, judge, RUN_FAILED, skip, type Verdict } from './verdict.ts';

export interface ValidationOptions extends Pick<FolderRunOptions, 'threads' | 'force' | 'signal'> {
  readonly out: string;
  readonly full?: boolean;
  readonly reference?: string;
  readonly observe?: (run: string) => RunObserver;
}

export interface Validation {
  readonly definition: Definition;
  readonly verdicts: readonly Verdict[];
  readonly plots: readonly Plot[];
}

/** The case of one run, with its settings applied. */
export async function caseOf(definition: Definition, run: RunDefinition): Promise<CaseFile> {
  const name = run.case ?? definition.case;
  const source = existsSync(join(definition.folder, name)) ? join(definition.folder, name) : name;
  const settings = [definition.set, run.set].flatMap(settingsOf);
  if (run.stepFactor === undefined) return readCase(source, settings);
  const { schedule } = await loadCase(source, { set: settings });
  return readCase(source, [...settings, `time.step=${run.stepFactor * (schedule?.step ?? 0)}`]);
}

/** Adds a run's curves to the plots of the same title. A reference that all runs share is drawn once. */
function merge(plots: Map<string, Plot>, added: readonly Plot[], run: string): void {
  for (const plot of added) {
    const before = plots.get(plot.title)?.curves ?? [];
    const named = plot.curves.map(
      (it): Curve => (it.kind === 'result' ? { ...it, label: [it.label, run].filter(Boolean).join(', ') } : it),
    );
    const kept = before.filter(({ label, x }) => !named.some((it) => it.label === label && it.x.length >= x.length));
    plots.set(plot.title, {
      ...plot,
      curves: [...kept, ...named.filter((it) => !kept.some(({ label }) => label === it.label))],
    });
  }
}

/** Divides the other runs' values by that of the run `base`. They are NaN if that run gave no value. */
const relativeTo = (base: string, values: ReadonlyMap<string, number>): Map<string, number> =>
  new Map([...values].filter(([run]) => run !== base).map(([run, value]) => [run, value / (values.get(base) ?? NaN)]));

/** Runs one validation case. A run that fails is a miss, and the others still run. */
export async function runValidation(definition: Definition, options: ValidationOptions): Promise<Validation> {
  const { threads, force, signal, reference } = options;
  const runs = runsOf(definition, options.full ?? false);
  const folders = distinctNames(runs.map(({ name }) => name.replace(/[\s,/]+/g, '-')));
  const canJudge = ({ needs }: FigureDefinition): boolean =>
    !needs || (reference !== undefined && existsSync(join(reference, needs)));
  const found = new Map(definition.figures.map((figure) => [figure, new Map<string, number>()]));
  const plots = new Map<string, Plot>();
  const failures: Verdict[] = [];
  for (const [index, run] of runs.entries()) {
    if (signal?.aborted) break;
    const figures = definition.figures.filter(
      ({ runs, over }) => over === run.name || (runs?.includes(run.name) ?? true),
    );
    const out = join(options.out, definition.name, folders[index]);
    const observers = [...(options.observe ? [options.observe(run.name)] : []), reporter()];
    try {
      await runInFolder(await caseOf(definition, run), { out, threads, force, signal, observers });
      if (signal?.aborted) break;
      const measurement = measureRun(definition, figures, run.name, out, reference);
      for (const [k, figure] of figures.entries()) found.get(figure)?.set(run.name, measurement.values[k]);
      merge(plots, measurement.plots, run.name);
    } catch (error) {
      // A folder that is in use is an error for the user to mend. A case that cannot start counts as a miss.
      if (error instanceof FolderError) throw error;
      failures.push({
        figure: RUN_FAILED,
        run: run.name,
        result: messageOf(error),
        target: '',
        status: 'MISS',
      });
    }
  }
  const verdicts = [...found].flatMap(([figure, measured]) => {
    const values = figure.over === undefined ? measured : relativeTo(figure.over, measured);
    const names = [...values.keys()];
    if (!comparesRuns(figure))
      return [...values].map(([name, value]) => (canJudge(figure) ? judge(figure, name, [value]) : skip(figure, name)));
    if (names.length < 2) return [];
    return [
      canJudge(figure) ? judge(figure, names.join(' → '), [...values.values()]) : skip(figure, names.join(' → ')),
    ];
  });
  return { definition, verdicts: [...failures, ...verdicts], plots: [...plots.values()] };
}

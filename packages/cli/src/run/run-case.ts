import { existsSync } from 'node:fs';
import type { CaseFile } from '../case/case-file.ts';
import { loadCase } from '../case/load.ts';
import { refuseChanges } from '../checkpoint/changes.ts';
import { discardLatest } from '../checkpoint/store.ts';
import { InputError, messageOf } from '../errors.ts';
import { type FluidMaker, startFluid } from '../fluid/build.ts';
import { latestFolder, newFolder } from '../folder/naming.ts';
import { RunFolder } from '../folder/run-folder.ts';
import type { Model } from '../model.ts';
import { SUMMARY_FILE, type Summary, summarise } from '../output/summary.ts';
import { attachProbes } from '../probes/probe-set.ts';
import { structureAnalyses } from '../structures/analyses.ts';
import type { Analysis, AnalysisControl } from './analysis.ts';
import { runDynamic } from './dynamic.ts';
import { findPast, type Past, refuseOverwriting } from './opening.ts';
import { Recorder } from './recorder.ts';
import { closeStructures, setUp } from './setup.ts';

/** Watches a run without steering it: a progress bar, a report, a live view. */
export interface RunObserver {
  /** Before the first step. The recorder has the streams. */
  start?(model: Model, recorder: Recorder, past?: Past): void | Promise<void>;
  /** After summary.json is written, however the run ended, while the model and the folder are still open. */
  finish?(model: Model, recorder: Recorder, summary: Summary): void | Promise<void>;
}

/** The flags of `hydroflex run`. */
export interface RunCaseOptions {
  /** Default: a new folder under `runs/`. */
  readonly out?: string;
  /** Each is `key=value`. */
  readonly set?: readonly string[];
  readonly threads?: number;
  readonly resume?: boolean;
  readonly force?: boolean;
  /** Stops the run after its present step, with a checkpoint. */
  readonly signal?: AbortSignal;
  readonly observers?: readonly RunObserver[];
  /** Default: one in this process. */
  readonly makeFluid?: FluidMaker;
}

export interface FinishedRun {
  readonly folder: string;
  readonly summary: Summary;
}

function analysisOf(input: CaseFile): Analysis {
  const { type } = input.data.analysis;
  const analysis = type === 'dynamic' ? runDynamic : structureAnalyses[type];
  if (!analysis) throw new InputError(`this version has no ${type} analysis`);
  return analysis;
}

async function analyse(
  model: Model,
  recorder: Recorder,
  control: AnalysisControl,
  observers: readonly RunObserver[],
): Promise<Summary> {
  const save = (status: Summary['status'], error?: string): Summary => {
    const summary = summarise(model, recorder, status, error);
    recorder.folder.write(SUMMARY_FILE, `${JSON.stringify(summary, null, 2)}\n`);
    recorder.frames.list();
    return summary;
  };
  const finish = async (status: Summary['status'], error?: string): Promise<Summary> => {
    const summary = save(status, error);
    for (const observer of observers) await observer.finish?.(model, recorder, summary);
    return summary;
  };
  save('running');
  const status = await analysisOf(model.input)(model, recorder, control).catch(async (error) => {
    // On a full disk this fails too, and the first error is the one to report.
    await finish('failed', messageOf(error)).catch(() => undefined);
    throw error;
  });
  return finish(status);
}

/**
 * Runs a case file or an example, as `hydroflex run` does but without a word. Throws `InputError` if the input is
 * wrong, and then has changed no result; any other error means that the run failed.
 */
export async function runCase(source: string | CaseFile, options: RunCaseOptions = {}): Promise<FinishedRun> {
  const { resume, force, signal, observers = [] } = options;
  if (resume && force) throw new InputError('--resume continues a run and --force replaces it; give only one');
  const input = typeof source === 'string' ? loadCase(source, options.set) : source;
  const cleanUps: (() => unknown)[] = [];
  const open = (path: string): RunFolder => {
    const opened = new RunFolder(path);
    cleanUps.push(() => opened.close());
    if (!resume && !force) refuseOverwriting(opened, false);
    return opened;
  };
  try {
    // A folder that is taken is refused before the set-up, which may be slow; a new one is made only after it.
    const out = options.out ?? (resume ? latestFolder(input.data.name) : undefined);
    const existing = out !== undefined && existsSync(out) ? open(out) : undefined;
    const past = resume ? (existing ? findPast(existing, input) : {}) : undefined;
    const resumed = past?.checkpoint;
    const setup = await setUp(input, 'run', resumed);
    cleanUps.push(() => closeStructures(setup.structures));
    // Only now have the files that the case names been read.
    if (past?.started) refuseChanges(input, past.started);
    input.settle();
    const model = { ...setup, fluid: await startFluid(setup, options.threads, options.makeFluid) };
    cleanUps.push(() => model.fluid?.close());
    const probes = attachProbes(model, resumed?.probes.memories);

    const folder = existing ?? open(out ?? newFolder(input.data.name));
    if (!resumed) folder.clear();
    if (past?.damage) discardLatest(folder);
    const recorder = new Recorder(folder, model, probes, resumed);
    cleanUps.push(() => recorder.close());
    for (const observer of observers) await observer.start?.(model, recorder, past);
    return { folder: folder.path, summary: await analyse(model, recorder, { signal, resumed }, observers) };
  } finally {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  }
}

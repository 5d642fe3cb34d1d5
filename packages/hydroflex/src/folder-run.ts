// A run that writes its results to a folder. `runCase` and the command `run` both end here.
import { existsSync } from 'node:fs';
import type { CaseFile } from '@hydroflex/case/case-file';
import { InputError, messageOf } from '@hydroflex/common/errors';
import { discardLatest } from '@hydroflex/results/checkpoint/store';
import { latestFolder, newFolder } from '@hydroflex/results/naming';
import { PROBES_FILE } from '@hydroflex/results/probe-log';
import { RunFolder } from '@hydroflex/results/run-folder';
import type { Summary } from '@hydroflex/results/summary';
import { analyse } from '@hydroflex/simulation/analyses/analyse';
import { FolderStore } from '@hydroflex/simulation/folder-store';
import type { Model } from '@hydroflex/simulation/model';
import type { Outputs } from '@hydroflex/simulation/outputs';
import { summarise } from '@hydroflex/simulation/summarise';
import { findPast, type Past, refuseOverwriting } from './opening.ts';
import { type ModelControl, withModel } from './prepare.ts';

/** A run while its model and its folder are open. */
export interface OpenRun {
  readonly model: Model;
  readonly outputs: Outputs;
  readonly folder: RunFolder;
  /** What the folder held, if the run was asked to resume. */
  readonly past?: Past;
}

/** Watches a run without steering it: a progress bar, a report, a live view. */
export interface RunObserver {
  /** Is called before the first step. */
  start?(run: OpenRun): void | Promise<void>;
  /** Is called after summary.json is written, however the run ended. */
  finish?(run: OpenRun, summary: Summary): void | Promise<void>;
}

export interface FolderRunOptions extends Omit<ModelControl, 'past'> {
  readonly out?: string;
  readonly resume?: boolean;
  readonly force?: boolean;
  readonly observers?: readonly RunObserver[];
}

/** A run that has ended without an error. */
export interface FinishedRun {
  /** The folder that holds its results. */
  readonly folder: string;
  /** The content of its summary.json. The status is `completed`, or `stopped` if the signal ended it. */
  readonly summary: Summary;
}

async function record(run: OpenRun, { signal, observers = [] }: FolderRunOptions): Promise<Summary> {
  const { model, outputs, folder, past } = run;
  const resumed = past?.checkpoint;
  if (!resumed) folder.clear();
  if (past?.damage) discardLatest(folder);
  const store = new FolderStore(folder, model, outputs, resumed);
  outputs.store = store;
  const finish = async (status: Summary['status'], error?: string): Promise<Summary> => {
    const summary = summarise(model, outputs, status, error);
    store.summary(summary);
    for (const observer of observers) await observer.finish?.(run, summary);
    folder.sync(PROBES_FILE);
    return summary;
  };
  try {
    for (const observer of observers) await observer.start?.(run);
    store.summary(summarise(model, outputs, 'running'));
    const status = await analyse(model, outputs, { signal, resumed }).catch(async (error) => {
      // On a full disk this fails too, and the first error is the one to report.
      await finish('failed', messageOf(error)).catch(() => undefined);
      throw error;
    });
    return await finish(status);
  } finally {
    store.close();
  }
}

/** Throws `InputError` if the input is wrong, and has then changed no result. Any other error is a failed run. */
export async function runInFolder(input: CaseFile, options: FolderRunOptions = {}): Promise<FinishedRun> {
  const { resume, force } = options;
  if (resume && force) throw new InputError('--resume continues a run and --force replaces it; give only one');
  let opened: RunFolder | undefined;
  const open = (path: string): RunFolder => {
    opened = new RunFolder(path);
    if (!resume && !force) refuseOverwriting(opened, false);
    return opened;
  };
  try {
    // A folder that is taken is refused before the set-up, which may be slow; a new one is made only after it.
    const out = options.out ?? (resume ? latestFolder(input.data.name) : undefined);
    const existing = out !== undefined && existsSync(out) ? open(out) : undefined;
    const past = resume ? (existing ? findPast(existing, input) : {}) : undefined;
    return await withModel(input, { ...options, past }, async (model, outputs) => {
      const folder = existing ?? open(out ?? newFolder(input.data.name));
      return { folder: folder.path, summary: await record({ model, outputs, folder, past }, options) };
    });
  } finally {
    opened?.close();
  }
}

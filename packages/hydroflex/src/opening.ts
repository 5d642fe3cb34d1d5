import { readFileSync } from 'node:fs';
import type { CaseFile } from '@hydroflex/case/case-file';
import { refuseChanges } from '@hydroflex/case/checks/changes';
import { FolderError } from '@hydroflex/common/errors';
import { type FoundCheckpoint, findCheckpoint } from '@hydroflex/results/checkpoint/store';
import { PROBES_FILE } from '@hydroflex/results/probe-log';
import type { RunFolder } from '@hydroflex/results/run-folder';
import { SUMMARY_FILE, type Summary } from '@hydroflex/results/summary';

const SIGNS_OF_A_RUN = [SUMMARY_FILE, PROBES_FILE, 'checkpoint.bin', 'fluid.pvd', 'report.html'];

export function refuseOverwriting(folder: RunFolder, isResuming: boolean): void {
  const found = SIGNS_OF_A_RUN.find((file) => folder.has(file) && !(isResuming && folder.wrote(file)));
  if (!found) return;
  const remedy = folder.wrote(found)
    ? 'replace it with --force, continue it with run --resume'
    : 'replace it with --force';
  throw new FolderError(`${folder.path} already holds a run (${found}); ${remedy}, or choose another --out`);
}

/** This holds what the folder's earlier run stored: its checkpoint and its case, as far as it wrote them. */
export interface Past extends Partial<FoundCheckpoint> {
  readonly started?: Pick<Summary, 'case' | 'inputs'>;
}

function readSummary(folder: RunFolder): Summary | undefined {
  try {
    const summary: Summary = JSON.parse(readFileSync(folder.pathOf(SUMMARY_FILE), 'utf8'));
    return summary.case && summary.inputs ? summary : undefined;
  } catch {
    return undefined;
  }
}

/** Finds what a run can resume from, and refuses a case that has changed. */
export function findPast(folder: RunFolder, input: CaseFile): Past {
  const found = findCheckpoint(folder);
  if (!found) refuseOverwriting(folder, true);
  const started = found?.checkpoint ?? readSummary(folder);
  if (started) refuseChanges(input, started);
  const reached = found?.checkpoint.run.time ?? 0;
  if ((input.data.time?.end ?? 0) < reached * (1 - 1e-9)) {
    input.error(
      'time.end',
      `lies before the checkpoint at ${reached} s; give a later end, or start again with --force`,
    );
  }
  input.settle();
  return { ...found, started };
}

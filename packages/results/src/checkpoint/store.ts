import { readFileSync } from 'node:fs';
import { InputError } from '@hydroflex/common/errors';
import type { RunSnapshot } from '@hydroflex/coupler';
import { type LogMark, logReaches, PROBES_FILE } from '../probe-log.ts';
import type { RunFolder } from '../run-folder.ts';
import type { Provenance, Schedule } from '../summary.ts';
import { DamagedCheckpoint, decodeCheckpoint, encodeCheckpoint } from './encoding.ts';
import { checkPieces } from './pieces.ts';

const [LATEST, PREVIOUS] = ['checkpoint.bin', 'checkpoint.previous.bin'];

/** The structure or body at `key` of the case has entered another part, which `other` names, near the point `at`. */
export interface Overlap {
  readonly key: string;
  readonly other: string;
  readonly time: number;
  readonly at: readonly number[];
}

/** docs/formats.md describes each key. */
export interface Checkpoint extends Provenance {
  readonly version: string;
  readonly schedule: Schedule;
  readonly soundSpeed?: number;
  /** The fills were trimmed to their true volumes. Version 0.1.0 did not do that. */
  readonly trimmedFills?: boolean;
  readonly soundSpeedWatch?: object;
  readonly wallSeconds: number;
  readonly probes: { readonly log: LogMark; readonly memories: readonly number[][] };
  readonly frameTimes: readonly number[];
  readonly overlaps?: readonly Overlap[];
  readonly run: RunSnapshot;
}

export function saveCheckpoint(folder: RunFolder, checkpoint: Checkpoint): void {
  folder.sync(PROBES_FILE);
  folder.write(LATEST, encodeCheckpoint(checkpoint), PREVIOUS);
}

export interface FoundCheckpoint {
  readonly checkpoint: Checkpoint;
  /** If this is the previous checkpoint, this says why the latest could not be used. */
  readonly damage?: string;
}

/** The newest sound checkpoint; undefined if the run ended before it wrote one. */
export function findCheckpoint(folder: RunFolder): FoundCheckpoint | undefined {
  const damages: string[] = [];
  for (const file of [LATEST, PREVIOUS].filter((name) => folder.has(name))) {
    try {
      const checkpoint = decodeCheckpoint(readFileSync(folder.pathOf(file))) as Checkpoint;
      checkPieces(folder, checkpoint.run.fluid);
      if (logReaches(folder, checkpoint.probes.log)) return { checkpoint, damage: damages[0] };
      damages.push(`${PROBES_FILE} has changed since ${file} was written`);
    } catch (error) {
      if (!(error instanceof DamagedCheckpoint)) throw error;
      damages.push(`${file} is damaged (${error.message})`);
    }
  }
  if (damages.length === 0) return undefined;
  throw new InputError(
    `cannot resume ${folder.path}: ${damages.join(', and ')}; start again with --force, or in another folder`,
  );
}

/** Removes a damaged latest checkpoint, so that the next save does not put it in place of the sound previous one. */
export const discardLatest = (folder: RunFolder): void => folder.remove((file) => file === LATEST);

// Under MPI each rank writes its own piece of a checkpoint, and checkpoint.bin only lists them.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Snapshot } from '@hydroflex/coupler';
import type { SnapshotPiece } from '@hydroflex/fluid-mps';
import type { RunFolder } from '../run-folder.ts';
import { DamagedCheckpoint, decodeCheckpoint } from './encoding.ts';

/** In checkpoint.bin, this takes the place of the fluid's snapshot. */
export interface InPieces {
  readonly steps: number;
  /** This lists the number of particles in each piece. */
  readonly pieces: readonly number[];
}

const PIECE = /^checkpoint_(\d+)@\d+\.bin$/;

export const pieceFile = (steps: number, rank: number): string => `checkpoint_${Number(steps)}@${rank}.bin`;

export const isInPieces = (snapshot: Snapshot | null): snapshot is InPieces =>
  snapshot !== null && 'pieces' in snapshot;

export const openPieces = (folder: string, { steps, pieces }: InPieces): SnapshotPiece[] =>
  pieces.map((particles, rank) => ({
    particles,
    read(): Snapshot {
      const file = pieceFile(steps, rank);
      if (!existsSync(join(folder, file))) throw new DamagedCheckpoint(`its piece ${file} is missing`);
      try {
        return decodeCheckpoint(readFileSync(join(folder, file))) as Snapshot;
      } catch (error) {
        throw error instanceof DamagedCheckpoint ? new DamagedCheckpoint(`piece ${file}: ${error.message}`) : error;
      }
    },
  }));

/** Reads the pieces of a fluid's snapshot one by one, if it has any. Throws `DamagedCheckpoint`. */
export function checkPieces(folder: RunFolder, snapshot: Snapshot | null): void {
  if (isInPieces(snapshot)) for (const piece of openPieces(folder.path, snapshot)) piece.read();
}

/** Removes the pieces of every checkpoint but the one taken after `steps`. */
export const removePiecesExcept = (folder: RunFolder, steps?: number): void =>
  folder.remove((file) => PIECE.test(file) && Number(PIECE.exec(file)?.[1]) !== steps);

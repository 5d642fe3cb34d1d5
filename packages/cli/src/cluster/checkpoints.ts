// Under MPI each rank writes its own piece of a checkpoint, and checkpoint.bin only lists them.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FluidParticipant, Snapshot } from '@hydroflex/coupler';
import type { Fluid, SnapshotPiece } from '@hydroflex/fluid-mps';
import { DamagedCheckpoint, decodeCheckpoint } from '../checkpoint/encoding.ts';
import type { RunFolder } from '../folder/run-folder.ts';
import type { LedFluid } from './leader.ts';

/** What stands for the fluid's snapshot in checkpoint.bin. */
export interface InPieces {
  readonly steps: number;
  /** The number of particles in each. */
  readonly pieces: readonly number[];
}

const PIECE = /^checkpoint_(\d+)@\d+\.bin$/;

export const pieceFile = (steps: number, rank: number): string => `checkpoint_${Number(steps)}@${rank}.bin`;

const isInPieces = (snapshot: Snapshot | null): snapshot is InPieces => snapshot !== null && 'pieces' in snapshot;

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

/** The fluid, with snapshots that may lie in pieces in the run's folder. */
export function withPieces(fluid: Fluid & Partial<LedFluid>, folder: RunFolder): FluidParticipant {
  let latest: number | undefined;
  return {
    ...fluid,
    snapshot() {
      // The latest checkpoint is about to become the previous one.
      folder.remove((file) => PIECE.test(file) && Number(PIECE.exec(file)?.[1]) !== latest);
      const stored = fluid.storeSnapshot?.(folder);
      latest = stored?.steps;
      return stored ?? fluid.snapshot();
    },
    resume(snapshot) {
      if (!isInPieces(snapshot)) return fluid.resume(snapshot);
      latest = snapshot.steps;
      if (fluid.resumeStored) fluid.resumeStored(folder, snapshot);
      else fluid.resumePieces(openPieces(folder.path, snapshot));
    },
  };
}

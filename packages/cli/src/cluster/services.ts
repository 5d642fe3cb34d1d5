// What every rank does when rank 0 calls.
import { closeSync, fsyncSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Snapshot } from '@hydroflex/coupler';
import { type Fluid, FluidRunError, FluidSetupError, type ParticleFrame } from '@hydroflex/fluid-mps';
import { encodeCheckpoint } from '../checkpoint/encoding.ts';
import { codeOf, messageOf } from '../errors.ts';
import { particleGrid } from '../fluid/grids.ts';
import { encodeGrid } from '../output/vtk.ts';
import { reportFailure } from '../program.ts';
import { type InPieces, openPieces } from './checkpoints.ts';
import { sampleOf } from './sample.ts';
import type { World } from './world.ts';

/** What a rank says of the piece that it was to write. */
export interface Written {
  readonly particles: number;
  readonly failure?: { readonly code?: string; readonly message: string };
}

export interface RankStatus {
  readonly particles: number;
  readonly ghosts: number;
  readonly threads: number;
  readonly peakMemoryBytes: number;
  readonly mpiSeconds: number;
  readonly messages: number;
  readonly messageBytes: number;
}

/** Lists, with an entry for each rank, reach rank 0 only. */
export interface Services extends Fluid {
  sample(share: number): ParticleFrame[];
  rankStatus(): RankStatus[];
  writeFrame(folder: string, files: readonly string[]): Written[];
  writeCheckpoint(folder: string, files: readonly string[]): Written[];
  readCheckpoint(folder: string, stored: InPieces): void;
  /** Rank 0 deals out the `parts` of one process's snapshot, which only it has. */
  deal(particles: readonly number[], parts?: readonly Snapshot[]): void;
}

/** How far apart ranks may be when they meet the same error. */
const GRACE_SECONDS = 60;

/** A piece counts only once rank 0 has written the file that lists it, so it may be written in place. */
function writePiece(path: string, content: readonly Uint8Array[]): Written['failure'] {
  try {
    rmSync(path, { force: true });
    const descriptor = openSync(path, 'wx');
    try {
      for (const bytes of content) writeFileSync(descriptor, bytes);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    return undefined;
  } catch (error) {
    return { code: codeOf(error), message: messageOf(error) };
  }
}

export function servicesOf(fluid: Fluid, world: World): Services {
  const write = (folder: string, files: readonly string[], content: readonly Uint8Array[]): Written[] =>
    world.collect({
      particles: fluid.share().particles,
      failure: writePiece(join(folder, files[world.rank]), content),
    });
  return {
    ...fluid,
    sample: (share) => world.collect(sampleOf(fluid.particles(), share)),
    rankStatus: () =>
      world.collect({
        ...fluid.share(),
        threads: fluid.status().threads,
        peakMemoryBytes: 1024 * process.resourceUsage().maxRSS,
        mpiSeconds: world.traffic.seconds,
        messages: world.traffic.messages,
        messageBytes: world.traffic.bytes,
      }),
    writeFrame: (folder, files) => write(folder, files, encodeGrid(particleGrid(fluid))),
    writeCheckpoint: (folder, files) => write(folder, files, encodeCheckpoint(fluid.snapshot())),
    readCheckpoint: (folder, stored) => fluid.resumePieces(openPieces(folder, stored)),
    deal(particles, parts) {
      const own = particles.map((_, rank) => {
        const part = world.broadcast(parts?.[rank]);
        return rank === world.rank ? part : undefined;
      });
      fluid.resumePieces(particles.map((count, rank) => ({ particles: count, read: () => own[rank] as Snapshot })));
    },
  };
}

/**
 * The fluid throws its errors on all ranks at once, and then they can go on together to a summary and a report. After
 * an error that only this rank has, the others would wait for it for ever, so the job is ended.
 */
export function abortUnlessShared(world: World, error: unknown): void {
  if ((error instanceof FluidRunError || error instanceof FluidSetupError) && world.allArrive(GRACE_SECONDS)) return;
  const what = `rank ${world.rank} failed, which ends the job: ${messageOf(error)}`;
  reportFailure(new Error(`${what}. To go on from the last checkpoint, repeat the command with --resume.`));
  world.abort(1);
}

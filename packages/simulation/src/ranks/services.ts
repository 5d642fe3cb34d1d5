// What every rank does when rank 0 calls.
import { closeSync, fsyncSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, messageOf } from '@hydroflex/common/errors';
import { printable } from '@hydroflex/common/format';
import type { Snapshot } from '@hydroflex/coupler';
import { type Fluid, FluidRunError, FluidSetupError, type ParticleFrame } from '@hydroflex/fluid-mps';
import type { World } from '@hydroflex/mpi/world';
import { encodeCheckpoint } from '@hydroflex/results/checkpoint/encoding';
import { type InPieces, openPieces } from '@hydroflex/results/checkpoint/pieces';
import { encodeGrid } from '@hydroflex/results/vtk';
import { particleGrid } from '../parts/grids.ts';
import { sampleOf } from './sample.ts';

/** Rank 0 sends one of these for each call of a service, and `undefined` at the end. */
export type Call = [service: string, ...values: unknown[]];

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

/** A service that returns a list has an entry for each rank, and only rank 0 receives it. */
export interface Services extends Fluid {
  sample(fraction: number): ParticleFrame[];
  rankStatus(): RankStatus[];
  writeFrame(folder: string, files: readonly string[]): Written[];
  writeCheckpoint(folder: string, files: readonly string[]): Written[];
  readCheckpoint(folder: string, stored: InPieces): void;
  /** Distributes the `parts` of a single process's snapshot, which only rank 0 has read. */
  deal(particles: readonly number[], parts?: readonly Snapshot[]): void;
}

/** Ranks that meet the same error may do so this many seconds apart. */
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
    sample: (fraction) => world.collect(sampleOf(fluid.particles(), fraction)),
    rankStatus: () =>
      world.collect({
        ...fluid.share(),
        threads: fluid.status().threads,
        peakMemoryBytes: 1024 * process.resourceUsage().maxRSS,
        mpiSeconds: world.usage.seconds,
        messages: world.usage.messages,
        messageBytes: world.usage.bytes,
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
  // The abort ends every rank at once, so no caller is left to report the error.
  process.stderr.write(
    `error: ${printable(what)}. To go on from the last checkpoint, repeat the command with --resume.\n`,
  );
  world.abort(1);
}

/** Answers the calls of rank 0 until it ends the job. This is the main loop of every other rank. */
export function followLeader(world: World, fluid?: Fluid): void {
  const services = (fluid ? servicesOf(fluid, world) : {}) as Record<string, (...values: unknown[]) => unknown>;
  for (let call = world.broadcast<Call | undefined>(); call; call = world.broadcast()) {
    const [name, ...values] = call;
    try {
      services[name](...values);
    } catch (error) {
      abortUnlessShared(world, error);
    }
  }
}

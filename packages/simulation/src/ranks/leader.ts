// Rank 0's fluid. It passes each call on to the other ranks, and then does its own part.
import { basename, resolve } from 'node:path';
import { type Fluid, splitSnapshot } from '@hydroflex/fluid-mps';
import type { World } from '@hydroflex/mpi/world';
import { type InPieces, pieceFile } from '@hydroflex/results/checkpoint/pieces';
import type { Grid } from '@hydroflex/results/grid';
import type { RunFolder } from '@hydroflex/results/run-folder';
import { encodeIndex } from '@hydroflex/results/vtk';
import { joinFrames, MOST_SAMPLED } from './sample.ts';
import { abortUnlessShared, type Call, type Services, servicesOf, type Written } from './services.ts';

/** A fluid that several ranks share. Its `particles` are a sample, if they are many. */
export interface DistributedFluid extends Fluid {
  /** Writes the whole frame as pieces, and the .pvtu `file` that lists them. `sample` names the fields. */
  storeFrame(folder: RunFolder, file: string, sample: Grid): void;
  storeSnapshot(folder: RunFolder): InPieces;
  resumeStored(folder: RunFolder, stored: InPieces): void;
}

/** Wraps the services, so that each call is first sent to the other ranks. */
function announced(world: World, services: Services): Services {
  const entries = Object.entries(services).map(([name, service]) => {
    const call = (...values: unknown[]): unknown => {
      try {
        world.broadcast<Call>([name, ...(name === 'deal' ? values.slice(0, 1) : values)]);
        return service(...values);
      } catch (error) {
        abortUnlessShared(world, error);
        throw error;
      }
    };
    return [name, typeof service === 'function' ? call : service];
  });
  return Object.fromEntries(entries);
}

/** The fluid of all ranks, as rank 0 sees it. `fluid` is its own part. */
export function leadFluid(world: World, fluid: Fluid): DistributedFluid {
  const all = announced(world, servicesOf(fluid, world));
  const sampledFraction = (): number => Math.min(1, MOST_SAMPLED / fluid.status().particles);
  const store = (folder: RunFolder, write: Services['writeFrame'], fileOf: (rank: number) => string): Written[] => {
    const files = Array.from({ length: world.size }, (_, rank) => fileOf(rank));
    for (const file of files) folder.reserve(file);
    const answers = write(resolve(folder.path), files);
    for (const [rank, { failure }] of answers.entries()) {
      folder.guard(files[rank], () => {
        if (failure)
          throw Object.assign(new Error(`${failure.message}; every rank must see this folder`), { code: failure.code });
      });
    }
    return answers;
  };
  return {
    ...all,
    particles: () => joinFrames(all.sample(sampledFraction())),
    status() {
      const ranks = all.rankStatus();
      const peakMemoryBytes = Math.max(...ranks.map((rank) => rank.peakMemoryBytes));
      return { ...fluid.status(), ranks, peakMemoryBytes, sampledShare: sampledFraction() };
    },
    resume(snapshot) {
      const parts = splitSnapshot(snapshot, world.size);
      all.deal(
        parts.map(({ particles }) => particles),
        parts.map((part) => part.read()),
      );
    },
    storeFrame(folder, file, sample) {
      const pieceOf = (rank: number): string => file.replace(/(_\d+)\.pvtu$/, `@${rank}$1.vtu`);
      const written = store(folder, all.writeFrame, pieceOf);
      const pieces = written.flatMap(({ particles }, rank) => (particles > 0 ? basename(pieceOf(rank)) : []));
      folder.write(file, encodeIndex(sample, pieces));
    },
    storeSnapshot(folder) {
      const { steps } = fluid.status();
      const written = store(folder, all.writeCheckpoint, (rank) => pieceFile(steps, rank));
      return { steps, pieces: written.map(({ particles }) => particles) };
    },
    resumeStored: (folder, stored) => all.readCheckpoint(resolve(folder.path), stored),
  };
}

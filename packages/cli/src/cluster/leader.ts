// Rank 0's fluid. It passes each call on to the other ranks, and then does its own part.
import { basename, resolve } from 'node:path';
import { createFluid, type Fluid, type FluidOptions, splitSnapshot } from '@hydroflex/fluid-mps';
import type { CaseFile } from '../case/case-file.ts';
import { InputError } from '../errors.ts';
import type { RunFolder } from '../folder/run-folder.ts';
import type { Grid } from '../output/grid.ts';
import { encodeIndex } from '../output/vtk.ts';
import { type InPieces, pieceFile } from './checkpoints.ts';
import { joinFrames, MOST_SAMPLED } from './sample.ts';
import { type Call, fingerprintOf, type Start } from './server.ts';
import { abortUnlessShared, type Services, servicesOf, type Written } from './services.ts';
import type { World } from './world.ts';

/** Its `particles` are a sample, if they are many. */
export interface LedFluid extends Fluid {
  /** Writes the whole frame as pieces, and the .pvtu `file` that lists them. `sample` names the fields. */
  storeFrame(folder: RunFolder, file: string, sample: Grid): void;
  storeSnapshot(folder: RunFolder): InPieces;
  resumeStored(folder: RunFolder, stored: InPieces): void;
}

/** The services, each of which is first announced. */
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

function lead(world: World, fluid: Fluid): LedFluid {
  const all = announced(world, servicesOf(fluid, world));
  const sampledShare = (): number => Math.min(1, MOST_SAMPLED / fluid.status().particles);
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
    particles: () => joinFrames(all.sample(sampledShare())),
    status() {
      const ranks = all.rankStatus();
      const peakMemoryBytes = Math.max(...ranks.map((rank) => rank.peakMemoryBytes));
      return { ...fluid.status(), ranks, peakMemoryBytes, sampledShare: sampledShare() };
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

/** Starts the fluid on all ranks. Motions are functions, so each rank builds its options from the case itself. */
export const leadFluid =
  (world: World) =>
  async (options: FluidOptions, input: CaseFile): Promise<Fluid> => {
    const { structures = [], soundSpeed } = options;
    world.broadcast<Start>({ structures, soundSpeed, fingerprint: fingerprintOf(input, options) });
    const problems = world.gather<string | undefined>(undefined);
    const rank = problems.findIndex((problem) => problem !== undefined);
    if (rank >= 0) throw new InputError(`rank ${rank} ${problems[rank]}; all ranks need the same command and files`);
    const fluid = await createFluid(options, world).catch((error) => {
      abortUnlessShared(world, error);
      throw error;
    });
    return lead(world, fluid);
  };

// The start of a fluid on all MPI ranks. Motions are functions, so each rank builds its options from the case itself.
import { createHash } from 'node:crypto';
import type { CaseFile } from '@hydroflex/case/case-file';
import { fluidOptionsOf } from '@hydroflex/case/options/fluid';
import { surroundingsOf } from '@hydroflex/case/options/surroundings';
import { InputError, messageOf } from '@hydroflex/common/errors';
import { createFluid, type Fluid, type FluidOptions } from '@hydroflex/fluid-mps';
import { MPI_OFF } from '@hydroflex/mpi/launch';
import type { World } from '@hydroflex/mpi/world';
import { leadFluid } from '@hydroflex/simulation/ranks/leader';
import { abortUnlessShared, followLeader } from '@hydroflex/simulation/ranks/services';

/** Rank 0's first message holds what the other ranks cannot read from the case. Its last message is `undefined`. */
interface Start {
  /** The set-up adds these options to those of the case, from the structures and from a checkpoint. */
  readonly added: Pick<FluidOptions, 'soundSpeed' | 'wholeCells' | 'structures' | 'processes'>;
  readonly fingerprint: Fingerprint;
}

/** What must be the same on all ranks. The options hold motions as functions, so the case and its files count too. */
interface Fingerprint {
  readonly digest: string;
  readonly files: CaseFile['digests'];
}

function fingerprintOf({ data, digests }: CaseFile, options: FluidOptions): Fingerprint {
  const hash = createHash('sha256');
  const text = JSON.stringify([data, { ...options, threads: undefined }], (_key, value) =>
    ArrayBuffer.isView(value) ? void hash.update(value as Uint8Array) : value,
  );
  return { digest: hash.update(text).digest('hex'), files: digests };
}

/** Starts the fluid on rank 0, once every other rank has read the same case. */
export async function startAsLeader(world: World, input: CaseFile, options: FluidOptions): Promise<Fluid> {
  const { soundSpeed, wholeCells, structures, processes } = options;
  const added = { soundSpeed, wholeCells, structures, processes };
  world.broadcast<Start>({ added, fingerprint: fingerprintOf(input, options) });
  const problems = world.gather<string | undefined>(undefined);
  const rank = problems.findIndex((problem) => problem !== undefined);
  if (rank >= 0)
    throw new InputError(`rank ${rank} ${problems[rank]}; all ranks need the same command and files; ${MPI_OFF}`);
  const fluid = await createFluid(options, world).catch((error) => {
    abortUnlessShared(world, error);
    throw error;
  });
  return leadFluid(world, fluid);
}

async function followerOptions(input: CaseFile, start: Start): Promise<FluidOptions> {
  await input.loadReaders();
  const given = await fluidOptionsOf(surroundingsOf(input));
  input.settle();
  const { added, fingerprint } = start;
  const options = given && { ...given, ...added };
  const sameFiles = Object.entries(input.digests).every(([file, own]) => fingerprint.files[file] === own);
  if (options && sameFiles && fingerprintOf(input, options).digest === fingerprint.digest) return options;
  throw new Error('it is not the one that rank 0 has');
}

/** Runs a rank other than 0. It reads the case, starts its part of the fluid, and answers the calls of rank 0. */
export async function runAsFollower(world: World, readInput: () => CaseFile, threads: number): Promise<void> {
  const start = world.broadcast<Start | undefined>();
  if (!start) return;
  let [options, problem]: [FluidOptions?, string?] = [];
  try {
    options = { ...(await followerOptions(readInput(), start)), threads };
  } catch (error) {
    problem = `cannot use the case (${messageOf(error)})`;
  }
  const allAgree = world.gather(problem).every((found) => found === undefined);
  const started = allAgree && options ? createFluid(options, world) : undefined;
  followLeader(world, await started?.catch((error) => void abortUnlessShared(world, error)));
}

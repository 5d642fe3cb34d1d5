// `hydroflex run` as one of several ranks. Rank 0 runs the ordinary command; the others only serve its fluid.
import { resolve } from 'node:path';
import type { CaseFile } from '@hydroflex/case/case-file';
import { readCase } from '@hydroflex/case/load';
import { InputError } from '@hydroflex/common/errors';
import { runAsFollower, startAsLeader } from '@hydroflex/hydroflex/ranks';
import { type Launch, MPI_OFF } from '@hydroflex/mpi/launch';
import { joinWorld, type World } from '@hydroflex/mpi/world';
import { say, warn } from '../terminal.ts';
import { type RunFlags, run, runInput } from './run.ts';

const DIFFERING = `one run needs the same command on all ranks; ${MPI_OFF}`;

/** `isAlike` tells whether all ranks were given the same changes to the case. */
async function share(
  world: World,
  source: string,
  flags: RunFlags & { threads: number },
  isAlike: boolean,
): Promise<void> {
  const readInput = (): CaseFile => readCase(source, flags.set);
  if (world.rank > 0) {
    // A launcher passes a signal to every rank. Rank 0 answers it with a checkpoint, for which it needs the others.
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
    return runAsFollower(world, readInput, flags.threads);
  }
  try {
    const input = readInput();
    // With a fluid, the ranks compare their whole cases as they start it.
    if (!input.data.fluid && !isAlike)
      throw new InputError(`the ranks differ in their case or --set, but ${DIFFERING}`);
    await runInput(input, flags, {
      processes: world.size,
      makeFluid: (options) => startAsLeader(world, input, options),
    });
    if (!input.data.fluid) warn('only a fluid is shared between ranks, and this case has none; one process is as fast');
  } finally {
    world.broadcast(undefined);
  }
}

export async function runAsRank(launch: Launch, source: string, given: RunFlags): Promise<void> {
  const world = await joinWorld(launch);
  if (!world) return run(source, given);
  // Open MPI gives each rank a terminal of its own making, even where the output goes to a log.
  process.stdout.isTTY = false;
  const flags = { ...given, threads: given.threads ?? world.cores.perRank };
  try {
    // Without --out, the folder follows from the working directory and the case.
    const commands = world.gather({
      destination: flags.out === undefined ? `${process.cwd()} ${resolve(source)}` : resolve(flags.out),
      input: JSON.stringify([source, flags.set]),
    });
    const runs = new Set(commands.map(({ destination }) => destination)).size;
    const isAlike = commands.every(({ input }) => input === commands[0].input);
    if (runs === 1) return await share(world, source, flags, isAlike);
    if (runs < world.size) throw new InputError(`the ${world.size} ranks name ${runs} folders, but ${DIFFERING}`);
  } finally {
    world.close();
  }
  if (world.rank === 0) say(`The ${world.size} ranks name different folders or cases, so each is a run of its own.`);
  await run(source, flags);
}

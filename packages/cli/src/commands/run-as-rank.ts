// `hydroflex run` as one of several ranks. Rank 0 runs the ordinary command; the others only serve its fluid.
import type { CaseFile } from '@hydroflex/case/case-file';
import { readCase } from '@hydroflex/case/load';
import { runAsFollower, startAsLeader } from '@hydroflex/hydroflex/ranks';
import type { Launch } from '@hydroflex/mpi/launch';
import { joinWorld } from '@hydroflex/mpi/world';
import { warn } from '../terminal.ts';
import { type RunFlags, runInput } from './run.ts';

export async function runAsRank(launch: Launch, source: string, flags: RunFlags): Promise<void> {
  // Open MPI gives each rank a terminal of its own making, even where the output goes to a log.
  process.stdout.isTTY = false;
  const world = await joinWorld(launch);
  const threads = flags.threads ?? world.cores.perRank;
  const readInput = (): CaseFile => readCase(source, flags.set);
  try {
    if (world.rank > 0) {
      // A launcher passes a signal to every rank. Rank 0 answers it with a checkpoint, for which it needs the others.
      for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
      return await runAsFollower(world, readInput, threads);
    }
    const input = readInput();
    await runInput(
      input,
      { ...flags, threads },
      { processes: world.size, makeFluid: (options) => startAsLeader(world, input, options) },
    );
    if (!input.data.fluid) warn('only a fluid is shared between ranks, and this case has none; one process is as fast');
  } finally {
    if (world.rank === 0) world.broadcast(undefined);
    world.close();
  }
}

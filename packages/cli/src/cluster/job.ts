// `hydroflex run` as one of several ranks. Rank 0 runs the ordinary command; the others only serve its fluid.
import { type RunFlags, run } from '../commands/run.ts';
import { warn } from '../commands/terminal.ts';
import type { FluidMaker } from '../fluid/build.ts';
import type { Launch } from './launch.ts';
import { leadFluid } from './leader.ts';
import { serve } from './server.ts';
import { joinWorld } from './world.ts';

export async function runAsRank(launch: Launch, source: string, flags: RunFlags): Promise<void> {
  // Open MPI gives each rank a terminal of its own making, even where the output goes to a log.
  process.stdout.isTTY = false;
  const world = await joinWorld(launch);
  const threads = flags.threads ?? world.cores.share;
  const lead = leadFluid(world);
  let hasFluid = false;
  const makeFluid: FluidMaker = (options, input) => {
    hasFluid = true;
    return lead(options, input);
  };
  try {
    if (world.rank > 0) return await serve(world, source, flags.set, threads);
    await run(source, { ...flags, threads, makeFluid });
    if (!hasFluid) warn('only a fluid is shared between ranks, and this case has none; one process is as fast');
  } finally {
    if (world.rank === 0) world.broadcast(undefined);
    world.close();
  }
}

import type { Checkpoint } from '@hydroflex/results/checkpoint/store';
import type { Context, ModelStructure, Setup } from './model.ts';
import type { BuiltInStructure, ExternalStructure } from './options.ts';
import { createBodies } from './parts/body.ts';
import { connectExternal, type WaitControl } from './parts/external.ts';
import { planModelFluid } from './parts/fluid.ts';
import { createBuiltIn } from './parts/structure.ts';
import { checkColumns } from './probes/probe-set.ts';
import { tryProbes } from './probes/trial.ts';
import { checkResolution } from './resolution/check.ts';
import { scheduleOf } from './schedule.ts';
import { moveToThread } from './threads/threaded.ts';
import { checkWindow } from './window-limit.ts';

export interface SetupControl extends WaitControl {
  /** A check starts no thread, and contacts no external solver. */
  readonly purpose: 'run' | 'check';
  /** A resumed run keeps the sound speed and the schedule that it started with. */
  readonly resumed?: Checkpoint;
  /** The number of MPI ranks that share the fluid. Default 1. */
  readonly processes?: number;
}

/** Closes every structure, even if one of them fails to close. */
export async function closeStructures(structures: readonly ModelStructure[]): Promise<void> {
  await Promise.allSettled(structures.map(async ({ participant }) => participant.close()));
}

/** Starts a structure wherever it is solved: on this thread, on its own, or in another program. */
async function startStructure(
  context: Context,
  structure: BuiltInStructure | ExternalStructure,
  { purpose, ...waits }: SetupControl,
): Promise<ModelStructure | undefined> {
  const { coupling, time, analysis } = context.options;
  if ('external' in structure) {
    return purpose === 'run' && analysis.type === 'dynamic' ? connectExternal(context, structure, waits) : undefined;
  }
  const local = createBuiltIn(structure, time?.end);
  if (coupling.scheme !== 'parallel' || purpose === 'check') return local;
  context.diagnostics.settle();
  return moveToThread(local, structure.startThread());
}

/**
 * Builds all but the particles. A part that cannot be built is left out, and its fault is recorded, so the caller must
 * settle the diagnostics. The caller also closes the structures.
 */
export async function setUp(context: Context, control: SetupControl): Promise<Setup> {
  const { options, diagnostics } = context;
  const structures: ModelStructure[] = [];
  try {
    for (const given of options.structures) {
      const structure = await startStructure(context, given, control).catch((error) =>
        diagnostics.blame(given.key, error),
      );
      if (structure) structures.push(structure);
    }
    structures.push(...createBodies(context));
    const fluidSetup = planModelFluid(context, structures, control.resumed, control.processes);
    const built = { ...context, structures, fluidSetup };
    const setup = { ...built, schedule: scheduleOf(built, control.resumed?.schedule) };
    checkColumns(setup);
    if (control.purpose === 'check') tryProbes(setup, options.coupling.scheme === 'parallel');
    checkWindow(setup);
    checkResolution(setup);
    return setup;
  } catch (error) {
    await closeStructures(structures);
    throw error;
  }
}

import { canCheckpoint, createRun, type FluidParticipant, PartnerError } from '@hydroflex/coupler';
import { WriteError } from '@hydroflex/results/run-folder';
import type { Schedule } from '@hydroflex/results/summary';
import type { Outputs } from '../outputs.ts';
import { OverlapWatch } from '../overlaps/watch.ts';
import { SoundSpeedWatch } from '../sound-speed/watch.ts';
import { checkCuts } from '../window-limit.ts';
import type { Analysis } from './analysis.ts';
import { warnOfFluid } from './fluid-warnings.ts';
import { warnOfOutlets } from './outlet-warnings.ts';
import { warnOfStrandedWater } from './stranded-water.ts';

/** Wall-clock seconds between checkpoints, where the case sets no interval. */
const CHECKPOINT_SECONDS = 180;

/** Shows the window in which a run went wrong, even if the case asks for no frames. */
async function saveLastFrame(outputs: Outputs, reached: number, window: number): Promise<void> {
  try {
    const time = Number((reached + window).toPrecision(15));
    outputs.emitFrame({ time, value: await outputs.sampleFrame(reached) });
  } catch {
    // A solver that has died gives no frame, and its own error is the one to report.
  }
}

/** Returns the fluid with a getter for its sound speed, because a copied value would not follow a raise. */
const watched = (fluid: FluidParticipant, watch: SoundSpeedWatch): FluidParticipant => ({
  ...fluid,
  get soundSpeed() {
    return watch.soundSpeed;
  },
});

/** Steps the fluid and the structures through time. */
export const runDynamic: Analysis = async (model, outputs, { signal, resumed }) => {
  const { options } = model;
  const { end, step, window, probeInterval, frameInterval } = model.schedule as Schedule;
  const watch = model.fluid && new SoundSpeedWatch(model, model.fluid, resumed?.soundSpeedWatch);
  const fluid = model.fluid && watch && watched(outputs.store?.fluid ?? model.fluid, watch);
  const participants = { fluid, structures: model.structures.map(({ participant }) => participant) };
  const interval = options.output.checkpointInterval;
  const checkpoints = interval === undefined ? { wallInterval: CHECKPOINT_SECONDS } : { interval };
  const overlaps = new OverlapWatch(model, outputs.overlaps, resumed !== undefined);
  const run = createRun({
    ...participants,
    step,
    end,
    coupling: { ...options.coupling, cutTwice: options.time?.step === undefined },
    subdivide: watch && ((next) => watch.beforeWindow(next)),
    probes: { interval: probeInterval, sample: (time) => outputs.sampleRow(time) },
    frames: { interval: frameInterval, sample: (time) => outputs.sampleFrame(time) },
    checkpoints: outputs.store && canCheckpoint(participants) ? checkpoints : undefined,
    resume: resumed?.run,
    observe: (time) => overlaps.look(time),
  });
  const wallSeconds = (): number => (resumed?.wallSeconds ?? 0) + run.progress().wallSeconds;
  run.progress$.subscribe((progress) => outputs.progress$.next(progress));
  run.probes$.subscribe((row) => outputs.emitRow(row));
  run.frames$.subscribe((frame) => outputs.emitFrame(frame));
  run.checkpoints$.subscribe((state) => outputs.storeCheckpoint(state, wallSeconds(), watch?.snapshot()));
  const stop = (): void => run.stop();
  signal?.addEventListener('abort', stop);
  if (signal?.aborted) stop();
  try {
    const { status, time } = await run.execute();
    if (status === 'completed') watch?.finish(time);
    checkCuts(model, run.statistics());
    if (model.fluid) warnOfFluid(model.fluid.status(), model.diagnostics);
    if (model.fluid && status === 'completed') warnOfStrandedWater(model, model.fluid);
    warnOfOutlets(model.fluid?.status().outlets ?? [], options.dimensions, model.diagnostics);
    return status;
  } catch (error) {
    if (signal?.aborted && error instanceof PartnerError) {
      // The window is unfinished, so it gives no checkpoint and no frame. All that was stored before it stays valid.
      model.diagnostics.warn('', `${error.message}; --resume goes back to the last checkpoint, if there is one`);
      return 'stopped';
    }
    if (!(error instanceof WriteError)) await saveLastFrame(outputs, run.progress().time, window);
    throw error;
  } finally {
    signal?.removeEventListener('abort', stop);
    const coupling = run.statistics();
    Object.assign(
      outputs.findings,
      { time: run.progress().time, wallSeconds: wallSeconds(), coupling },
      watch?.report(),
    );
    if (!model.fluid) outputs.findings.steps = coupling.windows;
  }
};

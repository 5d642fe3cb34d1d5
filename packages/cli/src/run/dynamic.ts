import { canCheckpoint, createRun, type RunSnapshot } from '@hydroflex/coupler';
import { saveCheckpoint } from '../checkpoint/store.ts';
import { withPieces } from '../cluster/checkpoints.ts';
import { couplingOptions } from '../coupling/participants.ts';
import { checkCuts } from '../coupling/window-limit.ts';
import { WriteError } from '../folder/run-folder.ts';
import { installation } from '../installation.ts';
import type { Model, Schedule } from '../model.ts';
import type { Analysis } from './analysis.ts';
import type { Recorder } from './recorder.ts';

/** Wall-clock seconds between checkpoints, where the case sets no interval. */
const CHECKPOINT_SECONDS = 180;

function checkpoint(
  { input, schedule, fluid }: Model,
  recorder: Recorder,
  run: RunSnapshot,
  wallSeconds: number,
): void {
  saveCheckpoint(recorder.folder, {
    version: installation.version,
    case: input.data,
    inputs: input.digests,
    schedule: schedule as Schedule,
    soundSpeed: fluid?.plan.soundSpeed,
    wallSeconds,
    probes: { log: recorder.log.mark(), memories: recorder.probes.memories },
    frameTimes: recorder.frames.times,
    run,
  });
}

/** Shows the window in which a run went wrong, even if the case asks for no frames. */
async function saveLastFrame(recorder: Recorder, reached: number, window: number): Promise<void> {
  try {
    const time = Number((reached + window).toPrecision(15));
    recorder.writeFrame({ time, value: await recorder.frames.sample(reached) });
  } catch {
    // A solver that has died gives no frame, and its own error is the one to report.
  }
}

/** Steps the fluid and the structures through time. */
export const runDynamic: Analysis = async (model, recorder, { signal, resumed }) => {
  const { data } = model.input;
  const { end, step, window, probeInterval, frameInterval } = model.schedule as Schedule;
  const fluid = model.fluid && withPieces(model.fluid, recorder.folder);
  const participants = { fluid, structures: model.structures.map(({ participant }) => participant) };
  const interval = data.output.checkpointInterval;
  const checkpoints = interval === undefined ? { wallInterval: CHECKPOINT_SECONDS } : { interval };
  const run = createRun({
    ...participants,
    step,
    end,
    coupling: { ...couplingOptions(data), cutTwice: data.time?.step === undefined },
    probes: { interval: probeInterval, sample: (time) => recorder.sampleRow(time) },
    frames: { interval: frameInterval, sample: (time) => recorder.sampleFrame(time) },
    checkpoints: canCheckpoint(participants) ? checkpoints : undefined,
    resume: resumed?.run,
  });
  const wallSeconds = (): number => (resumed?.wallSeconds ?? 0) + run.progress().wallSeconds;
  /** rxjs does not pass a subscriber's throw back to the run. */
  const guarded =
    <T>(write: (value: T) => void) =>
    (value: T): void => {
      try {
        write(value);
      } catch (error) {
        run.stop(error);
      }
    };
  run.progress$.subscribe((progress) => recorder.progress$.next(progress));
  run.probes$.subscribe(guarded((row) => recorder.writeRow(row)));
  run.frames$.subscribe(guarded((frame) => recorder.writeFrame(frame)));
  run.checkpoints$.subscribe(
    guarded((state) => recorder.timed(() => checkpoint(model, recorder, state, wallSeconds()))),
  );
  const stop = (): void => run.stop();
  signal?.addEventListener('abort', stop);
  if (signal?.aborted) stop();
  try {
    const { status } = await run.execute();
    checkCuts(model, run.statistics());
    return status;
  } catch (error) {
    if (!(error instanceof WriteError)) await saveLastFrame(recorder, run.progress().time, window);
    throw error;
  } finally {
    signal?.removeEventListener('abort', stop);
    const coupling = run.statistics();
    Object.assign(recorder.findings, { time: run.progress().time, wallSeconds: wallSeconds(), coupling });
    if (!model.fluid) recorder.findings.steps = coupling.windows;
  }
};

import { setImmediate as eventLoopTurn } from 'node:timers/promises';
import type { TimeWindow } from '../contracts.ts';
import { messageOf } from '../errors.ts';
import { createCoupling } from '../schemes/coupling.ts';
import { createStreams, type Stream } from '../streams.ts';
import { requireResumable, resumeFrom, takeSnapshot } from './checkpoint.ts';
import { checkParticipants, checkStep, checkTimes } from './checks.ts';
import { paceEstimator } from './pace.ts';
import { timeline } from './timeline.ts';
import type { Progress, Run, RunOptions, RunResult, RunSnapshot, Sample, Sampler } from './types.ts';

/** After this many milliseconds of stepping the event loop gets a turn, to serve signals and sockets. */
const TURN_INTERVAL = 100;

/**
 * Prepares a run of a fluid, of structures, or of both. Subscribe to its streams, then call `execute`.
 *
 * It throws `RangeError` for an invalid time or coupling option, and for a step above the fluid's `stepLimit`. It
 * throws `CouplingError` for parts that do not fit: a structure whose dimensions are not the fluid's, that misses the
 * fluid's slice, that is listed twice or has a faulty mesh, or a list of structures that is not the fluid's.
 */
export function createRun<Probes = never, Frame = never>(options: RunOptions<Probes, Frame>): Run<Probes, Frame> {
  const { step, end, checkpoints } = options;
  checkTimes(options);
  checkParticipants(options);
  const coupling = createCoupling(options, options.coupling);
  checkStep(Math.min(step, end / coupling.stepsPerWindow), options.fluid);
  const clock = timeline(step * coupling.stepsPerWindow, end);
  const streams = createStreams();
  const progressStream = streams.open<Progress>();
  const probeStream = streams.open<Sample<Probes>>();
  const frameStream = streams.open<Sample<Frame>>();
  const checkpointStream = streams.open<RunSnapshot>();
  const estimate = paceEstimator();

  let windows = options.resume?.windows ?? 0;
  let finished = false;
  let steppingMs = 0;
  let secondsLeft: number | undefined;
  let lastTurn = 0;
  let lastCheckpoint = { windows: options.resume?.windows, at: performance.now() };
  let stopping = false;
  let execution: Promise<RunResult> | undefined;

  const time = (): number => (finished && clock.remainder ? end : clock.timeAfter(windows));
  const fraction = (): number => (finished ? 1 : Math.min(1, time() / end));
  const progress = (): Progress => ({
    time: time(),
    fraction: fraction(),
    wallSeconds: steppingMs / 1000,
    secondsLeft,
  });

  async function report(): Promise<void> {
    secondsLeft = estimate(performance.now(), fraction());
    progressStream.emit(progress());
    await eventLoopTurn();
    lastTurn = performance.now();
  }

  async function emit<Value>(stream: Stream<Sample<Value>>, sampler: Sampler<Value>): Promise<void> {
    stream.emit({ time: time(), value: await sampler.sample(time()) });
  }

  async function sampleIf(wanted: (interval: number) => boolean): Promise<void> {
    if (options.probes && wanted(options.probes.interval)) await emit(probeStream, options.probes);
    if (options.frames && wanted(options.frames.interval)) await emit(frameStream, options.frames);
  }

  const isDue = (interval: number): boolean => clock.isDue(windows, interval);

  async function checkpoint(): Promise<void> {
    streams.throwIfFailed();
    if (!checkpoints || lastCheckpoint.windows === windows) return;
    const snapshot = await takeSnapshot(options, coupling, time(), windows);
    // After a consumer has failed, a checkpoint would claim rows and frames that were never written.
    streams.throwIfFailed();
    checkpointStream.emit(snapshot);
    lastCheckpoint = { windows, at: performance.now() };
  }

  const checkpointIsDue = (now: number): boolean =>
    isDue(checkpoints?.interval ?? 0) || now - lastCheckpoint.at >= 1000 * (checkpoints?.wallInterval ?? Infinity);

  /** Returns the wall-clock time at the window's end. */
  async function cross(window: TimeWindow): Promise<number> {
    const before = performance.now();
    const parts = options.subdivide?.(window) ?? 1;
    if (!(Number.isInteger(parts) && parts >= 1)) throw new RangeError(`subdivide must return a count, not ${parts}`);
    const duration = window.duration / parts;
    for (let part = 0; part < parts; part++)
      await coupling.advance({ start: window.start + part * duration, duration });
    const now = performance.now();
    steppingMs += now - before;
    options.observe?.(window.start + window.duration);
    return now;
  }

  async function loop(): Promise<RunResult> {
    if (checkpoints) requireResumable(options);
    if (options.resume) await resumeFrom(options.resume, options, coupling, time());
    else await sampleIf(isDue);
    options.observe?.(time());
    await report();
    while (windows < clock.wholeWindows && !stopping && !streams.hasFailed()) {
      const now = await cross(clock.window(windows));
      windows++;
      await sampleIf(isDue);
      if (checkpointIsDue(now)) await checkpoint();
      if (now - lastTurn >= TURN_INTERVAL) await report();
    }
    // What follows depends on the end time. A run that is resumed with a later end must not inherit it.
    await checkpoint();
    streams.throwIfFailed();
    if (windows >= clock.wholeWindows) {
      const remainder = windows === clock.wholeWindows ? clock.remainder : undefined;
      if (remainder) await cross(remainder);
      finished = true;
      await sampleIf((interval) => interval > 0 && (remainder !== undefined || !isDue(interval)));
    }
    await report();
    streams.throwIfFailed();
    return { status: finished ? 'completed' : 'stopped', time: time() };
  }

  async function abort(error: unknown): Promise<never> {
    streams.fail(error);
    const everyone = [options.fluid, ...(options.structures ?? [])];
    await Promise.allSettled(everyone.map(async (participant) => participant?.abort?.(messageOf(error))));
    throw error;
  }

  async function execute(): Promise<RunResult> {
    const result = await loop().catch(abort).finally(streams.complete);
    // A consumer can still fail while its stream completes.
    streams.throwIfFailed();
    return result;
  }

  return {
    progress$: progressStream.values$,
    probes$: probeStream.values$,
    frames$: frameStream.values$,
    checkpoints$: checkpointStream.values$,
    execute(): Promise<RunResult> {
      execution ??= execute();
      return execution;
    },
    stop(error): void {
      stopping = true;
      if (error !== undefined) streams.fail(error);
    },
    progress,
    statistics: coupling.statistics,
  };
}

import { formatCount, formatNumber } from '@hydroflex/common/format';
import { LIMITS } from '@hydroflex/common/limits';
import { fitStep } from '@hydroflex/coupler';
import type { Schedule } from '@hydroflex/results/summary';
import type { Context, Setup } from './model.ts';
import { checkStepCount } from './step-count.ts';
import { windowLimits } from './window-limit.ts';

const DEFAULT_ROWS = 500;
const DEFAULT_FRAMES = 50;
/** Structures on their own are stable at any step, so theirs is chosen to resolve the run. */
const DEFAULT_STRUCTURE_STEPS = 2000;

const rounded = (time: number): number => Number(time.toPrecision(15));

function checkCounts({ options, diagnostics }: Context, { end, window, probeInterval, frameInterval }: Schedule): void {
  const limit = (key: string, interval: number, most: number, noun: string): void => {
    const count = end / Math.max(interval, window);
    if (!(count <= most))
      diagnostics.error(key, `gives ${formatCount(count, noun)}, and the limit is ${formatCount(most, noun)}`);
  };
  limit('output.probeInterval', probeInterval, LIMITS.probeRows, 'row');
  if (frameInterval > 0) limit('output.frameInterval', frameInterval, LIMITS.frames, 'frame');
  if (options.output.probeInterval !== undefined && probeInterval < window * (1 - 1e-6)) {
    diagnostics.warn('output.probeInterval', `is shorter than a step, so rows will be ${formatNumber(window)} s apart`);
  }
}

/** The times of a dynamic run. One that resumes keeps those that it `started` with, whatever its new end. */
export function scheduleOf(setup: Setup, started?: Schedule): Schedule | undefined {
  const { options, fluidSetup } = setup;
  const { time, output, analysis } = options;
  if (!time || analysis.type !== 'dynamic') return undefined;
  const { end } = time;
  const { fluidSteps = 1 } = options.coupling;
  const probeInterval = started?.probeInterval ?? output.probeInterval ?? rounded(end / DEFAULT_ROWS);
  const frameInterval = output.frameInterval ?? started?.frameInterval ?? rounded(end / DEFAULT_FRAMES);
  const ownStep = fluidSetup?.plan.step ?? end / DEFAULT_STRUCTURE_STEPS;
  const window = Math.min(ownStep * fluidSteps, ...windowLimits(setup).map(({ longest }) => longest));
  const step = started?.step ?? time.step ?? fitStep(window, probeInterval) / fluidSteps;
  const schedule = { end, step, window: step * fluidSteps, probeInterval, frameInterval };
  checkStepCount(setup, schedule);
  checkCounts(setup, schedule);
  return schedule;
}

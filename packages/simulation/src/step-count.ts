// Refuses a run of too many steps, and warns of one that would practically never end. Both name the cause.
import { formatCount, formatNumber } from '@hydroflex/common/format';
import { LIMITS } from '@hydroflex/common/limits';
import type { FluidOptions } from '@hydroflex/fluid-mps';
import { COURANT_NUMBER } from '@hydroflex/fluid-mps/constants';
import type { Schedule } from '@hydroflex/results/summary';
import type { Setup } from './model.ts';
import { bodiesOf } from './parts/body.ts';

/** This many steps take days, even with few particles. */
const ENDLESS = 1e8;
/** A value is to blame if it makes the step this many times shorter, and the run longer than this many steps. */
const BLAME = { factor: 100, steps: 1e6 };

const isToBlame = (factor: number, steps: number): boolean => factor > BLAME.factor && steps > BLAME.steps;

/** Returns the key and the value of the largest kinematic viscosity that the case gives. */
function thickestOf(fluid: FluidOptions): { key: string; value: number } {
  const substances = [
    ['fluid', fluid] as const,
    ...fluid.fill.map((fill, k) => [`fluid.fill.${k}`, fill] as const),
    ...(fluid.inlets ?? []).map((inlet, k) => [`fluid.inlets.${k}`, inlet] as const),
  ];
  return substances
    .flatMap(([key, { kinematicViscosity = 0, rheology }]) => [
      { key: `${key}.kinematicViscosity`, value: kinematicViscosity },
      { key: `${key}.rheology.restViscosity`, value: rheology?.restViscosity ?? 0 },
    ])
    .reduce((a, b) => (b.value > a.value ? b : a));
}

/** Returns the key that makes the steps so many, and a message that counts them, if there is anything to say. */
function findingOf({ options, fluidSetup }: Setup, { end, step }: Schedule): [key: string, text: string] | undefined {
  const steps = end / step;
  const count = `${formatCount(steps, 'step')} of ${formatNumber(step)} s`;
  if (options.time?.step !== undefined) return steps > ENDLESS ? ['time.step', `gives ${count}`] : undefined;
  if (!fluidSetup) return steps > ENDLESS ? ['time.end', `gives ${count}`] : undefined;
  const { options: fluid, plan } = fluidSetup;
  const factor = (COURANT_NUMBER * fluid.spacing) / plan.soundSpeed / plan.step;
  if (isToBlame(factor, steps)) {
    const { key, value } = thickestOf(fluid);
    return [key, `is ${formatNumber(value)} m^2/s, and so viscous a fluid needs ${count}`];
  }
  const scales = `a spacing of ${formatNumber(fluid.spacing)} m and a sound speed of ${formatNumber(plan.soundSpeed)} m/s`;
  return steps > ENDLESS ? ['time.end', `gives ${count}, at ${scales}`] : undefined;
}

function checkSprings(setup: Setup, { end, window }: Schedule): void {
  for (const { key, participant } of bodiesOf(setup)) {
    const { springStep } = participant;
    if (!isToBlame(window / springStep, end / springStep)) continue;
    setup.diagnostics.warn(
      `${key}.springs`,
      `are so stiff, or so damped, that the body needs ${formatCount(end / springStep, 'step')} of ` +
        `${formatNumber(springStep)} s, so the run may practically never end; check their units, or hold the body with "fix"`,
    );
  }
}

export function checkStepCount(setup: Setup, schedule: Schedule): void {
  const { options, diagnostics } = setup;
  const windows = schedule.end / schedule.window;
  const limit = `the limit is ${formatCount(LIMITS.windows, 'step')}`;
  const finding = findingOf(setup, schedule);
  if (!(windows <= LIMITS.windows)) {
    const [key, text] = finding ?? ['time.end', `gives ${formatCount(windows, 'step')}`];
    diagnostics.error(key, `${text}, and ${limit}`);
    return;
  }
  if (finding) diagnostics.warn(finding[0], `${finding[1]}, so the run may practically never end; check the units`);
  for (const key of ['fluidSteps', 'structureSteps'] as const) {
    const steps = windows * (options.coupling[key] ?? 1);
    if (steps > LIMITS.windows)
      diagnostics.error(`coupling.${key}`, `gives ${formatCount(steps, 'step')}, and ${limit}`);
  }
  checkSprings(setup, schedule);
}

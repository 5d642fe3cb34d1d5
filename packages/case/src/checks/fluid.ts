import { formatNumber } from '@hydroflex/common/format';
import type { FluidPlan } from '@hydroflex/fluid-mps';
import { impactSpeed } from '@hydroflex/simulation/parts/impact';
import type { CaseSetup } from '../case-setup.ts';
import { checkFills } from './fills.ts';

function checkStep({ input }: CaseSetup, { step, stepLimit }: FluidPlan): void {
  const given = input.data.time?.step;
  if (given === undefined || given <= stepLimit * (1 + 1e-9)) return;
  input.error(
    'time.step',
    `${formatNumber(given)} s is too long: the fluid is unstable above ${formatNumber(stepLimit)} s; ` +
      `give ${formatNumber(step)} s, or leave the step out (--set time.step=null) to have it chosen`,
  );
}

/** Above this Mach number, a structure compresses the water that it should push aside. */
const MOST_MACH = 0.2;

function checkImpacts(setup: CaseSetup, soundSpeed: number): void {
  if (setup.input.data.fluid?.soundSpeed === undefined) return;
  for (const structure of setup.structures) {
    const speed = impactSpeed(setup.options, structure);
    if (speed <= MOST_MACH * soundSpeed) continue;
    setup.input.warn(
      structure.key,
      `may meet the water at ${formatNumber(speed, 2)} m/s, too fast for a sound speed of ${formatNumber(soundSpeed)} m/s; ` +
        `set fluid.soundSpeed to ${formatNumber(10 * speed, 2)}, or leave it out`,
    );
  }
}

export function checkFluid(setup: CaseSetup): void {
  if (!setup.fluidSetup) return;
  const { options, plan } = setup.fluidSetup;
  checkStep(setup, plan);
  checkImpacts(setup, plan.soundSpeed);
  checkFills(setup, options, plan);
}

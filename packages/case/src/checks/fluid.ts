import { formatNumber } from '@hydroflex/common/format';
import type { FluidPlan } from '@hydroflex/fluid-mps';
import type { CaseSetup } from '../case-setup.ts';
import { checkFills } from './fills.ts';
import { checkSoundSpeed } from './sound-speed.ts';

function checkStep({ input }: CaseSetup, { step, stepLimit }: FluidPlan): void {
  const given = input.data.time?.step;
  if (given === undefined || given <= stepLimit * (1 + 1e-9)) return;
  input.error(
    'time.step',
    `${formatNumber(given)} s is too long: the fluid is unstable above ${formatNumber(stepLimit)} s; ` +
      `give ${formatNumber(step)} s, or leave the step out (--set time.step=null) to have it chosen`,
  );
}

export function checkFluid(setup: CaseSetup): void {
  if (!setup.fluidSetup) return;
  const { options, plan } = setup.fluidSetup;
  checkStep(setup, plan);
  checkSoundSpeed(setup, plan);
  checkFills(setup, options, plan);
}

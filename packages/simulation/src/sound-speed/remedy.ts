import { formatNumber } from '@hydroflex/common/format';
import type { SimulationOptions } from '../options.ts';

/** Says how to get the sound speed that is `needed`, in m/s. */
export function remedyFor({ fluid, time }: SimulationOptions, needed: number): string {
  const set = `set fluid.soundSpeed to ${formatNumber(needed, 2)}`;
  const isGiven = fluid?.soundSpeed !== undefined;
  if (time?.step === undefined) return isGiven ? `${set}, or leave it out` : set;
  return isGiven ? `${set}, or leave it out, and leave time.step out` : `leave time.step out, and ${set}`;
}

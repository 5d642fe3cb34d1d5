// Removes the particles that have reached an outlet, and keeps the account of each outlet.

import { dot, length, type Vec3 } from '@hydroflex/geometry';
import type { Setup } from '../setup/plan.ts';
import { RECORD, recordsOf, removeParticle, VELOCITY } from '../solver/particles.ts';
import type { OutletState } from '../solver/progress.ts';
import { writeThrottles } from '../terms/forcing.ts';
import type { OutletFlow } from '../types.ts';
import { readMeter, throttled } from './metering.ts';
import { dualsOf } from './openings.ts';
import type { Sink } from './sinks.ts';
import { forParticlesIn, type OpenFluid } from './slab-particles.ts';

const UNUSED: OutletState = { passed: 0, overRim: 0, asked: 0, owed: 0, underWay: 0, throttle: 1, trim: 1 };

/** Returns how many particles have left on all ranks, and how many of them came in over the rim. */
function removeAt(fluid: OpenFluid, { gone, sides }: Sink): Float64Array {
  const records = recordsOf(fluid.machine);
  const [through, ...across] = dualsOf(gone);
  const counts = new Float64Array(2);
  forParticlesIn(fluid, gone, (particle, _, ...fractions) => {
    const at = RECORD * particle + VELOCITY;
    const velocity: Vec3 = [records[at], records[at + 1], records[at + 2]];
    const speedAlong = (dual: Vec3): number => dot(velocity, dual) / length(dual);
    const crossesRim = (fraction: number, k: number): boolean =>
      Math.min(fraction, 1 - fraction) * sides[k] < 1 &&
      Math.sign(0.5 - fraction) * speedAlong(across[k]) > Math.abs(speedAlong(through));
    counts[0]++;
    if (fractions.some(crossesRim)) counts[1]++;
    removeParticle(fluid.machine, particle);
  });
  fluid.exchange.sum(counts);
  return counts;
}

/** Every rank must call it. */
export function applyOutflow(fluid: OpenFluid): void {
  const { setup, machine, progress } = fluid;
  if (setup.sinks.length === 0) return;
  progress.outlets = setup.sinks.map((sink, k) => {
    const before = progress.outlets?.[k];
    const [removed, overRim] = removeAt(fluid, sink);
    progress.discharged += removed;
    if (!sink.meter)
      return before ? { ...before, passed: before.passed + removed, overRim: before.overRim + overRim } : UNUSED;
    const reading = readMeter(fluid, sink, sink.meter);
    if (!before) return { ...UNUSED, underWay: reading.underWay };
    return throttled(before, sink, sink.meter, reading, removed, progress.time - progress.listed.time);
  });
  writeThrottles(machine, setup, progress);
}

export function outletFlowsOf({ sinks, seed, dimensions }: Setup, states: readonly OutletState[]): OutletFlow[] {
  const volume = seed.spacing ** dimensions;
  return sinks.map(({ meter, layerCount }, k) => ({
    volume: states[k].passed * volume,
    ...(meter ? { askedVolume: states[k].asked * volume } : { rimVolume: states[k].overRim * volume }),
    layerVolume: Math.max(1, layerCount / (meter?.openFraction ?? 1)) * volume,
  }));
}

// Keeps the flow through an outlet at velocity · wet area. Particles pack into its zone as they happen to, more densely
// along an open edge, so the zone's speed alone would miss that flow. It is throttled by the flow that is measured.

import { METERING_LENGTH, MOST_THROTTLE } from '../../kernels/constants.ts';
import { Extra } from '../../kernels/terms/layout.ts';
import { extraOf } from '../solver/particles.ts';
import type { OutletState } from '../solver/progress.ts';
import type { Meter, Sink } from './sinks.ts';
import { forParticlesIn, type OpenFluid } from './slab-particles.ts';

/** A cell is dry below the first of these fractions of its water, and wet above the second, however it is packed. */
const WET = [0.25, 0.75];
/** An outlet with a larger wet fraction than this is under water, and the rest is the noise of the packing. */
const SUBMERGED = 0.95;
/** What an outlet could not get, beyond this many layers, it does not draw later. */
const MOST_OWED = 2;

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

/** Shares a weight among the four cells of a grid around a place, which is given in cells. */
function deposit(grid: Float64Array, columns: number, x: number, y: number, weight: number): void {
  const [left, bottom] = [Math.floor(x - 0.5), Math.floor(y - 0.5)];
  for (let row = Math.max(0, bottom); row < Math.min(bottom + 2, grid.length / columns); row++) {
    for (let column = Math.max(0, left); column < Math.min(left + 2, columns); column++) {
      grid[column + columns * row] += weight * (1 - Math.abs(x - 0.5 - column)) * (1 - Math.abs(y - 0.5 - row));
    }
  }
}

export interface Reading {
  /** The sum of the parts by which the particles in the zone have passed. */
  readonly underWay: number;
  readonly wetFraction: number;
}

/**
 * A particle passes gradually, over the last two spacings before its removal, so that the layers of a lattice give a
 * steady flow. Every rank must call this.
 */
export function readMeter(fluid: OpenFluid, { layerCount }: Sink, meter: Meter): Reading {
  const { held, length, reach, widths, openFraction } = meter;
  const [columns, rows] = widths.map(Math.round);
  const cells = columns * rows;
  const sums = new Float64Array(2 * cells + 1);
  // The zone's own packing is ragged, so the free water just before it is looked at too. Either shows that a cell is wet.
  const [inZone, before] = [sums.subarray(1, 1 + cells), sums.subarray(1 + cells)];
  const cellVolume = ((reach - 1) * layerCount) / openFraction / cells;
  const visit = (particle: number, fraction: number, a: number, b: number): void => {
    const depth = fraction * length;
    if (depth > reach) return;
    const volume =
      Math.min(1, Math.abs(depth), reach - Math.abs(depth)) / extraOf(fluid.machine, particle, Extra.Porosity);
    deposit(depth < 0 ? before : inZone, columns, a * columns, b * rows, volume / cellVolume);
    if (a < 0 || a > 1 || b < 0 || b > 1) return;
    const past = Math.max(-1, depth - reach + 1);
    sums[0] += 0.5 + past * (1 - Math.abs(past) / 2);
  };
  forParticlesIn(fluid, held, visit, [reach / length, 0.5 / columns, 0.5 / rows]);
  fluid.exchange.sum(sums);
  const wetnessOf = (fullness: number): number => clamp((fullness - WET[0]) / (WET[1] - WET[0]), 0, 1);
  const wet = inZone.reduce((sum, fullness, k) => sum + wetnessOf(Math.max(fullness, before[k])), 0) / cells;
  return { underWay: sums[0], wetFraction: wet > SUBMERGED ? 1 : wet };
}

/** A critically damped proportional–integral controller. `elapsed` is in seconds, and `removed` left in that time. */
export function throttled(
  before: OutletState,
  { layerCount }: Sink,
  { speed, openFraction }: Meter,
  { underWay, wetFraction }: Reading,
  removed: number,
  elapsed: number,
): OutletState {
  const asked = layerCount * speed * elapsed;
  const passed = removed + underWay - before.underWay;
  const layer = Math.max(1, (wetFraction * layerCount) / openFraction);
  const owed = Math.min(before.owed + wetFraction * asked - passed, MOST_OWED * layer);
  const correction = owed / (layer * METERING_LENGTH);
  const travel = speed * openFraction * elapsed;
  const trim = clamp(before.trim + (correction * travel) / (4 * METERING_LENGTH), 0, MOST_THROTTLE);
  return {
    ...before,
    passed: before.passed + passed,
    asked: before.asked + asked,
    owed,
    underWay,
    throttle: clamp(trim + correction, 0, MOST_THROTTLE),
    trim,
  };
}

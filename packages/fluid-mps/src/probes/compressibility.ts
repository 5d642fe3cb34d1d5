// Measures how far the flow is from incompressible, in a way that spray and single particles do not sway.

import { Header, Setting } from '../../kernels/layout.ts';
import { COMPRESSION, isGhost, RECORD, recordsOf, VELOCITY } from '../solver/particles.ts';
import type { Solver } from '../solver/solver.ts';
import type { Compressibility } from '../types.ts';

// A value's bin is its exponent and the first bits of its mantissa, so bins are 3% wide or less, from 2⁻²⁰ to 2⁴.
// Counts add up exactly, so the result does not depend on how the particles are shared between ranks.
const DROPPED_BITS = 18;
const FIRST_BIN = (127 - 20) << (23 - DROPPED_BITS);
const BINS = 24 << (23 - DROPPED_BITS);

const real = new Float32Array(1);
const bits = new Int32Array(real.buffer);
const counts = new Float64Array(2 * BINS);
const [squaredSpeeds, compressions] = [counts.subarray(0, BINS), counts.subarray(BINS)];

function count(histogram: Float64Array, value: number): void {
  real[0] = value;
  const bin = (bits[0] >> DROPPED_BITS) - FIRST_BIN;
  if (bin >= 0) histogram[Math.min(bin, BINS - 1)]++;
}

/** Returns the value that `rank` entries reach. */
function reachedBy(histogram: Float64Array, rank: number): number {
  for (let bin = BINS - 1, above = 0; bin >= 0; bin--) {
    above += histogram[bin];
    if (above < rank) continue;
    bits[0] = ((bin + FIRST_BIN) << DROPPED_BITS) + (1 << (DROPPED_BITS - 1));
    return real[0];
  }
  return 0;
}

/** Returns what √N of the N particles reach. One with under half of the usual neighbours is spray, and has no say. */
export function compressibilityOf({ setup, machine, exchange, progress }: Solver): Compressibility {
  const { words } = machine;
  const records = recordsOf(machine);
  const headers = machine.word(Setting.Headers);
  const radius = machine.real(Setting.Radius);
  const fewest = (Math.PI * (setup.dimensions === 2 ? radius ** 2 : (4 / 3) * radius ** 3)) / 2;
  const mayHaveGhosts = exchange.size > 1 || progress.particles < records.length / RECORD;
  counts.fill(0);
  for (let particle = 0, at = 0; at < records.length; particle++, at += RECORD) {
    if (mayHaveGhosts && isGhost(machine, particle)) continue;
    count(compressions, records[at + COMPRESSION]);
    const header = headers + particle * Header.Size;
    if ((words[(header + Header.End) / 4] - words[(header + Header.Start) / 4]) / 4 < fewest) continue;
    const u = records[at + VELOCITY];
    const v = records[at + VELOCITY + 1];
    const w = records[at + VELOCITY + 2];
    count(squaredSpeeds, u * u + v * v + w * w);
  }
  exchange.sum(counts);
  const rank = Math.max(1, Math.sqrt(progress.particles));
  return {
    mach: Math.sqrt(reachedBy(squaredSpeeds, rank)),
    compression: setup.options.scheme === 'incompressible' ? 0 : reachedBy(compressions, rank),
  };
}

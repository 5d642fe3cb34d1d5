// When a flow is too compressible, and which sound speed would mend it.
import type { Compressibility } from '@hydroflex/fluid-mps';

/** An automatic sound speed is chosen for these values, and a raise restores them. */
const INTENDED: Compressibility = { mach: 0.1, compression: 0.01 };

export const COMPRESSIBILITY_LIMITS = {
  /** The jets and the first drops of an ordinary dam break stay below these. */
  instant: { mach: 0.3, compression: 0.1 },
  /** These hold for the running mean. */
  lasting: { mach: 0.25, compression: 0.025 },
  /** If the flow passed these before a raise, its peaks were already wrong. */
  late: { mach: 0.35, compression: 0.04 },
} as const satisfies Record<string, Compressibility>;

/** The running mean forgets over this time, in l0/c. It is several times as long as the spike of an impact. */
export const MEMORY = 150;

/** The incompressible scheme is meant for Mach numbers that are higher by this factor. */
export const INCOMPRESSIBLE_TOLERANCE = 10 / 6;

export const exceeds = (found: Compressibility, limit: Compressibility, tolerance: number): boolean =>
  found.mach > tolerance * limit.mach || found.compression > limit.compression;

/** Returns the factor by which the sound speed must rise. */
export const shortfallOf = ({ mach, compression }: Compressibility, tolerance: number): number =>
  Math.max(mach / (tolerance * INTENDED.mach), Math.sqrt(compression / INTENDED.compression));

export const largerOf = (a: Compressibility, b: Compressibility): Compressibility => ({
  mach: Math.max(a.mach, b.mach),
  compression: Math.max(a.compression, b.compression),
});

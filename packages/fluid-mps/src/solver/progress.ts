import type { WallOverflows } from '../types.ts';

/** What has happened since the lists were built. Lengths are in spacings. */
export interface ListAge {
  /** The time, in l0/c. */
  elapsed: number;
  travel: number;
  wallTravel: number;
}

/** The state that is not in the kernels' memory. It is the same in every process. */
export interface Progress {
  /** The time, in seconds. */
  time: number;
  steps: number;
  particleSteps: number;
  /** The number of particles, without the ghosts. */
  particles: number;
  admitted: number;
  discharged: number;
  pressureIterations: number;
  /** It is absent until a buffer overflows, and is then replaced, never changed. */
  wallOverflows?: WallOverflows;
  /** It is absent while the sound speed is the plan's. `ownDensity` is the value of `Setting.OwnDensity`. */
  raised?: { readonly soundSpeed: number; readonly ownDensity: number };
  listAge: ListAge;
  /** When the lists were built, and where the flexible walls then stood. It is replaced, never changed. */
  listed: { readonly time: number; readonly vertices: readonly Float32Array[] };
}

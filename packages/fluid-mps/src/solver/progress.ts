import type { WallOverflows } from '../types.ts';

/** What has happened since the lists were built. Lengths are in spacings. */
export interface ListAge {
  /** In the kernels' time. */
  elapsed: number;
  travel: number;
  wallTravel: number;
}

/** The state that is not in the kernels' memory. It is the same in every process. */
export interface Progress {
  /** s. */
  time: number;
  steps: number;
  particleSteps: number;
  /** Without the ghosts. */
  particles: number;
  admitted: number;
  discharged: number;
  pressureIterations: number;
  /** It is absent until a buffer overflows, and is then replaced, never changed. */
  wallOverflows?: WallOverflows;
  listAge: ListAge;
  /** When the lists were built, and where the flexible walls then stood. It is replaced, never changed. */
  listed: { readonly time: number; readonly vertices: readonly Float32Array[] };
}

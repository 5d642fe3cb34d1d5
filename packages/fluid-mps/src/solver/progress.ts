import type { WallOverflows } from '../types.ts';

/** What has happened since the lists were built. Lengths are in spacings. */
export interface ListAge {
  /** The time, in l0/c. */
  elapsed: number;
  travel: number;
  wallTravel: number;
}

/** What an outlet has done up to the last sort. Amounts are in particles. */
export interface OutletState {
  readonly passed: number;
  /** In a plain outlet, this part of `passed` came in over the rim. */
  readonly overRim: number;
  /** The velocity and the whole area ask for this much. */
  readonly asked: number;
  /** The wet area has asked for this much more than has passed. */
  readonly owed: number;
  /** The particles in the zone have passed by this much in all. */
  readonly underWay: number;
  /** The zone's speed over the given one, and the part of it that remains when nothing is owed. */
  readonly throttle: number;
  readonly trim: number;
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
  /** There is one for each outlet, and they are replaced, never changed. Checkpoints of 0.1.0 have none. */
  outlets?: readonly OutletState[];
  /** While inlets feed water that has no free surface, this is the number of particles when it lost it. */
  sealedAt?: number;
  pressureIterations: number;
  /** It is absent until a buffer overflows, and is then replaced, never changed. */
  wallOverflows?: WallOverflows;
  /** It is absent while the sound speed is the plan's. `ownDensity` is the value of `Setting.OwnDensity`. */
  raised?: { readonly soundSpeed: number; readonly ownDensity: number };
  listAge: ListAge;
  /** When the lists were built, and where the flexible walls then stood. It is replaced, never changed. */
  listed: { readonly time: number; readonly vertices: readonly Float32Array[] };
}

/** The interface mesh is a structure's wet surface at rest. It never changes, and both of its sides may get wet. */
export interface InterfaceMesh {
  /** Each node has x, y and z, in m. */
  readonly positions: Float64Array;
  /** Each triangle has three node indices, counted from 0 and wound any way. */
  readonly triangles: Uint32Array;
  /** This is true when the triangles enclose solid material, where no fluid may start. */
  readonly solid?: boolean;
  /** This mass, in kg/m², moves with the surface. It sets the stability limit of the explicit coupling. */
  readonly massPerArea?: number;
  /** The triangles are the mid-surface of a sheet of this thickness, in m, whose volume gives it buoyancy. */
  readonly thickness?: number;
}

/** A structure sends its motion to the fluid. Each array has x, y and z for every node of the interface mesh. */
export interface Motion {
  /** The displacement is the total from the interface mesh, in m. */
  readonly displacement: Float64Array;
  /** The velocity is in m/s. */
  readonly velocity: Float64Array;
}

/** The fluid sends its loads to a structure. The array has x, y and z for every node of the interface mesh. */
export interface Loads {
  /** The nodal force is the mean over the window, in N, or in N/m in two dimensions. */
  readonly force: Float64Array;
}

/** A time window lies between two exchanges of motion and loads. */
export interface TimeWindow {
  /** The window starts at this time, in s. */
  readonly start: number;
  /** The duration is in s. It is positive, and may differ from one window to the next. */
  readonly duration: number;
}

/** A participant in this process answers at once; one on another thread or machine answers later. */
export type Awaitable<T> = T | Promise<T>;

/**
 * A snapshot is a copy of a state. It holds only objects, arrays, numbers, strings, booleans, null and typed arrays.
 */
export type Snapshot = object;

/**
 * A participant is a solver that a run drives through time. The run waits for each call to finish before it makes the
 * next call to the same participant. It calls in this order:
 *
 * 1. `resume`, once, if the run continues from a checkpoint.
 * 2. In each window of an explicit scheme, `advance` (several times under sub-cycling), and then `commit`.
 *    The implicit scheme calls `save` and `advance`, repeats `restore` and `advance` until the window has converged,
 *    and then calls `commit`. When it halves a window, it calls `save` at the start of each half.
 * 3. `snapshot`, between two windows, when a checkpoint is due.
 * 4. `abort`, once, if the run fails.
 *
 * Whoever created the participant calls `close`. An error from any other call ends the run, except as `restore` says.
 */
export interface Participant {
  /** A run refuses participants whose dimensions differ. One that does not state them is taken on trust. */
  readonly dimensions?: 2 | 3;
  /**
   * Remembers the present state, in place of the one remembered before. Only the implicit scheme calls it.
   *
   * - Before: the participant stands at the start of a window.
   * - After: its state is unchanged, and `restore` can return to it.
   */
  save(): Awaitable<void>;
  /**
   * Returns to the state that `save` remembered. Only the implicit scheme calls it.
   *
   * - Before: `save` has been called since the last `commit`. The last `advance` may have thrown, because the scheme
   *   retries a window in halves when a guess breaks a solver.
   * - After: the same input to `advance` gives the same output. The state stays remembered, for any number of calls.
   */
  restore(): Awaitable<void>;
  /**
   * Declares the window final, so that the participant may write output or drop its history.
   *
   * - Before: every participant has reached the end of the window.
   * - After: no `restore` comes before the next `save`.
   */
  commit?(): void;
  /**
   * Returns the present state, for a checkpoint. A run with checkpoints needs both this and `resume`.
   *
   * - Before: the participant stands between two windows.
   * - After: its state is unchanged, and later calls do not change the snapshot.
   */
  snapshot?(): Awaitable<Snapshot>;
  /**
   * Takes over the state of a snapshot. It throws if the snapshot belongs to another model.
   *
   * - Before: the participant is new, and was built from the same options as the source of the snapshot.
   * - After: it continues bit for bit as that source does.
   */
  resume?(snapshot: Snapshot): Awaitable<void>;
  /**
   * Tells the participant why the run has failed. The run ignores an error from this call.
   *
   * - Before: the participant may be in any state, and may itself be the cause.
   * - After: the run makes no further call.
   */
  abort?(reason: string): Awaitable<void>;
  /**
   * Releases threads and connections. The run never calls it.
   *
   * - Before: the run has ended, or was never started.
   * - After: no other call is valid.
   */
  close(): Awaitable<void>;
}

/**
 * A structure takes loads and returns motion. The arrays that it returns are its own, and valid until its next call.
 */
export interface StructureParticipant extends Participant {
  /** Messages name the structure by this. */
  readonly name: string;
  /** The order of its nodes is the order of all motions and loads. */
  readonly mesh: InterfaceMesh;
  /**
   * Returns the motion at the present time, at once.
   *
   * - Before: no other call is under way. The first call comes before any `advance`.
   * - After: the state is unchanged. The result reflects the last `advance`, `restore` or `resume`.
   */
  motion(): Motion;
  /**
   * Moves to the window's end under loads that are constant over it. It throws if it finds no solution.
   *
   * - Before: the structure stands at `window.start`. The forces are finite, and are zero in a run without a fluid.
   *   The run reuses their array, so a structure that keeps them must copy them.
   * - After: the structure stands at the window's end. The result is its motion there, and is finite at every node.
   */
  advance(window: TimeWindow, loads: Loads): Awaitable<Motion>;
}

/** A fluid takes motion and returns loads. The arrays that it returns are its own, and valid until its next call. */
export interface FluidParticipant extends Participant {
  /** The sound speed, in m/s, is at least ten times the flow's. The run measures velocity jumps against its present value. */
  readonly soundSpeed?: number;
  /** The fluid is stable up to this step, in s. A run refuses a longer one. */
  readonly stepLimit?: number;
  /** In two dimensions the fluid lies in the slice at this y, in m. A run refuses a structure that misses it. */
  readonly midWidth?: number;
  /** The fluid was built around these surfaces. A run refuses structures of another number, size or order. */
  readonly wetSurfaces?: readonly Pick<StructureParticipant, 'name' | 'mesh'>[];
  /**
   * Moves to the window's end in `steps` equal steps, or more if the flow demands it. Each structure's surface goes
   * steadily from where the fluid last had it to its entry in `motions`. The call throws if the flow diverges.
   *
   * - Before: the fluid stands at `window.start`. `motions` has one entry for each structure, in the run's order.
   *   The run reuses their arrays, so a fluid that keeps them must copy them.
   * - After: the fluid stands at the window's end. The result has finite loads for each structure, in the same order.
   */
  advance(window: TimeWindow, steps: number, motions: readonly Motion[]): readonly Loads[];
}

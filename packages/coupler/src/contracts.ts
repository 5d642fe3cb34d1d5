/** A structure's wet surface at rest. It never changes during a run, and either side of a triangle may get wet. */
export interface InterfaceMesh {
  /** x, y, z per node, m. */
  readonly positions: Float64Array;
  /** Three node indices per triangle, wound any way. */
  readonly triangles: Uint32Array;
  /** True when the triangles enclose solid material, where no fluid may start. */
  readonly solid?: boolean;
  /** The mass that moves with the surface, kg/m². It bounds the window of an explicit scheme. */
  readonly massPerArea?: number;
}

/** Structure to fluid: x, y, z per interface node. */
export interface Motion {
  /** Total, from the interface mesh, m. */
  readonly displacement: Float64Array;
  /** m/s. */
  readonly velocity: Float64Array;
}

/** Fluid to structure: x, y, z per interface node. */
export interface Loads {
  /** Mean over the window, N (N/m in two dimensions). */
  readonly force: Float64Array;
}

/** The stretch of time between two exchanges. */
export interface TimeWindow {
  /** s. */
  readonly start: number;
  /** s. */
  readonly duration: number;
}

/** A participant in this process answers at once; one on another thread or machine answers later. */
export type Awaitable<T> = T | Promise<T>;

/** A copy of a state: objects, arrays, numbers, strings, booleans, null and typed arrays, and nothing else. */
export type Snapshot = object;

export interface Participant {
  /** A run refuses participants whose dimensions differ. One that does not state them is taken on trust. */
  readonly dimensions?: 2 | 3;
  /** Remembers the present state, replacing the one remembered before. */
  save(): Awaitable<void>;
  /** Returns to the remembered state, any number of times. The same input must then give the same output. */
  restore(): Awaitable<void>;
  /** The windows crossed so far are final: no `restore` will undo them. */
  commit?(): void;
  /** The present state, for a checkpoint. Taking it changes nothing. Without it a run cannot be resumed. */
  snapshot?(): Awaitable<Snapshot>;
  /** Makes a new participant, built from the same options, continue bit for bit as the snapshot's source does. */
  resume?(snapshot: Snapshot): Awaitable<void>;
  /** Hears why the run has failed, before it is closed. */
  abort?(reason: string): Awaitable<void>;
  /** Releases threads and connections. */
  close(): Awaitable<void>;
}

/** Arrays that a participant returns are its own, and valid until its next call. */
export interface StructureParticipant extends Participant {
  readonly name: string;
  readonly mesh: InterfaceMesh;
  /** The motion at the present time. */
  motion(): Motion;
  /** Moves to the window's end under loads that are constant over it. */
  advance(window: TimeWindow, loads: Loads): Awaitable<Motion>;
}

export interface FluidParticipant extends Participant {
  /** m/s, at least ten times the flow's speed. It is the scale on which an unstable coupling is recognised. */
  readonly soundSpeed?: number;
  /** The longest stable step, s. A run refuses a longer one. */
  readonly stepLimit?: number;
  /**
   * Moves to the window's end in `steps` equal steps (more, if the flow demands it), while each structure's surface
   * goes steadily from where the fluid last had it to its entry in `motions`. Returns the loads in the same order.
   */
  advance(window: TimeWindow, steps: number, motions: readonly Motion[]): readonly Loads[];
}

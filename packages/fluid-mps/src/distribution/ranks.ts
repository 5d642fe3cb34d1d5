/** A block of data that one rank sends to another. */
export interface Message {
  /** The rank that it goes to, or comes from. */
  readonly peer: number;
  readonly data: ArrayBufferView;
}

/** The processes that share a fluid, as one of them sees them. All must make the same calls in the same order. */
export interface Ranks {
  /** The index of this process, from 0. */
  readonly rank: number;
  /** The number of processes. */
  readonly size: number;
  /** Replaces each value by its sum over the ranks, which is the same on all of them. */
  sum(values: Float64Array): void;
  /** Replaces each value by its maximum over the ranks. */
  max(values: Float64Array): void;
  /** Tells each rank its entry of `counts`, and returns what each told this one. */
  tradeCounts(counts: Int32Array): Int32Array;
  /** Sends and receives at once. Between two ranks, messages keep their order. */
  transfer(outgoing: readonly Message[], incoming: readonly Message[]): void;
  /** A copy of every rank's plain data. */
  gather<Value>(value: Value): Value[];
}

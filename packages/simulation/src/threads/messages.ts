import type { MessagePort } from 'node:worker_threads';

export interface ThreadData<Recipe> {
  /** The thread builds its structure from this. */
  readonly recipe: Recipe;
  /** Carries the calls for which the caller blocks. */
  readonly blocking: MessagePort;
  /** Set to 1 when the answer to such a call is there. */
  readonly answered: Int32Array;
}

export interface Call {
  /** A part of the structure, or the number of a function that an earlier call returned. */
  readonly target: 'model' | 'solver' | 'participant' | number;
  /** A member that is no method is read. */
  readonly method: string;
  readonly args: readonly unknown[];
}

export type Answer = { readonly value: unknown } | { readonly reader: number } | { readonly error: Failure };

export interface Failure {
  readonly message: string;
  /** Of a set-up error, which the case's check reports at that key. */
  readonly option?: string;
}

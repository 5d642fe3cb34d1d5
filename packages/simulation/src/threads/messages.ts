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
  /** This names the method to call. If the member is not a method, its value is returned. */
  readonly method: string;
  readonly args: readonly unknown[];
}

export type Answer = { readonly value: unknown } | { readonly reader: number } | { readonly error: Failure };

export interface Failure {
  readonly message: string;
  /** This is the option at fault in a set-up error, so that the error can be reported at its key. */
  readonly option?: string;
}

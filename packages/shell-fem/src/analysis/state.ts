import type { Configuration } from '../model/body.ts';
import type { Linearisation, Model } from '../model/model.ts';

/** All that the future of a structure depends on. It is plain data. */
export interface State extends Configuration {
  readonly acceleration: Float64Array;
  /** Internal forces less applied ones. */
  readonly imbalance: Float64Array;
  /** What the supports exert, at the fixed freedoms. */
  readonly reaction: Float64Array;
  progress: Progress;
}

/** It is replaced as a whole, never changed, so that copies of a state can share it. */
export interface Progress {
  /** s, or the load factor. */
  readonly time: number;
  readonly strainEnergy: number;
  /** The factors in use. There are none before the first step. */
  readonly linearisation?: Linearisation;
  /** The fewest iterations that a step has taken with them, and the sum of those beyond that. */
  readonly fewest: number;
  readonly wasted: number;
}

const ARRAYS = ['displacement', 'rotation', 'velocity', 'acceleration', 'imbalance', 'reaction'] as const;

export const restingStateOf = ({ body }: Model): State => ({
  ...body.atRest(),
  acceleration: new Float64Array(body.size),
  imbalance: new Float64Array(body.size),
  reaction: new Float64Array(body.size),
  progress: { time: 0, strainEnergy: 0, fewest: 0, wasted: 0 },
});

export function copyState(from: State, to: State): void {
  for (const key of ARRAYS) to[key].set(from[key]);
  to.progress = from.progress;
}

export const fitsState = (candidate: Partial<State>, state: State): boolean =>
  candidate.progress !== undefined && ARRAYS.every((key) => candidate[key]?.length === state[key].length);

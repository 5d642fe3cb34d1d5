import type { Configuration } from '../model/body.ts';
import { atTime, type Instant } from '../model/instant.ts';
import type { Linearisation, Model } from '../model/model.ts';

/** All that the future of a structure depends on. It is plain data. */
export interface State extends Configuration {
  /** The integrator's own, which may swing from step to step. */
  readonly acceleration: Float64Array;
  /** The change of velocity over the last step, per time. */
  readonly meanAcceleration: Float64Array;
  /** Internal forces less applied ones, at the free freedoms. */
  readonly imbalance: Float64Array;
  /** What the interface bore during the last step. */
  readonly load: Float64Array;
  progress: Progress;
}

/** It is replaced as a whole, never changed, so that copies of a state can share it. */
export interface Progress {
  readonly instant: Instant;
  /** Twice the strain energy at the last iteration, J: a scale for errors. */
  readonly work: number;
  /** There is none before the first step. */
  readonly reuse?: Reuse;
}

/** The factors in use, and how well they serve. */
export interface Reuse {
  readonly linearisation: Linearisation;
  /** The fewest iterations that a step has taken with them, and the sum of those beyond that. */
  readonly fewest: number;
  readonly wasted: number;
  /** The share of the error's energy that a first iteration left, and the error at which that was seen. */
  readonly contraction: number;
  readonly error: number;
}

const ARRAYS = [
  'displacement',
  'rotation',
  'velocity',
  'acceleration',
  'meanAcceleration',
  'imbalance',
  'load',
] as const;

export const restingStateOf = ({ body }: Model): State => ({
  ...body.atRest(),
  acceleration: new Float64Array(body.size),
  meanAcceleration: new Float64Array(body.size),
  imbalance: new Float64Array(body.size),
  load: new Float64Array(body.size),
  progress: { instant: atTime(0), work: 0 },
});

export function copyState(from: State, to: State): void {
  for (const key of ARRAYS) to[key].set(from[key]);
  to.progress = from.progress;
}

export const fitsState = (candidate: Partial<State>, state: State): boolean =>
  candidate.progress !== undefined && ARRAYS.every((key) => candidate[key]?.length === state[key].length);

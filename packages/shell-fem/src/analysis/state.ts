import type { Configuration } from '../model/body.ts';
import { atTime, type Instant } from '../model/instant.ts';
import type { Linearisation, Model } from '../model/model.ts';

/** The state holds all that a structure's future depends on. It is plain data, and checkpoints store its keys. */
export interface State extends Configuration {
  /** This is the algorithmic acceleration of Newmark's method, which may oscillate from step to step. */
  readonly acceleration: Float64Array;
  /** This is the change of velocity over the last step, divided by its duration. */
  readonly meanAcceleration: Float64Array;
  /** The static residual is the internal force less the applied one, at the free degrees of freedom. */
  readonly staticResidual: Float64Array;
  /** The interface carried this load during the last step, N. */
  readonly load: Float64Array;
  progress: Progress;
}

/** The solver's history is replaced as a whole and never changed, so copies of a state can refer to the same one. */
export interface Progress {
  readonly instant: Instant;
  /** Errors are measured against this work, J, which is twice the elastic energy at the last iteration. */
  readonly work: number;
  /** It is undefined before the first step. */
  readonly reuse?: Reuse;
}

/** Records which factorisation is in use, and how well Newton's method converges with it. */
export interface Reuse {
  readonly linearisation: Linearisation;
  /** `fewest` is the least number of iterations that a step has taken with it, and `wasted` sums those beyond that. */
  readonly fewest: number;
  readonly wasted: number;
  /**
   * `contraction` is the fraction of the error's energy that a first iteration left, and `error` is where that was
   * measured, J.
   */
  readonly contraction: number;
  readonly error: number;
}

const ARRAYS = [
  'displacement',
  'rotation',
  'velocity',
  'acceleration',
  'meanAcceleration',
  'staticResidual',
  'load',
] as const;

export const restingStateOf = ({ body }: Model): State => ({
  ...body.atRest(),
  acceleration: new Float64Array(body.size),
  meanAcceleration: new Float64Array(body.size),
  staticResidual: new Float64Array(body.size),
  load: new Float64Array(body.size),
  progress: { instant: atTime(0), work: 0 },
});

export function copyState(from: State, to: State): void {
  for (const key of ARRAYS) to[key].set(from[key]);
  to.progress = from.progress;
}

export const fitsState = (candidate: Partial<State>, state: State): boolean =>
  candidate.progress !== undefined && ARRAYS.every((key) => candidate[key]?.length === state[key].length);

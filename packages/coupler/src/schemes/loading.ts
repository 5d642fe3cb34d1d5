import type { Motion, TimeWindow } from '../contracts.ts';
import { type CoupledInterface, restingMotion } from './interface.ts';
import { predict } from './predictor.ts';

/** How the implicit scheme gets from a trial surface to the loads on the structures. */
export interface Loading {
  /** The loads of the latest trial. */
  readonly applied: Float64Array;
  try(window: TimeWindow, surface: Motion): void;
  /** Leaves the fluid at the end of the latest trial's window, and returns its own mean loads over that. */
  accept(window: TimeWindow, surface: Motion): Promise<Float64Array>;
  history: object;
}

export function loadsOfTheWindow(solvers: CoupledInterface): Loading {
  const applied = new Float64Array(solvers.size);
  return {
    applied,
    try: (window, surface) => solvers.advanceFluid(window, surface, applied),
    accept: async () => applied,
    history: {},
  };
}

/**
 * An explicit fluid answers a motion only in its next step, which no iteration of the present one can see. So each trial
 * runs one step further, and the structures get that step's impulse in advance, less the advance that they got before.
 * They end up with the fluid's own impulse, one step early.
 */
export function loadsOneStepAhead(solvers: CoupledInterface): Loading {
  const [applied, mean, next] = [0, 1, 2].map(() => new Float64Array(solvers.size));
  const beyond = restingMotion(solvers.size);
  const loading = {
    applied,
    history: { advanced: null as Float64Array | null },
    try(window, surface): void {
      const step = window.duration / solvers.fluidSteps;
      solvers.advanceFluid(window, surface, mean);
      predict(surface, step, beyond);
      solvers.advanceFluid({ start: window.start + window.duration, duration: step }, beyond, next, 1);
      const { advanced } = loading.history;
      for (let k = 0; k < applied.length; k++) {
        applied[k] = mean[k] + (next[k] * step - (advanced ? advanced[k] : mean[k] * step)) / window.duration;
      }
    },
    async accept(window, surface): Promise<Float64Array> {
      loading.history.advanced = next.map((force) => (force * window.duration) / solvers.fluidSteps);
      await solvers.restoreFluid();
      solvers.advanceFluid(window, surface, mean);
      return mean;
    },
  } satisfies Loading;
  return loading;
}

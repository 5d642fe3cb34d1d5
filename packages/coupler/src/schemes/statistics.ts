import type { CouplingStatistics, Exchange, ExchangeRecorder } from './scheme.ts';

/** Moves `surface` on to the exchange's displacement, and returns the work of its constant force. */
function moveSurface(surface: Float64Array, { force, displacement }: Exchange): number {
  let work = 0;
  for (let k = 0; k < force.length; k++) work += force[k] * (displacement[k] - surface[k]);
  surface.set(displacement);
  return work;
}

export interface StatisticsRecorder extends ExchangeRecorder {
  /** A checkpoint stores and replaces this plain data, so its keys never change. */
  history: {
    readonly totals: { -readonly [Key in keyof CouplingStatistics]: number };
    /** Each side last had the surface at these displacements. */
    readonly fluidSurface: Float64Array;
    readonly structureSurface: Float64Array;
  };
  finishWindow(): void;
}

/** Collects the coupling statistics of an interface that starts at `displacement`. */
export function createStatistics(displacement: Float64Array): StatisticsRecorder {
  let iterationsInWindow = 0;
  const recorder: StatisticsRecorder = {
    history: {
      totals: { windows: 0, iterations: 0, maxIterations: 0, cuts: 0, interfaceWork: 0, interfaceEnergy: 0 },
      fluidSurface: displacement.slice(),
      structureSurface: displacement.slice(),
    },
    countIteration: () => void iterationsInWindow++,
    countCut: () => void recorder.history.totals.cuts++,
    record(_window, fluid, structures): void {
      const { totals, fluidSurface, structureSurface } = recorder.history;
      const received = moveSurface(structureSurface, structures);
      totals.interfaceWork += received;
      totals.interfaceEnergy += received - moveSurface(fluidSurface, fluid);
    },
    finishWindow(): void {
      const { totals } = recorder.history;
      totals.windows++;
      totals.iterations += iterationsInWindow;
      totals.maxIterations = Math.max(totals.maxIterations, iterationsInWindow);
      iterationsInWindow = 0;
    },
  };
  return recorder;
}

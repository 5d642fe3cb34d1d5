import type { Accounts, CouplingStatistics, Exchange } from './scheme.ts';

/** The work of a constant force while `surface` moves on to the exchange's displacement. */
function moveSurface(surface: Float64Array, { force, displacement }: Exchange): number {
  let work = 0;
  for (let k = 0; k < force.length; k++) work += force[k] * (displacement[k] - surface[k]);
  surface.set(displacement);
  return work;
}

export interface Ledger extends Accounts {
  /** Plain data, which a checkpoint replaces. */
  history: {
    readonly totals: { -readonly [Key in keyof CouplingStatistics]: number };
    /** Where each side last had the surface. */
    readonly fluidSurface: Float64Array;
    readonly structureSurface: Float64Array;
  };
  finishWindow(): void;
}

/** Keeps the accounts of an interface that starts at `displacement`. */
export function openLedger(displacement: Float64Array): Ledger {
  let iterationsInWindow = 0;
  const ledger: Ledger = {
    history: {
      totals: { windows: 0, iterations: 0, maxIterations: 0, cuts: 0, interfaceWork: 0, interfaceEnergy: 0 },
      fluidSurface: displacement.slice(),
      structureSurface: displacement.slice(),
    },
    countIteration: () => void iterationsInWindow++,
    countCut: () => void ledger.history.totals.cuts++,
    record(_window, fluid, structures): void {
      const { totals, fluidSurface, structureSurface } = ledger.history;
      const received = moveSurface(structureSurface, structures);
      totals.interfaceWork += received;
      totals.interfaceEnergy += received - moveSurface(fluidSurface, fluid);
    },
    finishWindow(): void {
      const { totals } = ledger.history;
      totals.windows++;
      totals.iterations += iterationsInWindow;
      totals.maxIterations = Math.max(totals.maxIterations, iterationsInWindow);
      iterationsInWindow = 0;
    },
  };
  return ledger;
}

import type { CouplingStatistics, Exchange, WindowOutcome } from './scheme.ts';

/** The accounts of the interface: plain data, so that it goes into a checkpoint as it is. */
export type Ledger = { -readonly [Key in keyof CouplingStatistics]: number } & {
  /** Where each side last had the surface. */
  readonly fluidSurface: Float64Array;
  readonly structureSurface: Float64Array;
};

export const openLedger = (displacement: Float64Array): Ledger => ({
  windows: 0,
  iterations: 0,
  maxIterations: 0,
  interfaceWork: 0,
  interfaceEnergy: 0,
  fluidSurface: displacement.slice(),
  structureSurface: displacement.slice(),
});

/** The work of a constant force while `surface` moves on to the exchange's displacement. */
function moveSurface(surface: Float64Array, { force, displacement }: Exchange): number {
  let work = 0;
  for (let k = 0; k < force.length; k++) work += force[k] * (displacement[k] - surface[k]);
  surface.set(displacement);
  return work;
}

export function recordWindow(ledger: Ledger, { fluid, structures, iterations }: WindowOutcome): void {
  const received = moveSurface(ledger.structureSurface, structures);
  ledger.interfaceWork += received;
  ledger.interfaceEnergy += received - moveSurface(ledger.fluidSurface, fluid);
  ledger.windows++;
  ledger.iterations += iterations;
  ledger.maxIterations = Math.max(ledger.maxIterations, iterations);
}

export const statisticsOf = ({ fluidSurface, structureSurface, ...totals }: Ledger): CouplingStatistics => totals;

import type { Snapshot, TimeWindow } from '../contracts.ts';
import { implicitScheme } from './implicit.ts';
import { coupledInterface, restingMotion } from './interface.ts';
import { type Ledger, openLedger, recordWindow, statisticsOf } from './ledger.ts';
import { parallelScheme } from './parallel.ts';
import type { CouplingOptions, CouplingStatistics, Participants } from './scheme.ts';
import { serialScheme } from './serial.ts';
import { couplingSettings } from './settings.ts';

/** A scheme at work on its participants, with the accounts of their interface. */
export interface Coupling {
  /** How many of the run's steps make a window. */
  readonly stepsPerWindow: number;
  advance(window: TimeWindow): Promise<void>;
  statistics(): CouplingStatistics;
  /** The coupler's own history, without the participants'. */
  snapshot(): Snapshot;
  resume(snapshot: Snapshot): void;
}

const SCHEMES = { serial: serialScheme, parallel: parallelScheme, implicit: implicitScheme };

export function createCoupling({ fluid, structures = [] }: Participants, requested: CouplingOptions = {}): Coupling {
  const settings = couplingSettings(fluid && structures.length > 0 ? requested : {});
  const solvers = coupledInterface(fluid, structures, settings);
  const scheme = SCHEMES[settings.scheme](solvers, settings);
  const start = restingMotion(solvers.size);
  solvers.readMotion(start);
  let ledger = openLedger(start.displacement);

  return {
    stepsPerWindow: settings.fluidSteps,
    async advance(window): Promise<void> {
      recordWindow(ledger, await scheme.advance(window));
      solvers.commit();
    },
    statistics: () => statisticsOf(ledger),
    snapshot: () => structuredClone({ ledger, history: scheme.history }),
    resume(snapshot: { ledger: Ledger; history: object }): void {
      ({ ledger, history: scheme.history } = structuredClone(snapshot));
    },
  };
}

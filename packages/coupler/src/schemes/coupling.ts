import type { Snapshot, TimeWindow } from '../contracts.ts';
import { coupledInterface, restingMotion } from './interface.ts';
import { type Ledger, openLedger, recordWindow, statisticsOf } from './ledger.ts';
import type { CouplingOptions, CouplingStatistics, Participants } from './scheme.ts';
import { serialScheme } from './serial.ts';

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

export function createCoupling({ fluid, structures = [] }: Participants, requested: CouplingOptions = {}): Coupling {
  const { fluidSteps = 1 } = fluid && structures.length > 0 ? requested : {};
  if (!Number.isInteger(fluidSteps) || fluidSteps < 1) {
    throw new RangeError(`coupling.fluidSteps must be a whole number from 1 up, not ${fluidSteps}`);
  }
  const solvers = coupledInterface(fluid, structures, fluidSteps);
  const scheme = serialScheme(solvers);
  const start = restingMotion(solvers.size);
  solvers.readMotion(start);
  let ledger = openLedger(start.displacement);

  return {
    stepsPerWindow: fluidSteps,
    async advance(window): Promise<void> {
      recordWindow(ledger, await scheme.advance(window));
    },
    statistics: () => statisticsOf(ledger),
    snapshot: () => structuredClone({ ledger, history: scheme.history }),
    resume(snapshot: { ledger: Ledger; history: object }): void {
      ({ ledger, history: scheme.history } = structuredClone(snapshot));
    },
  };
}

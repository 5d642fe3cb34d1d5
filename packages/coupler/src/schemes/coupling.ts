import type { Snapshot, TimeWindow } from '../contracts.ts';
import { implicitScheme } from './implicit.ts';
import { watchInstability } from './instability.ts';
import { coupledInterface, restingMotion } from './interface.ts';
import { type Ledger, openLedger } from './ledger.ts';
import { parallelScheme } from './parallel.ts';
import type { Accounts, CouplingOptions, CouplingStatistics, Participants } from './scheme.ts';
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
  const start = restingMotion(solvers.size);
  solvers.readMotion(start);
  const ledger = openLedger(start.displacement);
  const soundSpeed = settings.scheme === 'implicit' ? undefined : fluid?.soundSpeed;
  const watch = watchInstability(soundSpeed ?? Infinity, solvers.nameAt);
  const record: Accounts['record'] = (...exchange) => {
    ledger.record(...exchange);
    watch.check(...exchange);
  };
  const scheme = SCHEMES[settings.scheme](solvers, { ...ledger, record }, settings);

  return {
    stepsPerWindow: settings.fluidSteps,
    async advance(window): Promise<void> {
      try {
        await scheme.advance(window);
      } catch (error) {
        throw watch.explain(error);
      }
      ledger.finishWindow();
      solvers.commit();
    },
    statistics: () => ({ ...ledger.history.totals }),
    snapshot: () => structuredClone({ ledger: ledger.history, scheme: scheme.history }),
    resume(snapshot: { ledger: Ledger['history']; scheme: object }): void {
      ({ ledger: ledger.history, scheme: scheme.history } = structuredClone(snapshot));
    },
  };
}

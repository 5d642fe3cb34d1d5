import type { Snapshot, TimeWindow } from '../contracts.ts';
import { CouplingError } from '../errors.ts';
import { monitorInstability } from './added-mass-instability.ts';
import { implicitScheme } from './implicit.ts';
import { coupledInterface, restingMotion } from './interface.ts';
import { parallelScheme } from './parallel.ts';
import type { CouplingOptions, CouplingStatistics, ExchangeRecorder, Participants } from './scheme.ts';
import { serialScheme } from './serial.ts';
import { couplingSettings } from './settings.ts';
import { createStatistics, type StatisticsRecorder } from './statistics.ts';

/** A coupling applies a scheme to its participants, and keeps the coupling statistics. */
export interface Coupling {
  /** A window holds this many of the run's steps. */
  readonly stepsPerWindow: number;
  advance(window: TimeWindow): Promise<void>;
  statistics(): CouplingStatistics;
  /** Returns the coupler's own history, without the participants'. */
  snapshot(): Snapshot;
  resume(snapshot: Snapshot): void;
}

const SCHEMES = { serial: serialScheme, parallel: parallelScheme, implicit: implicitScheme };

export function createCoupling({ fluid, structures = [] }: Participants, requested: CouplingOptions = {}): Coupling {
  const settings = couplingSettings(fluid && structures.length > 0 ? requested : {});
  const solvers = coupledInterface(fluid, structures, settings);
  const start = restingMotion(solvers.size);
  solvers.readMotion(start);
  const statistics = createStatistics(start.displacement);
  const soundSpeed = (): number => (settings.scheme === 'implicit' ? Infinity : solvers.soundSpeed);
  const monitor = monitorInstability(soundSpeed, solvers.nameAt);
  const record: ExchangeRecorder['record'] = (...exchange) => {
    statistics.record(...exchange);
    monitor.check(...exchange);
  };
  const scheme = SCHEMES[settings.scheme](solvers, { ...statistics, record }, settings);

  return {
    stepsPerWindow: settings.fluidSteps,
    async advance(window): Promise<void> {
      try {
        await scheme.advance(window);
      } catch (error) {
        throw monitor.explain(error);
      }
      statistics.finishWindow();
      solvers.commit();
    },
    statistics: () => ({ ...statistics.history.totals }),
    // Checkpoints store the coupling statistics under the key `ledger`.
    snapshot: () => structuredClone({ ledger: statistics.history, scheme: scheme.history }),
    resume(snapshot: { ledger: StatisticsRecorder['history']; scheme: object }): void {
      // The keys of a new scheme's history are those that it cannot do without.
      if (Object.keys(scheme.history).some((key) => !(key in snapshot.scheme))) {
        throw new CouplingError(
          'the checkpoint was taken under another coupling.scheme or coupling.acceleration; resume it with the same',
        );
      }
      ({ ledger: statistics.history, scheme: scheme.history } = structuredClone(snapshot));
    },
  };
}

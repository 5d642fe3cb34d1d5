import { formatProblem } from '@hydroflex/common/errors';
import type { Progress } from '@hydroflex/coupler';
import { createStreams } from '@hydroflex/coupler/streams';
import type { Grid } from '@hydroflex/results/grid';
import type { Summary } from '@hydroflex/results/summary';
import { analyse } from '@hydroflex/simulation/analyses/analyse';
import type { Model } from '@hydroflex/simulation/model';
import type { Outputs } from '@hydroflex/simulation/outputs';
import { summarise } from '@hydroflex/simulation/summarise';
import type { Observable } from 'rxjs';
import { type CaseSource, caseFileOf } from './load-case.ts';
import { checkOptions, type SimulationOptions } from './options.ts';
import { withModel } from './prepare.ts';

/** One row of probes.csv, by its headings, such as `row['tip.x']`. */
export interface ProbeRow {
  readonly time: number;
  readonly [column: string]: number;
}

/** The model at one time. */
export interface SimulationFrame {
  readonly time: number;
  /** The `fluid`, and each structure, body and wall by its name. Fixed walls are in the first frame only. */
  readonly parts: Readonly<Record<string, Grid>>;
}

/**
 * A run that writes no file. Subscribe to its streams, and then call `execute`.
 *
 * Each subscriber gets its own copy of each value. If a subscriber throws, the run stops and `execute` rejects with that
 * error. The streams complete however the run ends.
 */
export interface Simulation {
  readonly progress$: Observable<Progress>;
  readonly probes$: Observable<ProbeRow>;
  readonly frames$: Observable<SimulationFrame>;
  /** The warnings of the set-up, and then those of the run as they arise. */
  readonly warnings$: Observable<string>;
  /** Builds the model, runs it, and frees it. A second call returns the promise of the first. */
  execute(): Promise<Summary>;
  /** Ends the run after its present step, with the status `stopped`. */
  stop(): void;
}

/**
 * Prepares a run that gives its results as rxjs streams. Throws an `InputError` if the case does not fit the schema;
 * faults that show only when the model is built reject `execute`. No thread or connection exists before `execute`.
 */
export function createSimulation(source: CaseSource, options: SimulationOptions = {}): Simulation {
  checkOptions(options, ['set', 'threads', 'signal']);
  const input = caseFileOf(source, options.set);
  const stopper = new AbortController();
  const stop = (): void => stopper.abort();
  const signal = AbortSignal.any([stopper.signal, ...(options.signal ? [options.signal] : [])]);
  const streams = createStreams(stop);
  const [progress, warnings] = [streams.open<Progress>(), streams.open<string>()];
  const [rows, frames] = [streams.open<ProbeRow>(), streams.open<SimulationFrame>()];

  async function simulate(model: Model, outputs: Outputs): Promise<Summary> {
    const { columns } = outputs.probes;
    outputs.progress$.subscribe(progress.emit);
    outputs.rows$.subscribe(({ time, value }) =>
      rows.emit({ time, ...Object.fromEntries(columns.map(({ name }, k) => [name, value[k]])) }),
    );
    outputs.frames$.subscribe(({ time, value }) =>
      frames.emit({ time, parts: Object.fromEntries(value.map(({ part, grid }) => [part.name, grid])) }),
    );
    return summarise(model, outputs, await analyse(model, outputs, { signal }));
  }

  async function execute(): Promise<Summary> {
    input.watchWarnings((warning) => warnings.emit(formatProblem(warning)));
    const summary = await withModel(input, { threads: options.threads, signal }, simulate).finally(streams.complete);
    streams.throwIfFailed();
    return summary;
  }

  let execution: Promise<Summary> | undefined;
  return {
    progress$: progress.values$,
    probes$: rows.values$,
    frames$: frames.values$,
    warnings$: warnings.values$,
    execute(): Promise<Summary> {
      execution ??= Promise.resolve().then(execute);
      return execution;
    },
    stop,
  };
}

import type { Case } from '@hydroflex/case/schema/case';
import type { Series } from '@hydroflex/case/tables/series';
import type { Plot } from '@hydroflex/report/plot/plot';
import type { StoredRun } from '@hydroflex/results/stored-run';
import type { Summary } from '@hydroflex/results/summary';
import type { Norms } from '../compare/norms.ts';

export type { Curve, Plot } from '@hydroflex/report/plot/plot';
export type { Grid } from '@hydroflex/results/grid';
export type { Series };

/** A finished run, and the tools that `compare` has, as a case's measures.ts gets them. */
export interface MeasuredRun extends StoredRun {
  readonly summary: Summary & { readonly case: Case };
  /** Its name in validation.yaml. */
  readonly name: string;
  /** A column of probes.csv against time. */
  series(column: string): Series;
  /** The columns of a table in the folder of `--reference`, by heading and as written; undefined without the flag. */
  reference(file: string): Readonly<Record<string, readonly number[]>> | undefined;
  /** The points from `from` to `to`. */
  between(series: Series, from: number, to: number): Series;
  /** Interpolates linearly between the points of a series. */
  valueAt(series: Series, time: number): number;
  norms(result: Series, reference: Series): Norms;
}

export interface Measures {
  /** The figures are named by the `measure` keys of validation.yaml. */
  readonly figures: Readonly<Record<string, number | undefined>>;
  /** Plots with one title are merged over the runs. */
  readonly plots?: readonly Plot[];
}

/** The default export of a case's measures.ts. */
export type Measure = (run: MeasuredRun) => Measures;

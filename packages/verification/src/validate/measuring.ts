import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseTable } from '@hydroflex/case/tables/table';
import { LIMITS } from '@hydroflex/common/limits';
import { readInput } from '@hydroflex/common/read';
import type { Plot } from '@hydroflex/report/plot/plot';
import { readRun } from '@hydroflex/results/stored-run';
import { between, normsOf, valueAt } from '../compare/norms.ts';
import type { Definition, FigureDefinition } from './definition.ts';
import type { Measure, MeasuredRun } from './measure.ts';
import { loadScript } from './script.ts';

const least = (values: readonly number[]): number => values.reduce((a, b) => Math.min(a, b), values[0]);
const most = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), values[0]);

const TAKE: Record<FigureDefinition['take'], (values: readonly number[]) => number> = {
  last: (values) => values[values.length - 1],
  min: least,
  max: most,
  mean: (values) => values.reduce((sum, value) => sum + value, 0) / values.length,
  range: (values) => most(values) - least(values),
};

function measuredRun(name: string, folder: string, references?: string): MeasuredRun {
  const run = readRun(folder);
  return {
    ...run,
    summary: run.summary as MeasuredRun['summary'],
    name,
    series: (column) => ({ time: run.time, value: run.column(column) }),
    reference(file): Record<string, number[]> | undefined {
      if (references === undefined || !existsSync(join(references, file))) return undefined;
      const { columns } = parseTable(readInput(join(references, file), LIMITS.tableBytes), file);
      return Object.fromEntries(columns.map(({ title, values }) => [title, Array.from(values)]));
    },
    between,
    valueAt,
    norms: normsOf,
  };
}

function columnPlot(run: MeasuredRun, name: string): Plot {
  const unit = run.summary.columns.find((column) => column.name === name)?.unit;
  const xLabel = run.summary.schedule ? 'time (s)' : 'load factor';
  return {
    title: name,
    xLabel,
    yLabel: `${name} (${unit})`,
    curves: [{ label: '', kind: 'result', x: run.time, y: run.column(name) }],
  };
}

export interface Measurement {
  /** In the order of the figures that were asked for, and in their units. */
  readonly values: readonly number[];
  readonly plots: readonly Plot[];
}

/** Takes `figures` from the run in `folder`. */
export function measureRun(
  definition: Definition,
  figures: readonly FigureDefinition[],
  name: string,
  folder: string,
  references?: string,
): Measurement {
  const run = measuredRun(name, folder, references);
  const script = join(definition.folder, 'measures.ts');
  const measures = existsSync(script) ? (loadScript(script).default as Measure)(run) : undefined;
  const values = figures.map(({ measure, column, take, from = -Infinity, to = Infinity, scale }) => {
    if (column !== undefined) return scale * TAKE[take](between(run.series(column), from, to).value);
    return scale * Number(measures?.figures[measure as string] ?? run.summary[measure as string]);
  });
  const columns = new Set(figures.flatMap(({ column }) => column ?? []));
  return { values, plots: measures?.plots ?? [...columns].map((column) => columnPlot(run, column)) };
}

// What a run is compared with: a table of measurements, or another run.
import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { Column } from '@hydroflex/case/tables/column';
import { suits } from '@hydroflex/case/tables/column-unit';
import { tableReaderFor } from '@hydroflex/case/tables/reader';
import { type Series, seriesOf } from '@hydroflex/case/tables/series';
import { InputError } from '@hydroflex/common/errors';
import { LIMITS } from '@hydroflex/common/limits';
import { readInput } from '@hydroflex/common/read';
import { suggest } from '@hydroflex/common/suggest';
import { readRun, type StoredRun } from '@hydroflex/results/stored-run';
import type { ProbeColumn } from '@hydroflex/results/summary';
import { chosenProbe, pairColumns } from './pairing.ts';

/** The curve that one column of the run is compared with, in that column's unit. */
export interface ReferenceCurve {
  readonly probe: ProbeColumn;
  readonly title: string;
  readonly series: Series;
}

export interface Reference {
  readonly label: string;
  readonly isRun: boolean;
  readonly curves: readonly ReferenceCurve[];
  readonly warnings: readonly string[];
}

/** A heading that is a probe's whole name, such as `p_min`, does not end in a unit that the probe cannot have. */
const namedAs = ({ name, unit }: ProbeColumn, column: Column): Column =>
  column.title === name && column.units.length === 1 && name.endsWith(column.units[0]) && !suits(column, unit)
    ? { ...column, name, unit: undefined, units: [] }
    : column;

async function measurements(
  run: StoredRun,
  file: string,
  choices: readonly string[],
  sheet?: string,
): Promise<Reference> {
  const table = (await tableReaderFor([file]))(readInput(file, LIMITS.tableBytes), file, sheet);
  const curves = pairColumns(run.summary.columns, table, choices).map(({ probe, column }) => ({
    probe,
    title: column.title,
    series: seriesOf(table, namedAs(probe, column), probe),
  }));
  const warnings = [...new Set(curves.flatMap(({ series }) => series.warnings))];
  return { label: basename(file), isRun: false, curves, warnings };
}

function otherRun({ summary }: StoredRun, folder: string, choices: readonly string[]): Reference {
  const other = readRun(folder);
  if (!summary.schedule !== !other.summary.schedule)
    throw new InputError(`only one of the two runs is dynamic, and a time cannot be compared with a load factor`);
  const names = other.summary.columns.map(({ name }) => name);
  const [shared, unshared] = [true, false].map((isIn) =>
    summary.columns.filter(({ name }) => names.includes(name) === isIn),
  );
  const pairs =
    choices.length > 0
      ? choices.map((choice) => chosenProbe(summary.columns, choice))
      : shared.map((probe) => ({ probe, heading: undefined }));
  if (pairs.length === 0) {
    const example = `--probe ${summary.columns[0].name}=${names[0] ?? 'NAME'}`;
    throw new InputError(`the two runs have no column in common; say which to compare, such as ${example}`);
  }
  const curves = pairs.map(({ probe, heading = probe.name }) => {
    const unit = other.summary.columns[names.indexOf(heading)]?.unit;
    if (unit === undefined)
      throw new InputError(`${folder} has no column "${heading}"; ${suggest(heading, names, 'its columns')}`);
    if (unit !== probe.unit) {
      throw new InputError(
        `${probe.name} is in ${probe.unit}, but ${heading} of ${folder} is in ${unit}; choose other columns with --probe`,
      );
    }
    return { probe, title: heading, series: { time: other.time, value: other.column(heading) } };
  });
  const left = choices.length > 0 ? '' : unshared.map(({ name }) => name).join(', ');
  const warnings = left ? [`${folder} lacks these columns, which are left out: ${left}`] : [];
  return { label: basename(resolve(folder)), isRun: true, curves, warnings };
}

/** The curves at `path` that `choices` pair with columns of the run, or else those that match by name. */
export async function referenceOf(
  run: StoredRun,
  path: string,
  choices: readonly string[],
  sheet?: string,
): Promise<Reference> {
  if (run.summary.columns.length === 0)
    throw new InputError('the run has no probes; add one to the case, and run it again');
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return measurements(run, path, choices, sheet);
  if (sheet !== undefined) throw new InputError(`${path} is a folder, and has no sheets; leave --sheet out`);
  return otherRun(run, path, choices);
}

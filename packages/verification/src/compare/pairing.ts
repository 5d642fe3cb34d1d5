import type { Column } from '@hydroflex/case/tables/column';
import { suits } from '@hydroflex/case/tables/column-unit';
import { findColumn, type Table } from '@hydroflex/case/tables/table';
import { InputError } from '@hydroflex/common/errors';
import { suggest } from '@hydroflex/common/suggest';
import type { ProbeColumn } from '@hydroflex/results/summary';

export interface Pair {
  readonly probe: ProbeColumn;
  readonly column: Column;
}

const plain = (name: string): string => name.toLowerCase().replace(/[\s._-]+/g, '.');

/** The run's column that a choice `column[=heading]` names, and the heading if it gives one. */
export function chosenProbe(probes: readonly ProbeColumn[], choice: string): { probe: ProbeColumn; heading?: string } {
  const [name, heading] = probes.some((it) => it.name === choice) ? [choice] : choice.split(/=(.*)/s);
  const names = probes.map((it) => it.name);
  const probe = probes[names.indexOf(name)];
  if (!probe) throw new InputError(`the run has no column "${name}"; ${suggest(name, names, 'its columns')}`);
  return { probe, heading };
}

function chosenPair(probes: readonly ProbeColumn[], table: Table, choice: string): Pair {
  const { probe, heading } = chosenProbe(probes, choice);
  const namesake = table.columns.slice(1).find((column) => plain(column.name) === plain(probe.name));
  return { probe, column: heading === undefined ? (namesake ?? table.columns[1]) : findColumn(table, heading) };
}

/**
 * Which measured column goes with which of the run's: as `choices` say, or by name, or else the first with the only
 * column of the run that its unit allows.
 */
export function pairColumns(probes: readonly ProbeColumn[], table: Table, choices: readonly string[]): Pair[] {
  if (choices.length > 0) return choices.map((choice) => chosenPair(probes, table, choice));
  const columns = table.columns.slice(1);
  const namesakes = columns.flatMap((column) => {
    const probe = probes.find(({ name }) => [column.name, column.title].map(plain).includes(plain(name)));
    return probe ? [{ probe, column }] : [];
  });
  if (namesakes.length > 0) return namesakes;
  const possible = probes.filter((probe) => suits(columns[0], probe.unit));
  if (possible.length === 1) return [{ probe: possible[0], column: columns[0] }];
  throw new InputError(
    `no heading of ${table.name} names a column of the run (${probes.map(({ name }) => name).join(', ')}); ` +
      `say which to compare, such as --probe ${(possible[0] ?? probes[0]).name}`,
  );
}

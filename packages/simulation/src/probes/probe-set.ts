import { siUnit } from '@hydroflex/common/dimensions';
import { RunError } from '@hydroflex/common/errors';
import type { ProbeColumn } from '@hydroflex/results/summary';
import type { Model, Setup } from '../model.ts';
import type { ProbeSpec } from '../options.ts';
import type { ProbeType } from './probe.ts';
import { probeTypes } from './types.ts';

export interface ProbeSet {
  /** These are the columns of probes.csv after the time. */
  readonly columns: readonly ProbeColumn[];
  /** What each probe carries from one row to the next. */
  readonly memories: readonly number[][];
  read(time: number): Promise<number[]>;
}

export const typeOf = (spec: ProbeSpec): ProbeType => probeTypes.find(({ type }) => type === spec.type) as ProbeType;

function columnsOf(spec: ProbeSpec, dimensions: number): ProbeColumn[] {
  const { components, dimension } = typeOf(spec);
  const perMetre =
    dimensions === 2 && ['force', 'moment', 'energy', 'momentum', 'angular momentum'].includes(dimension);
  const unit = perMetre ? `${siUnit(dimension)}/m` : siUnit(dimension);
  return (components?.map((part) => `${spec.name}.${part}`) ?? [spec.name]).map((name) => ({ name, unit }));
}

/** Two columns with one heading could not be told apart. */
export function checkColumns({ options, diagnostics }: Setup): void {
  const taken = new Set(['time']);
  options.probes.forEach((spec, index) => {
    for (const { name } of columnsOf(spec, options.dimensions)) {
      if (taken.has(name))
        diagnostics.error(`probes.${index}.name`, `gives a second column "${name}"; choose another name`);
      taken.add(name);
    }
  });
}

/** Attaches the case's probes to its model, with the `stored` memories of a checkpoint if it resumes. */
export function attachProbes(model: Model, stored: readonly number[][] = []): ProbeSet {
  const { options, diagnostics } = model;
  const { probes, dimensions } = options;
  const memories = probes.map((_, index) => [...(stored[index] ?? [])]);
  const readers = probes.flatMap(
    (spec, index) =>
      diagnostics.attempt(`probes.${index}`, () => typeOf(spec).attach(spec, model, memories[index])) ?? [],
  );
  diagnostics.settle();
  const columns = probes.flatMap((spec) => columnsOf(spec, dimensions));
  return {
    columns,
    memories,
    async read(time): Promise<number[]> {
      const values: number[] = [];
      for (const reader of readers) values.push(...(await reader(time)));
      const bad = values.findIndex((value) => !Number.isFinite(value));
      if (bad < 0) return values;
      throw new RunError(
        `the run diverged at t = ${time} s: probe ${columns[bad].name} is ${values[bad]}; try a shorter time.step`,
      );
    },
  };
}

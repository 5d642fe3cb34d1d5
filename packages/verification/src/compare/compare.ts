import { basename, join, resolve } from 'node:path';
import type { Series } from '@hydroflex/case/tables/series';
import { parseQuantity } from '@hydroflex/case/units';
import { InputError } from '@hydroflex/common/errors';
import { distinctNames } from '@hydroflex/common/escape';
import { formatCount, formatNumber } from '@hydroflex/common/format';
import { writeText } from '@hydroflex/common/write';
import { type ComparedColumn, writeComparePage } from '@hydroflex/report/comparison';
import type { Plot } from '@hydroflex/report/plot/plot';
import { renderSvg } from '@hydroflex/report/plot/svg';
import { readRun } from '@hydroflex/results/stored-run';
import { between, type Norms, normsOf } from './norms.ts';
import { referenceOf } from './reference.ts';

export interface CompareOptions {
  /** Each is a column of the run, with `=` and the reference's heading if that differs. */
  readonly probe?: readonly string[];
  readonly sheet?: string;
  readonly from?: string;
  readonly to?: string;
  readonly shift?: string;
  readonly out?: string;
}

export interface Comparison {
  readonly columns: readonly (ComparedColumn & { readonly caption: string; readonly picture: string })[];
  readonly page: string;
}

const timeOf = (text: string | undefined, otherwise: number): number =>
  text === undefined ? otherwise : parseQuantity(text, 'time');

const spanOf = ({ time }: Series): string =>
  time.length === 0 ? 'nothing' : `${formatNumber(time[0])} to ${formatNumber(time.at(-1) as number)}`;

function peakOf({ time, value }: Series, unit: string): string {
  const peak = value.reduce((best, entry, k) => (Math.abs(entry) > Math.abs(value[best]) ? k : best), 0);
  return value.length === 0 ? 'none' : `${formatNumber(value[peak])} ${unit} at ${formatNumber(time[peak])}`;
}

const errorFacts = ({ relativeL2, rms, max, bias }: Norms, unit: string): string[][] => [
  ['relative L2 error', Number.isFinite(relativeL2) ? formatNumber(relativeL2) : 'none: all reference values are 0'],
  ['RMS error', `${formatNumber(rms)} ${unit}`],
  ['largest error', `${formatNumber(max)} ${unit}`],
  ['mean error', `${formatNumber(bias)} ${unit}`],
];

/** Compares the run in `folder` with the table or the other run at `path`, and writes the plots and their page. */
export async function compareRun(
  folder: string,
  path: string,
  options: CompareOptions,
  warn: (message: string) => void,
): Promise<Comparison> {
  const run = readRun(folder);
  const [from, to, shift] = [timeOf(options.from, -Infinity), timeOf(options.to, Infinity), timeOf(options.shift, 0)];
  const { label, isRun, curves, warnings } = await referenceOf(run, path, options.probe ?? [], options.sheet);
  for (const warning of warnings) warn(warning);
  const stems = distinctNames(curves.map(({ probe }) => probe.name));
  const columns = curves.map(({ probe: { name, unit }, title, series }, index) => {
    const shifted = { ...series, time: series.time.map((time) => time + shift) };
    const result = { time: run.time, value: run.column(name) };
    const reference = between(shifted, Math.max(from, run.time[0]), Math.min(to, run.time.at(-1) as number));
    const norms = normsOf(result, reference);
    if (norms.points === 0) {
      const spans = `the run covers ${spanOf(result)}, and ${path} ${spanOf(shifted)}`;
      throw new InputError(
        `no ${isRun ? 'common' : 'measured'} time is left to compare: ${spans}; check the unit of time, --from, --to and --shift`,
      );
    }
    const shown = between(result, from, to);
    const plot: Plot = {
      title: `${run.summary.name}: ${name}`,
      xLabel: run.summary.schedule ? 'time (s)' : 'load factor',
      yLabel: `${name} (${unit})`,
      curves: [
        { label: isRun ? basename(resolve(folder)) : 'hydroflex', kind: 'result', x: shown.time, y: shown.value },
        { label, kind: isRun ? 'result' : 'measured', x: reference.time, y: reference.value },
      ],
    };
    const picture = join(options.out ?? folder, `compare-${stems[index]}.svg`);
    writeText(picture, renderSvg(plot));
    const heading = title === '' ? '' : `"${title}" in `;
    const caption = `${name} against ${heading}${path}: ${formatCount(norms.points, 'point')} from ${spanOf(reference)}`;
    const facts = [
      ...errorFacts(norms, unit),
      ['peak of the run', peakOf(between(result, reference.time[0], reference.time.at(-1) as number), unit)],
      [isRun ? 'peak of the other run' : 'measured peak', peakOf(reference, unit)],
    ];
    return { title: name, caption, facts, plot, picture };
  });
  const page = join(options.out ?? folder, 'compare.html');
  writeComparePage(page, run.summary.name, `against ${label}`, columns);
  return { columns, page };
}

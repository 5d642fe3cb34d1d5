import { basename, join } from 'node:path';
import { type Series, seriesOf } from '@hydroflex/case/tables/series';
import { parseTable } from '@hydroflex/case/tables/table';
import { areAlike, parseQuantity } from '@hydroflex/case/units';
import { InputError } from '@hydroflex/common/errors';
import { distinctNames } from '@hydroflex/common/escape';
import { formatColumns, formatCount, formatNumber } from '@hydroflex/common/format';
import { LIMITS } from '@hydroflex/common/limits';
import { readInput } from '@hydroflex/common/read';
import { writeText } from '@hydroflex/common/write';
import { writeComparePage } from '@hydroflex/report/comparison';
import type { Plot } from '@hydroflex/report/plot/plot';
import { renderSvg } from '@hydroflex/report/plot/svg';
import { readRun } from '@hydroflex/results/stored-run';
import { between, normsOf } from '@hydroflex/verification/compare/norms';
import { pairColumns } from '@hydroflex/verification/compare/pairing';
import { say } from '../terminal.ts';

interface CompareFlags {
  readonly probe?: string[];
  readonly from?: string;
  readonly to?: string;
  readonly shift?: string;
  readonly out?: string;
}

const timeOf = (text: string | undefined, otherwise: number): number =>
  text === undefined ? otherwise : parseQuantity(text, 'time');

const spanOf = ({ time }: Series): string =>
  time.length === 0 ? 'nothing' : `${formatNumber(time[0])} to ${formatNumber(time.at(-1) as number)}`;

function peakOf({ time, value }: Series, unit: string): string {
  const peak = value.reduce((best, entry, k) => (Math.abs(entry) > Math.abs(value[best]) ? k : best), 0);
  return value.length === 0 ? 'none' : `${formatNumber(value[peak])} ${unit} at ${formatNumber(time[peak])}`;
}

export function compare(folder: string, file: string, flags: CompareFlags): void {
  const run = readRun(folder);
  const table = parseTable(readInput(file, LIMITS.tableBytes), file);
  const [from, to, shift] = [timeOf(flags.from, -Infinity), timeOf(flags.to, Infinity), timeOf(flags.shift, 0)];
  const pairs = pairColumns(run.summary.columns, table, flags.probe ?? []);
  const stems = distinctNames(pairs.map(({ probe }) => probe.name));
  const compared = pairs.map(({ probe: { name, unit }, column }, index) => {
    if (column.unit !== undefined && !areAlike(column.unit, unit)) {
      throw new InputError(
        `${file}: "${column.title}" is in ${column.unit}, which does not convert to the ${unit} of ${name}`,
      );
    }
    const given = seriesOf(table, column);
    const shifted = { ...given, time: given.time.map((time) => time + shift) };
    const result = { time: run.time, value: run.column(name) };
    const measured = between(shifted, Math.max(from, run.time[0]), Math.min(to, run.time.at(-1) as number));
    const norms = normsOf(result, measured);
    if (norms.points === 0) {
      const spans = `the run covers ${spanOf(result)}, and ${file} ${spanOf(shifted)}`;
      throw new InputError(
        `no measured time is left to compare: ${spans}; check the unit of time, --from, --to and --shift`,
      );
    }
    const shown = between(result, from, to);
    const plot: Plot = {
      title: `${run.summary.name}: ${name}`,
      xLabel: run.summary.schedule ? 'time (s)' : 'load factor',
      yLabel: `${name} (${unit})`,
      curves: [
        { label: 'hydroflex', kind: 'result', x: shown.time, y: shown.value },
        { label: basename(file), kind: 'measured', x: measured.time, y: measured.value },
      ],
    };
    const picture = join(flags.out ?? folder, `compare-${stems[index]}.svg`);
    writeText(picture, renderSvg(plot));
    const heading = column.title === '' ? '' : `"${column.title}" in `;
    say(`${name} against ${heading}${file}: ${formatCount(norms.points, 'point')} from ${spanOf(measured)}`);
    const facts = [
      [
        'relative L2 error',
        Number.isFinite(norms.relativeL2) ? formatNumber(norms.relativeL2) : 'none: all measured values are 0',
      ],
      ['RMS error', `${formatNumber(norms.rms)} ${unit}`],
      ['largest error', `${formatNumber(norms.max)} ${unit}`],
      ['mean error', `${formatNumber(norms.bias)} ${unit}`],
      ['peak of the run', peakOf(between(result, measured.time[0], measured.time.at(-1) as number), unit)],
      ['measured peak', peakOf(measured, unit)],
    ];
    say(formatColumns([...facts, ['plot', picture]]));
    return { title: name, facts, plot };
  });
  const page = join(flags.out ?? folder, 'compare.html');
  writeComparePage(page, run.summary.name, `against ${basename(file)}`, compared);
  say(`Page: ${page}`);
}

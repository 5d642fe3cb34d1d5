// Times two MPI ranks against one process, with the mpirun that is on the path.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { codeOf, RunError } from '@hydroflex/common/errors';
import type { Fact } from '@hydroflex/common/format';
import { formatBytes, formatCount, formatNumber } from '@hydroflex/common/format';
import { readSummary } from '@hydroflex/results/stored-run';
import type { Summary } from '@hydroflex/results/summary';
import type { RankStatus } from '@hydroflex/simulation/ranks/services';
import { refined } from './fluid.ts';
import type { Bench, BenchPart } from './part.ts';
import { percent, times } from './wording.ts';

const STEPS = 200;
/** The particles are refined by these factors. The small case shows the memory of the program alone. */
const FINENESS = { timed: 2, empty: 0.2 };
/** Open MPI asks for these in a container, where the user is root. */
const AS_ROOT = process.getuid?.() === 0 && { OMPI_ALLOW_RUN_AS_ROOT: '1', OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: '1' };

async function runOn(ranks: number, fineness: number, { length, scratch, signal }: Bench): Promise<Summary> {
  const { example, end, set = [] } = refined(fineness, Math.ceil(STEPS * length));
  const out = join(scratch, 'ranks');
  const settings = [...set, `time.end=${end}`, 'probes=[]'].flatMap((one) => ['--set', one]);
  const command = [process.execPath, ...process.execArgv, process.argv[1], 'run', example, ...settings];
  const flags = ['--threads', '1', '--out', out, '--force'];
  await promisify(execFile)('mpirun', ['-n', String(ranks), ...command, ...flags], {
    signal,
    env: { ...process.env, ...AS_ROOT, HYDROFLEX_MPI: 'on' },
  }).catch((error) => {
    throw error.stderr ? new RunError(`mpirun -n ${ranks} failed: ${error.stderr.trim()}`) : error;
  });
  return readSummary(out);
}

const stepTime = ({ wallSeconds, steps }: Summary): string =>
  `${formatNumber((1000 * wallSeconds) / steps, 3)} ms a step`;

async function compare(bench: Bench): Promise<Fact[]> {
  const empty = [await runOn(1, FINENESS.empty, bench), await runOn(2, FINENESS.empty, bench)];
  const fastest: Summary[] = [];
  for (let round = 0; round < bench.rounds; round++) {
    for (const k of [0, 1]) {
      const summary = await runOn(k + 1, FINENESS.timed, bench);
      if (round === 0 || summary.wallSeconds < fastest[k].wallSeconds) fastest[k] = summary;
    }
  }
  const [one, two] = fastest;
  const whole = one.peakMemoryBytes - empty[0].peakMemoryBytes;
  const ranks = (two.ranks as RankStatus[]).map(({ particles, ghosts, messageBytes, peakMemoryBytes }, rank): Fact => {
    const bytes = peakMemoryBytes - (empty[1].ranks as RankStatus[])[rank].peakMemoryBytes;
    const held = `${formatCount(particles, 'particle')} and ${formatCount(ghosts, 'ghost')}`;
    const sent = `sends ${formatBytes(messageBytes / two.steps)} a step`;
    return [`rank ${rank}`, `${held} in ${formatBytes(bytes)}, ${percent(bytes / whole)} of one process's; ${sent}`];
  });
  return [
    ['one process', `${stepTime(one)}; ${formatCount(one.particles, 'particle')} in ${formatBytes(whole)}`],
    ['two ranks', `${stepTime(two)}, ${times(one.wallSeconds / two.wallSeconds)} as fast`],
    ...ranks,
    [`two ranks, ${formatCount(empty[1].particles, 'particle')}`, stepTime(empty[1])],
  ];
}

export const ranks: BenchPart = {
  name: 'ranks',
  title: `the first ${STEPS} steps of dam-break at 5 mm, in one process and on two MPI ranks, a thread each`,
  measure: (bench) =>
    compare(bench).catch((error): Fact[] => {
      if (codeOf(error) === 'ENOENT') return [['not measured', 'there is no mpirun on the path']];
      throw error;
    }),
};

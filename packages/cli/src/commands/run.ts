import type { CaseFile } from '@hydroflex/case/case-file';
import { readCase } from '@hydroflex/case/load';
import { CaseError } from '@hydroflex/common/errors';
import type { Fact } from '@hydroflex/common/format';
import { formatColumns, formatCount, formatDuration, formatNumber } from '@hydroflex/common/format';
import { untilInterrupted } from '@hydroflex/common/signals';
import { PartnerError } from '@hydroflex/coupler';
import { type FolderRunOptions, type RunObserver, runInFolder } from '@hydroflex/hydroflex/folder-run';
import type { Past } from '@hydroflex/hydroflex/opening';
import { formatPeakMemory, formatProcessors } from '@hydroflex/report/ranks-text';
import type { Summary } from '@hydroflex/results/summary';
import { describeSetup } from '@hydroflex/simulation/describe';
import type { Outputs } from '@hydroflex/simulation/outputs';
import { type ServeFlags, showing } from '../live-page.ts';
import { type ProgressDisplay, showProgress } from '../progress.ts';
import { announceWait, notify, say, warn } from '../terminal.ts';

const MOST_COLUMNS_SHOWN = 12;

/** The range of each column that this process has written. */
function watchRanges({ probes, rows$ }: Outputs): () => Fact[] {
  const ranges = probes.columns.map(() => ({ least: Infinity, most: -Infinity, last: 0 }));
  rows$.subscribe(({ value }) => {
    value.forEach((last, k) => {
      ranges[k] = { least: Math.min(ranges[k].least, last), most: Math.max(ranges[k].most, last), last };
    });
  });
  return () =>
    probes.columns.slice(0, MOST_COLUMNS_SHOWN).flatMap(({ name, unit }, k): Fact[] => {
      const [least, most, last] = Object.values(ranges[k]).map((value) => formatNumber(value));
      return ranges[k].least <= ranges[k].most ? [[name, `${least} to ${most} ${unit}, last ${last}`]] : [];
    });
}

function factsOf(summary: Summary): Fact[] {
  const { particles, steps, particleStepsPerSecond, escapedParticles, frequencies } = summary;
  const speed = `${formatNumber(particleStepsPerSecond / 1e6, 3)} million particle steps a second`;
  const facts: (Fact | false | undefined)[] = [
    particles > 0 && ['fluid', `${formatCount(steps, 'step')}, ${formatCount(escapedParticles, 'particle')} escaped`],
    particles > 0 && steps > 0 && ['speed', `${speed} on ${formatProcessors(summary)}`],
    ['memory', formatPeakMemory(summary)],
    frequencies && ['frequencies', `${frequencies.map((value) => formatNumber(value, 5)).join(', ')} Hz`],
  ];
  return facts.filter((fact) => !!fact);
}

function announce({ checkpoint, damage }: Past): void {
  if (damage) warn(`${damage}; going back to the checkpoint before it`);
  if (checkpoint) say(`Resuming from t = ${formatNumber(checkpoint.run.time, 6)} s.`);
  else say('There is no checkpoint yet; starting from the beginning.');
}

/** Tells the user what runs, how far it is, and what came of it. */
function logger(): RunObserver {
  let display: ProgressDisplay;
  let ranges: () => Fact[];
  return {
    start({ model, outputs, past }): void {
      say(`${model.options.name}\n${formatColumns(describeSetup(model))}`);
      display = showProgress(process.stdout, model.schedule !== undefined);
      model.diagnostics.watchWarnings((warning) => {
        display.clear();
        warn(warning);
      });
      if (past) announce(past);
      outputs.progress$.subscribe({ next: display.update, complete: display.clear });
      ranges = past?.checkpoint ? () => [] : watchRanges(outputs);
    },
    finish({ model, folder }, summary): void {
      display.clear();
      const when = model.schedule ? ` at t = ${formatNumber(summary.time, 6)} s` : '';
      if (summary.status === 'completed') {
        say(`Done in ${formatDuration(process.uptime())}.\n${formatColumns([...factsOf(summary), ...ranges()])}`);
      } else if (summary.status === 'stopped') say(`Stopped${when}. To go on, repeat the command with --resume.`);
      say(`${summary.status === 'completed' ? 'Results' : 'Results so far'}: ${folder.path}`);
    },
  };
}

export interface RunFlags extends Pick<FolderRunOptions, 'out' | 'threads' | 'resume' | 'force'>, ServeFlags {
  readonly set?: readonly string[];
}

/** Runs a case that has been read. Under MPI, `ranks` distributes its fluid. */
export async function runInput(
  input: CaseFile,
  flags: RunFlags,
  ranks?: Pick<FolderRunOptions, 'processes' | 'makeFluid'>,
): Promise<void> {
  await showing(flags, (shows) =>
    untilInterrupted(async (signal) => {
      const waits = { signal, onWait: announceWait, onSlow: notify };
      try {
        const { summary } = await runInFolder(input, { ...flags, ...ranks, ...waits, observers: [logger(), ...shows] });
        if (summary.status !== 'stopped') return;
      } catch (error) {
        if (!(signal.aborted && error instanceof PartnerError)) throw error;
        say(`Stopped before the first step: ${error.message}.`);
      }
      process.exitCode = signal.reason;
    }),
  ).catch((error) => {
    // A warning, such as of a mesh in millimetres, is often the cause of the error.
    if (error instanceof CaseError) input.warnings.forEach(warn);
    throw error;
  });
}

export const run = (source: string, flags: RunFlags): Promise<void> => runInput(readCase(source, flags.set), flags);

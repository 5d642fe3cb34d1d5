import { loadCase } from '../case/load.ts';
import { formatPeakMemory, formatProcessors } from '../cluster/wording.ts';
import { CaseError } from '../errors.ts';
import type { Fact } from '../model.ts';
import { formatColumns, formatCount, formatDuration, formatNumber } from '../output/format.ts';
import { type ProgressDisplay, showProgress } from '../output/progress.ts';
import type { Summary } from '../output/summary.ts';
import type { Past } from '../run/opening.ts';
import type { Recorder } from '../run/recorder.ts';
import { type RunCaseOptions, type RunObserver, runCase } from '../run/run-case.ts';
import { describeSetup } from '../run/setup.ts';
import { type ServeFlags, showing } from '../viewer/showing.ts';
import { untilInterrupted } from './signals.ts';
import { say, warn } from './terminal.ts';

const MOST_COLUMNS_SHOWN = 12;

/** The range of each column that this process has written. */
function watchRanges({ probes, rows$ }: Recorder): () => Fact[] {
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
function narrator(): RunObserver {
  let display: ProgressDisplay;
  let ranges: () => Fact[];
  let warned = 0;
  return {
    start(model, recorder, past): void {
      say(`${model.input.data.name}\n${formatColumns(describeSetup(model))}`);
      model.input.warnings.forEach(warn);
      warned = model.input.warnings.length;
      if (past) announce(past);
      display = showProgress(process.stdout, model.schedule !== undefined);
      recorder.progress$.subscribe({ next: display.update, complete: display.clear });
      ranges = past?.checkpoint ? () => [] : watchRanges(recorder);
    },
    finish(model, { folder }, summary): void {
      display.clear();
      const when = model.schedule ? ` at t = ${formatNumber(summary.time, 6)} s` : '';
      if (summary.status === 'completed') {
        say(`Done in ${formatDuration(process.uptime())}.\n${formatColumns([...factsOf(summary), ...ranges()])}`);
      } else if (summary.status === 'stopped') say(`Stopped${when}. To go on, repeat the command with --resume.`);
      model.input.warnings.slice(warned).forEach(warn);
      if (summary.escapedParticles > 0) {
        warn(
          `${formatCount(summary.escapedParticles, 'particle')} left the domain; close the tank, or enlarge "domain"`,
        );
      }
      say(`${summary.status === 'completed' ? 'Results' : 'Results so far'}: ${folder.path}`);
    },
  };
}

export type RunFlags = RunCaseOptions & ServeFlags;

export async function run(source: string, flags: RunFlags): Promise<void> {
  const input = loadCase(source, flags.set);
  await showing(flags, (shows) =>
    untilInterrupted(async (signal) => {
      const { summary } = await runCase(input, { ...flags, signal, observers: [narrator(), ...shows] });
      if (summary.status === 'stopped') process.exitCode = signal.reason;
    }),
  ).catch((error) => {
    // A warning, such as of a mesh in millimetres, is often the cause of the error.
    if (error instanceof CaseError) input.warnings.forEach(warn);
    throw error;
  });
}

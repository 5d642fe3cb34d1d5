import { Option } from 'commander';
import { launchOf } from '../cluster/launch.ts';
import { LIMITS } from '../limits.ts';
import { pagePortOption } from '../viewer/commands.ts';
import { type CommandDefinition, collect, numberBetween, setOption, wholeNumber } from './definition.ts';

const CASE = 'a case file, or the name of an example';

const threadsOption = (): Option =>
  new Option('--threads <n>', 'threads for the fluid (default: all cores)').argParser(wholeNumber(1, LIMITS.threads));

export const coreCommands: readonly CommandDefinition[] = [
  (program) =>
    program
      .command('run')
      .description('simulate a case')
      .argument('<case>', CASE)
      .option('--out <dir>', 'folder for the results (default: a new one under runs/)')
      .addOption(setOption())
      .addOption(threadsOption())
      .option('--resume', "continue from the folder's last checkpoint")
      .option('--force', 'replace the run that the folder holds')
      .option('--serve', 'show the run in a browser as it goes')
      .addOption(pagePortOption())
      .action(async (source, flags) => {
        const launch = launchOf(process.env);
        if (launch) await (await import('../cluster/job.ts')).runAsRank(launch, source, flags);
        else await (await import('./run.ts')).run(source, flags);
      }),
  (program) =>
    program
      .command('check')
      .description('report sizes, step, memory and likely mistakes, without running')
      .argument('<case>', CASE)
      .addOption(setOption())
      .option('--strict', 'exit with 2 on a warning too')
      .option('--preview [file]', 'draw the set-up in a page (default: <name>-preview.html)')
      .action(async (source, flags) => (await import('./check.ts')).check(source, flags)),
  (program) =>
    program
      .command('examples')
      .description('list the examples')
      .action(async () => (await import('./examples.ts')).examples()),
  (program) =>
    program
      .command('init')
      .description('copy an example, to edit it')
      .argument('<example>', 'the name of an example')
      .argument('[dir]', 'where to put it', '.')
      .action(async (name, directory) => (await import('./examples.ts')).init(name, directory)),
  (program) =>
    program
      .command('validate')
      .description('run benchmarks against published figures; exits with 1 on a miss')
      .argument('[names...]', 'validation cases, or folders that hold one (default: all)')
      .option('--full', 'run the fine versions, which take far longer')
      .option('--reference <dir>', 'a folder of whole measured curves')
      .option('--out <dir>', 'folder for the runs, the table and the plots (default: a new one under runs/)')
      .option('--publish <page>', 'bring the results in a Markdown page up to date')
      .option('--allow-known-misses', 'exit with 0 if every miss is a known one, and no worse than stated')
      .option(
        '--jobs <n>',
        'cases to run side by side (default: one a core; 1 with --full)',
        wholeNumber(1, LIMITS.threads),
      )
      .option('--list', 'list the cases and their runs')
      .addOption(threadsOption())
      .option('--force', 'replace the runs that the folder holds')
      .action(async (names, flags) => (await import('./validate.ts')).validate(names, flags)),
  (program) =>
    program
      .command('bench')
      .description('measure rates, memory and the time of each phase on this machine')
      .argument('[parts...]', 'what to measure, or "all" (default: a selection that takes about a minute)')
      .option('--list', 'list the parts')
      .addOption(threadsOption())
      .option('--rounds <n>', 'repeats of each short run, of which the fastest counts', wholeNumber(1, 100), 2)
      .option('--length <factor>', 'multiplies every simulated time', numberBetween(0.001, 10), 1)
      .action(async (names, flags) => (await import('./bench.ts')).bench(names, flags)),
  (program) =>
    program
      .command('compare')
      .description('error norms and a plot of a run against your own data')
      .argument('<run>', "a run's folder")
      .argument('<measured>', 'a table: time, then measured values')
      .option('--probe <column[=heading]>', 'a column of probes.csv, and the measured one for it (repeatable)', collect)
      .option('--from <time>', 'leave out what comes before this time')
      .option('--to <time>', 'leave out what comes after this time')
      .option('--shift <time>', 'add this to the measured times')
      .option('--out <dir>', "folder for the plots (default: the run's)")
      .action(async (folder, measured, flags) => (await import('./compare.ts')).compare(folder, measured, flags)),
];

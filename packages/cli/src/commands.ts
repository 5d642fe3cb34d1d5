import { LIMITS } from '@hydroflex/common/limits';
import { launchOf } from '@hydroflex/mpi/launch';
import type { Command } from 'commander';
import { collect, numberBetween, pagePortOption, setOption, threadsOption, wholeNumber } from './flags.ts';

const CASE = 'a case file, or the name of an example';

/**
 * Adds one command to the program. Its action imports what it needs when it is called, so that no command pays for
 * another's start. An action that throws `InputError` exits with 2, and any other with 1.
 */
type CommandDefinition = (program: Command) => void;

export const COMMANDS: readonly CommandDefinition[] = [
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
        if (launch) await (await import('./commands/run-as-rank.ts')).runAsRank(launch, source, flags);
        else await (await import('./commands/run.ts')).run(source, flags);
      }),
  (program) =>
    program
      .command('check')
      .description('report sizes, step, memory and likely mistakes, without running')
      .argument('<case>', CASE)
      .addOption(setOption())
      .option('--strict', 'exit with 2 on a warning too')
      .option('--preview [file]', 'draw the set-up in a page (default: <name>-preview.html)')
      .action(async (source, flags) => (await import('./commands/check.ts')).check(source, flags)),
  (program) =>
    program
      .command('examples')
      .description('list the examples')
      .action(async () => (await import('./commands/examples.ts')).examples()),
  (program) =>
    program
      .command('init')
      .description('copy an example, to edit it')
      .argument('<example>', 'the name of an example')
      .argument('[dir]', 'where to put it', '.')
      .action(async (name, directory) => (await import('./commands/examples.ts')).init(name, directory)),
  (program) =>
    program
      .command('validate')
      .description('run benchmarks against published figures; exits with 1 on a miss')
      .argument('[names...]', 'validation cases, or folders that hold one (default: all)')
      .option('--full', 'run the fine versions, which take far longer')
      .option('--reference <dir>', 'a folder of whole measured curves')
      .option('--out <dir>', 'folder for the runs, the table and the plots (default: a new one under runs/)')
      .option('--publish <page>', 'bring the results in a Markdown page up to date')
      .option('--refresh <page>', 'make a published page again from its stored results, and run nothing')
      .option('--allow-known-misses', 'exit with 0 if every miss is a known one, and no worse than stated')
      .option(
        '--jobs <n>',
        'cases to run side by side (default: one a core; 1 with --full)',
        wholeNumber(1, LIMITS.threads),
      )
      .option('--list', 'list the cases and their runs')
      .addOption(threadsOption())
      .option('--force', 'replace the runs that the folder holds')
      .action(async (names, flags) => (await import('./commands/validate.ts')).validate(names, flags)),
  (program) =>
    program
      .command('bench')
      .description('measure rates, memory and the time of each phase on this machine')
      .argument('[parts...]', 'what to measure, or "all" (default: a selection that takes about a minute)')
      .option('--list', 'list the parts')
      .addOption(threadsOption())
      .option('--rounds <n>', 'repeats of each short run, of which the fastest counts', wholeNumber(1, 100), 2)
      .option('--length <factor>', 'multiplies every simulated time', numberBetween(0.001, 10), 1)
      .action(async (names, flags) => (await import('./commands/bench.ts')).bench(names, flags)),
  (program) =>
    program
      .command('compare')
      .description('error norms and a plot of a run against your own data, or against another run')
      .argument('<run>', "a run's folder")
      .argument('<measured>', "a table or a workbook of measured values, or another run's folder")
      .option('--probe <column[=heading]>', 'a column of probes.csv, and the measured one for it (repeatable)', collect)
      .option('--sheet <name>', 'the sheet of a workbook, by its name or number')
      .option('--from <time>', 'leave out what comes before this time')
      .option('--to <time>', 'leave out what comes after this time')
      .option('--shift <time>', 'add this to the measured times')
      .option('--out <dir>', "folder for the plots (default: the run's)")
      .action(async (folder, measured, flags) =>
        (await import('./commands/compare.ts')).compare(folder, measured, flags),
      ),
  (program) =>
    program
      .command('view')
      .description("serve a run's results page at full detail, also while it runs")
      .argument('<dir>', "the run's folder")
      .addOption(pagePortOption())
      .action(async (folder, flags) => (await import('./commands/view.ts')).view(folder, flags)),
  (program) =>
    program
      .command('serve-structure')
      .description('serve a built-in structure to a run elsewhere, and print its address')
      .argument('<case>', CASE)
      .option('--structure <name>', 'which one, if the case has several')
      .option('--port <n>', 'the port (default: a free one)', wholeNumber(0, 65535))
      .option('--host <address>', 'where to listen; any but loopback needs HYDROFLEX_TOKEN', '127.0.0.1')
      .option('--cert <file>', 'a PEM certificate, for wss://')
      .option('--key <file>', 'its private key')
      .addOption(setOption())
      .action(async (source, flags) => (await import('./commands/serve-structure.ts')).serve(source, flags)),
  (program) =>
    program
      .command('conformance')
      .description('test an external solver against the protocol')
      .argument('<address>', 'where it serves, such as ws://127.0.0.1:8765')
      .option('--dimensions <n>', "of the solver's model (default: 3)", wholeNumber(2, 3))
      .option(
        '--mid-width <y>',
        "of the slice in 2D, in m (default: the middle of the solver's mesh)",
        numberBetween(-1e9, 1e9),
      )
      .option('--timeout <seconds>', 'how long it may be absent or silent (default: 20)', wholeNumber(1, 86400))
      .action(async (address, flags) => (await import('./commands/conformance.ts')).conformance(address, flags)),
];

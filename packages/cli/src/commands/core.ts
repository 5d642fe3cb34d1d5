import { Option } from 'commander';
import { LIMITS } from '../limits.ts';
import { type CommandDefinition, setOption, wholeNumber } from './definition.ts';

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
      .action(async (source, flags) => (await import('./run.ts')).run(source, flags)),
  (program) =>
    program
      .command('check')
      .description('report sizes, step, memory and likely mistakes, without running')
      .argument('<case>', CASE)
      .addOption(setOption())
      .option('--strict', 'exit with 2 on a warning too')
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
];

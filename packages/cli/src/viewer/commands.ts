import { Option } from 'commander';
import { type CommandDefinition, wholeNumber } from '../commands/definition.ts';

export const pagePortOption = (): Option =>
  new Option('--port <n>', "the page's port on this machine (default: a free one)").argParser(wholeNumber(0, 65535));

export const viewerCommands: readonly CommandDefinition[] = [
  (program) =>
    program
      .command('view')
      .description("serve a run's results page at full detail, also while it runs")
      .argument('<dir>', "the run's folder")
      .addOption(pagePortOption())
      .action(async (folder, flags) => (await import('./view.ts')).view(folder, flags)),
];

import { type CommandDefinition, setOption, wholeNumber } from '../commands/definition.ts';

export const couplingCommands: readonly CommandDefinition[] = [
  (program) =>
    program
      .command('serve-structure')
      .description('serve a built-in structure to a run elsewhere, and print its address')
      .argument('<case>', 'a case file, or the name of an example')
      .option('--structure <name>', 'which one, if the case has several')
      .option('--port <n>', 'the port (default: a free one)', wholeNumber(0, 65535))
      .option('--host <address>', 'where to listen; any but loopback needs HYDROFLEX_TOKEN', '127.0.0.1')
      .option('--cert <file>', 'a PEM certificate, for wss://')
      .option('--key <file>', 'its private key')
      .addOption(setOption())
      .action(async (source, flags) => (await import('./serve.ts')).serve(source, flags)),
  (program) =>
    program
      .command('conformance')
      .description('test an external solver against the protocol')
      .argument('<address>', 'where it serves, such as ws://127.0.0.1:8765')
      .option('--dimensions <n>', "of the solver's model (default: 3)", wholeNumber(2, 3))
      .option('--timeout <seconds>', 'how long it may be absent or silent (default: 20)', wholeNumber(1, 86400))
      .action(async (address, flags) => (await import('./conformance.ts')).conformance(address, flags)),
];

import { InputError, messageOf } from '@hydroflex/common/errors';
import { printable } from '@hydroflex/common/format';
import { installation } from '@hydroflex/common/installation';
import { Command, CommanderError } from 'commander';
import { COMMANDS } from './commands.ts';

/** Runs a command line, and sets the exit status: 0 done, 1 the run failed, 2 the input is wrong. */
export async function runProgram(args: readonly string[]): Promise<void> {
  const program = new Command('hydroflex')
    .description('Simulates violent water meeting flexible structures.')
    .version(installation.version)
    .addHelpText('after', '\nStart with: hydroflex run dam-break-plate')
    .exitOverride();
  for (const define of COMMANDS) define(program);
  try {
    await program.parseAsync(args.length > 0 ? args : ['--help'], { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else reportFailure(error);
  }
}

export function reportFailure(error: unknown): void {
  const text = process.env.HYDROFLEX_DEBUG && error instanceof Error ? error.stack : undefined;
  process.stderr.write(`error: ${printable(text ?? messageOf(error))}\n`);
  process.exitCode = error instanceof InputError ? 2 : 1;
}

#!/usr/bin/env node
import { launchOf } from '@hydroflex/mpi/launch';
import { needsRelaunch, relaunch, watchRelauncher } from './address-space.ts';
import { reportFailure, runProgram } from './program.ts';

// A run goes on when its output is closed or full, as after `| head`.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

process.on('uncaughtException', (error) => {
  reportFailure(error);
  process.exit();
});

watchRelauncher();
if (needsRelaunch()) await relaunch();
// Under a launcher only `run` is shared between the ranks. Any other command runs once, on the first.
else if (process.argv[2] === 'run' || !launchOf(process.env)?.rank) await runProgram(process.argv.slice(2));

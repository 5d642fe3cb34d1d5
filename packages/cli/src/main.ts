#!/usr/bin/env node
import { reportFailure, runProgram } from './program.ts';

// A log that is closed or full, as after `| head`, is no reason to lose a run.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

process.on('uncaughtException', (error) => {
  reportFailure(error);
  process.exit();
});

await runProgram(process.argv.slice(2));

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { RunError } from '@hydroflex/common/errors';
import type { Fact } from '@hydroflex/common/format';
import { PROBES_FILE } from '@hydroflex/results/probe-log';
import type { Bench, BenchPart } from './part.ts';
import { seconds } from './wording.ts';

const POLL_MILLISECONDS = 4;

/** Seconds from starting the command itself until probes.csv has its first row, which the first step follows. */
async function timeToFirstRow(example: string, { scratch, threads, signal }: Bench): Promise<number> {
  const out = join(scratch, 'run');
  const probes = join(out, PROBES_FILE);
  const flags = ['--out', out, '--threads', String(threads)];
  const hasRow = (): boolean => existsSync(probes) && readFileSync(probes, 'utf8').split('\n').length > 2;
  const start = performance.now();
  const child = spawn(process.execPath, [...process.execArgv, process.argv[1], 'run', example, ...flags], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const closed = once(child, 'close');
  try {
    while (!hasRow()) {
      if (child.exitCode !== null || child.signalCode !== null) throw new RunError(`"run ${example}" did not start`);
      await sleep(POLL_MILLISECONDS, undefined, { signal });
    }
    return (performance.now() - start) / 1000;
  } finally {
    child.kill('SIGKILL');
    await closed;
    rmSync(out, { recursive: true, force: true });
  }
}

export const startUp: BenchPart = {
  name: 'start-up',
  title: 'from typing "hydroflex run" to the first step',
  isDefault: true,
  async measure(bench) {
    const facts: Fact[] = [];
    for (const example of ['dam-break', 'dam-break-plate']) {
      let least = Infinity;
      for (let round = 0; round < bench.rounds; round++) least = Math.min(least, await timeToFirstRow(example, bench));
      facts.push([example, seconds(least)]);
    }
    return facts;
  },
};

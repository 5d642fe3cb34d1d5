import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '@hydroflex/common/errors';
import { formatColumns, formatCount, formatDuration } from '@hydroflex/common/format';
import { untilInterrupted } from '@hydroflex/common/signals';
import { suggest } from '@hydroflex/common/suggest';
import { usableCores } from '@hydroflex/common/system';
import { launchOf } from '@hydroflex/mpi/launch';
import type { BenchPart } from '@hydroflex/verification/bench/part';
import { PARTS } from '@hydroflex/verification/bench/parts';
import { createBench } from '@hydroflex/verification/bench/timing';
import { say, warn } from '../terminal.ts';

interface BenchFlags {
  readonly list?: boolean;
  readonly threads?: number;
  readonly rounds: number;
  readonly length: number;
}

function chooseParts(names: readonly string[]): BenchPart[] {
  const known = [...PARTS.map(({ name }) => name), 'all'];
  const wrong = names.find((name) => !known.includes(name));
  if (wrong !== undefined) throw new InputError(`there is no part "${wrong}"; ${suggest(wrong, known, 'the parts')}`);
  return PARTS.filter((part) =>
    names.length === 0 ? part.isDefault : names.includes(part.name) || names.includes('all'),
  );
}

export async function bench(names: readonly string[], flags: BenchFlags): Promise<void> {
  if (flags.list) return say(formatColumns(PARTS.map((it) => [it.name, it.isDefault ? 'default' : '', it.title])));
  const chosen = chooseParts(names);
  const parts = chosen.filter(({ name }) => name !== 'ranks' || !launchOf(process.env));
  if (parts.length < chosen.length)
    warn('the part "ranks" is left out: it starts its own, so run it without a launcher');
  // The commands that a part starts inherit a launcher's variables, but are not MPI ranks.
  process.env.HYDROFLEX_MPI = 'off';
  const cores = usableCores();
  const { threads = cores, rounds, length } = flags;
  const machine = `${cpus()[0]?.model.trim() ?? 'An unknown processor'}, ${formatCount(cores, 'core')}, Node ${process.versions.node}`;
  const shortened = length === 1 ? '' : `; every simulated time multiplied by ${length}`;
  say(`${machine}; ${formatCount(threads, 'thread')}, the fastest of ${formatCount(rounds, 'round')}${shortened}`);
  const [load] = loadavg();
  if (load > cores / 2) warn(`the machine has been busy (load ${load.toFixed(1)}), so the figures may be too slow`);
  const scratch = mkdtempSync(join(tmpdir(), 'hydroflex-bench-'));
  await untilInterrupted(async (signal) => {
    try {
      const tools = createBench({ threads, rounds, length, scratch, signal });
      for (const part of parts) {
        signal.throwIfAborted();
        say(`\n${part.name}: ${part.title}`);
        say(formatColumns(await part.measure(tools)));
      }
      say(`\nDone in ${formatDuration(process.uptime())}.`);
    } catch (error) {
      if (!signal.aborted) throw error;
      process.exitCode = signal.reason;
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  });
}

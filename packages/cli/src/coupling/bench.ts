import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCase } from '../run/run-case.ts';
import { startServerProcess } from './server-process.ts';

const CASE = 'dam-break-plate';

export interface ServedBenchOptions {
  /** Each is `key=value`. Default: the first 0.4 s, which hold the impact and the plate's peak. */
  readonly set?: readonly string[];
  readonly threads?: number;
  /** Pairs of runs; the fastest of each kind counts. Default 2. */
  readonly rounds?: number;
  /** What starts hydroflex. Default: as this process was started. */
  readonly command?: readonly string[];
}

export interface ServedBench {
  /** Wall-clock seconds of stepping. */
  readonly inProcessSeconds: number;
  readonly servedSeconds: number;
  /** Served over in-process. */
  readonly ratio: number;
  /** Whether every run wrote the same probes.csv. */
  readonly identical: boolean;
}

/** Times the main case with its plate in this process and behind `serve-structure`, in alternating runs. */
export async function benchServedStructure(options: ServedBenchOptions = {}): Promise<ServedBench> {
  const { set = ['time.end=0.4'], threads, rounds = 2 } = options;
  const { command = [process.execPath, ...process.execArgv, process.argv[1]] } = options;
  const server = await startServerProcess([
    ...command,
    'serve-structure',
    CASE,
    ...set.flatMap((one) => ['--set', one]),
  ]);
  const out = mkdtempSync(join(tmpdir(), 'hydroflex-bench-'));
  const tables = new Set<string>();

  async function time(...more: string[]): Promise<number> {
    const settings = [...set, 'output.frameInterval=0', ...more];
    const { summary } = await runCase(CASE, { set: settings, threads, out, force: true });
    tables.add(readFileSync(join(out, 'probes.csv'), 'utf8'));
    return summary.wallSeconds;
  }

  try {
    let [inProcessSeconds, servedSeconds] = [Infinity, Infinity];
    for (let round = 0; round < rounds; round++) {
      inProcessSeconds = Math.min(inProcessSeconds, await time());
      servedSeconds = Math.min(servedSeconds, await time(`structures.plate.external=${server.address}`));
    }
    return { inProcessSeconds, servedSeconds, ratio: servedSeconds / inProcessSeconds, identical: tables.size === 1 };
  } finally {
    await server.stop();
    rmSync(out, { recursive: true, force: true });
  }
}

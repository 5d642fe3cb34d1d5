import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { scratch } from '../../../../test/scratch.ts';
import { startServerProcess } from '../../../verification/src/bench/server-process.ts';
import { runCase } from '../../src/index.ts';

export const ROOT = join(import.meta.dirname, '../../../..');
export const BUILT = [process.execPath, join(ROOT, 'dist/hydroflex.js')];
export const FROM_SOURCE = [process.execPath, '--import', 'tsx', join(ROOT, 'packages/cli/src/main.ts')];

export const LIGHT_PLATE = 'structures.plate.material.density=11.6154';
export const external = (address: string) => `structures.plate.external=${address}`;

export async function server(...command: string[]) {
  const started = await startServerProcess(command);
  onTestFinished(() => {
    started.child.kill('SIGCONT');
    return started.stop();
  });
  return started;
}

/** Runs the main case with changes, and reads the tip's peak. */
export async function damBreak(set: string[], options = {}) {
  const { folder, summary } = await runCase('dam-break-plate', { set, out: scratch(), threads: 1, ...options });
  const table = readFileSync(join(folder, 'probes.csv'), 'utf8');
  const rows = table.trim().split('\n').slice(1);
  return { folder, summary, table, peak: Math.max(...rows.map((row) => Number(row.split(',')[1]))) };
}

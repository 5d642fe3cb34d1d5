import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Material, Mesh } from '@hydroflex/shell-fem';

/** A shell of six-node triangles, clamped at some of its nodes. */
export interface ClampedShell {
  readonly mesh: Mesh;
  readonly thickness: number;
  readonly material: Material;
  readonly clamped: readonly number[];
}

/** CalculiX reads no more than 20 characters of a number. */
const field = (value: number): string => value.toExponential(10);

function modelCards({ mesh: { positions, cells }, thickness, material, clamped }: ClampedShell): string[] {
  const rows = (values: readonly string[], size: number): string[] =>
    Array.from({ length: values.length / size }, (_, k) => [k + 1, ...values.slice(size * k, size * (k + 1))].join());
  const nodes = Array.from(cells, (node) => `${node + 1}`);
  return [
    ['*NODE, NSET=NODES', ...rows(Array.from(positions, field), 3)],
    ['*ELEMENT, TYPE=S6, ELSET=SHELL', ...rows(nodes, 6)],
    ['*MATERIAL, NAME=STUFF', '*ELASTIC', `${field(material.young)}, ${field(material.poisson)}`],
    ['*DENSITY', field(material.density)],
    ['*SHELL SECTION, ELSET=SHELL, MATERIAL=STUFF', field(thickness)],
    ['*BOUNDARY', ...clamped.map((node) => `${node + 1}, 1, 6`)],
  ].flat();
}

/**
 * Solves the shell with CalculiX's S6 element, on one thread, in `folder`. `cards` follow the model, whose elements are
 * the set SHELL. Returns what it printed and its .dat file, or nothing where `ccx` is not installed.
 */
export async function runCalculix(
  shell: ClampedShell,
  cards: readonly string[],
  folder: string,
  signal?: AbortSignal,
): Promise<{ log: string; results: string } | undefined> {
  writeFileSync(join(folder, 'shell.inp'), `${[...modelCards(shell), ...cards].join('\n')}\n`);
  const env = { PATH: process.env.PATH, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' };
  const log = await promisify(execFile)('ccx', ['shell'], { cwd: folder, env, signal }).then(
    ({ stdout }) => stdout,
    (error) => (error.code === 'ENOENT' ? undefined : `${error.stdout} *ERROR ${error.message}`),
  );
  signal?.throwIfAborted();
  if (log === undefined) return undefined;
  if (log.includes('*ERROR')) throw new Error(`CalculiX failed: ${log.slice(log.indexOf('*ERROR')).slice(0, 300)}`);
  return { log, results: readFileSync(join(folder, 'shell.dat'), 'utf8') };
}

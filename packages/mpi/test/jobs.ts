import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { scratch } from '../../../test/scratch.ts';
import { BUILT } from '../../hydroflex/test/coupling/runs.ts';
import { readRun } from '../../results/src/stored-run.ts';
import { decodeGrid } from '../../results/src/vtk-reader.ts';

/** Jobs may run as root and with more ranks than cores, and they stay on this machine. */
const ENVIRONMENT = {
  OMPI_ALLOW_RUN_AS_ROOT: '1',
  OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: '1',
  OMPI_MCA_rmaps_base_oversubscribe: '1',
  OMPI_MCA_hwloc_base_binding_policy: 'none',
  OMPI_MCA_mpi_yield_when_idle: '1',
  OMPI_MCA_pml: 'ob1',
  OMPI_MCA_btl: 'self,vader',
  OMPI_MCA_oob_tcp_if_include: 'lo',
  UCX_TLS: 'self,sm',
};

export const ALONE: string[] = [];
export const openMpi = (ranks: number) => ['mpirun.openmpi', '-n', String(ranks)];
/** As on a cluster with InfiniBand, but through shared memory. */
export const openMpiOverUcx = (ranks: number) => [
  ...openMpi(ranks),
  ...['pml ucx', 'pml_ucx_tls any', 'pml_ucx_devices any'].flatMap((setting) => ['--mca', ...setting.split(' ')]),
];
export const mpich = (ranks: number) => ['mpirun.mpich', '-n', String(ranks)];
export const sets = (...settings: string[]) => settings.flatMap((one) => ['--set', one]);

export function start(launcher: string[], args: string[], environment = {}) {
  const [program, ...rest] = [...launcher, ...BUILT, ...args];
  const env = { ...process.env, ...ENVIRONMENT, ...environment };
  const child = spawn(program, rest, { env, stdio: ['ignore', 'pipe', 'pipe'] });
  onTestFinished(() => void child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  return { child, ended: once(child, 'close').then(([status]) => ({ status, output })) };
}

/** Reads a frame of the fluid from its pieces, if it has any. */
function particlesIn(folder: string, index: number) {
  const stem = `fluid_${String(index).padStart(5, '0')}`;
  const list = join(folder, 'frames', `${stem}.pvtu`);
  const files = existsSync(list)
    ? Array.from(readFileSync(list, 'utf8').matchAll(/Source="([^"]*)"/g), ([, file]) => file)
    : [`${stem}.vtu`];
  const particles = files.flatMap((file) => {
    const { points, pointData } = decodeGrid(readFileSync(join(folder, 'frames', file)), file);
    return Array.from(pointData.id, (id, k) => ({ id, position: points.subarray(3 * k, 3 * k + 3) }));
  });
  return particles.sort((a, b) => a.id - b.id);
}

/** A run that must succeed. Its results are read at once, so they outlast the test's folder. */
export async function run(launcher: string[], args: string[], out = scratch()) {
  const { status, output } = await start(launcher, ['run', '--threads', '1', ...args, '--out', out]).ended;
  expect(status, output).toBe(0);
  const stored = readRun(out);
  const frames = stored.summary.frameTimes.map((_, index) => particlesIn(out, index));
  return { ...stored, out, output, frames };
}

export type Results = Awaited<ReturnType<typeof run>>;

/** Every frame has the same particles, each once. */
export function expectSameParticles({ frames }: Results, alone: Results) {
  const ids = (frame: Results['frames'][0]) => frame.map(({ id }) => id).join();
  expect(frames.map((frame, k) => ids(frame) === ids(alone.frames[k]))).toEqual(alone.frames.map(() => true));
}

/** How far the particles are from their places in the other run, in spacings: 99% of them, and the worst. */
export function departure(shared: Results, alone: Results, frame: number) {
  const distances = shared.frames[frame].map(({ position }, k) =>
    Math.hypot(...position.map((value, axis) => value - alone.frames[frame][k].position[axis])),
  );
  const sorted = Float64Array.from(distances, (distance) => distance / alone.summary.case.fluid.spacing).sort();
  return { most: sorted[Math.floor(0.99 * sorted.length)], worst: sorted[sorted.length - 1] };
}

/** The largest difference in any probe over the first rows, as a share of the largest value that the probe has there. */
export function probeDeparture(shared: Results, alone: Results, rows = alone.time.length) {
  const shares = alone.summary.case.probes.map((probe) => {
    const names = alone.summary.columns.map(({ name }) => name).filter((name) => name.split('.')[0] === probe.name);
    const [ours, theirs] = [shared, alone].map((it) => names.flatMap((name) => it.column(name).slice(0, rows)));
    const gap = Math.max(...theirs.map((value, k) => Math.abs(value - ours[k])));
    return gap === 0 ? 0 : gap / Math.max(...theirs.map(Math.abs));
  });
  return Math.max(...shares);
}

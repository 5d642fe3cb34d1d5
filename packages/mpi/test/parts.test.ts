import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratch } from '../../../test/scratch.ts';
import { sampleKeyOf } from '../../results/src/sampling.ts';
import { joinFrames, sampleOf } from '../../simulation/src/ranks/sample.ts';
import { coresOf } from '../src/cores.ts';
import { launchOf } from '../src/launch.ts';
import { libraryFiles } from '../src/library-files.ts';

test.each([
  [{}, undefined],
  [{ OMPI_COMM_WORLD_RANK: '0', OMPI_COMM_WORLD_SIZE: '1' }, undefined],
  [
    { PMI_RANK: '1', PMI_SIZE: '2' },
    { rank: 1, size: 2 },
  ],
  [
    { PMI_RANK: '1', PMI_SIZE: '2', MPI_LOCALNRANKS: '2' },
    { rank: 1, size: 2, family: 'mpich' },
  ],
  [
    { PMI_ID: '0', PMI_PORT: 'node:1', MPI_LOCALNRANKS: '2' },
    { rank: 0, size: 2, family: 'mpich' },
  ],
  [{ PMIX_RANK: '2' }, { rank: 2, size: 3 }],
  [{ PMIX_RANK: '0', SLURM_PROCID: '0', SLURM_STEP_NUM_TASKS: '1' }, undefined],
  [{ PMI_RANK: '1', PMI_SIZE: '2', HYDROFLEX_MPI: 'off' }, undefined],
  [
    { SLURM_PROCID: '3', SLURM_STEP_NUM_TASKS: '8' },
    { rank: 3, size: 8 },
  ],
  // A batch script is one process, whatever it has asked for.
  [{ SLURM_PROCID: '0', SLURM_NTASKS: '8' }, undefined],
  // Inside Slurm, mpirun's helpers are the step's tasks.
  [{ OMPI_COMM_WORLD_RANK: '0', OMPI_COMM_WORLD_SIZE: '1', SLURM_PROCID: '1', SLURM_STEP_NUM_TASKS: '2' }, undefined],
])('the environment %j is the launch %j', (environment, launch) => {
  expect(launchOf(environment)).toEqual(launch);
});

test('a switch that is misspelt is refused', () => {
  expect(() => launchOf({ HYDROFLEX_MPI: 'of' })).toThrow('set it to "off"');
});

describe('task 0 of a Slurm step', () => {
  const step = { SLURM_PROCID: '0', SLURM_NTASKS: '2', SLURM_STEP_NUM_TASKS: '2', SLURM_TASK_PID: '7' };
  const shell = { ...step, SLURM_PTY_PORT: '4000' };
  const pmi = { PMI_RANK: '0', PMI_SIZE: '2' };

  /** A /proc in which Slurm has started process 7 as this step, with this standard input. */
  function proc(name: string, input: string) {
    const folder = scratch({ '7/status': 'PPid:\t5\n', '7/fd/1': '', '5/cmdline': `slurmstepd: [81.${name}]` });
    symlinkSync(input, join(folder, '7/fd/0'));
    return folder;
  }

  test.each([
    ['the shell of srun --pty', shell, () => proc('0', '/dev/pts/3')],
    ['that shell, with PMI', { ...shell, ...pmi }, () => proc('0', '/dev/pts/3')],
    ['that shell, seen from a container', shell, () => scratch()],
    ['a job submitted from a step', { ...step, ...pmi }, () => proc('batch', '/dev/null')],
    ['a job of one task submitted from a step', { ...step, SLURM_NTASKS: '1' }, () => scratch()],
  ])('is one process in %s', (_name, environment, folder) => {
    expect(launchOf(environment, folder())).toBeUndefined();
  });

  test.each([
    ['srun', step, () => scratch()],
    ['srun typed in that shell', { ...shell, SLURM_TASK_PID: String(process.pid) }, () => scratch()],
    ['srun of a wrapper, typed in that shell', shell, () => proc('1', 'pipe:[9]')],
    ['mpirun typed in that shell', { ...shell, ...pmi, MPI_LOCALNRANKS: '2' }, () => proc('0', '/dev/pts/3')],
  ])('is a rank under %s', (_name, environment, folder) => {
    expect(launchOf(environment, folder())).toMatchObject({ rank: 0, size: 2 });
  });
});

test('under PMI both families are tried, and a loaded module comes first', () => {
  const launch = { rank: 0, size: 2 };
  const files = libraryFiles(launch, { PMI_SIZE: '2' });
  expect(files).toEqual(expect.arrayContaining(['libmpi.so.40', 'libmpi_cray.so.12', 'libmpi_abi.so.1']));
  expect(files[0]).toBe('libmpi.so.12');
  const LD_LIBRARY_PATH = scratch({ 'libmpi.so.40': '' });
  expect(libraryFiles(launch, { PMI_SIZE: '2', LD_LIBRARY_PATH })[0]).toBe('libmpi.so.40');
  expect(libraryFiles({ ...launch, family: 'mpich' }, { LD_LIBRARY_PATH })).not.toContain('libmpi.so.40');
});

test('ranks share the cores that they are bound to', () => {
  const [socket, core] = [
    { name: 'a 0-7', cores: 8 },
    { name: 'b 0', cores: 1 },
  ];
  const places = [socket, socket, socket, core, core];
  expect(coresOf(places, 0)).toEqual({ perRank: 2, crowded: false });
  expect(coresOf(places, 4)).toEqual({ perRank: 1, crowded: true });
});

test("the ranks' samples keep whole particles, and a report can thin them again", () => {
  const frameOf = (first: number, count: number) => {
    const id = new Uint32Array(count).map((_, k) => first + k);
    return {
      id,
      position: new Float64Array(3 * count).map((_, k) => 3 * first + k),
      velocity: new Float32Array(3 * count),
      pressure: Float32Array.from(id),
    };
  };
  const pieces = [frameOf(0, 30_000), frameOf(0, 0), frameOf(30_000, 10_000)];
  const { id, position, pressure } = joinFrames(pieces.map((piece) => sampleOf(piece, 0.1)));
  expect(id.length / 40_000).toBeCloseTo(0.1, 2);
  expect([...pressure]).toEqual([...id]);
  expect([...position]).toEqual([...id].flatMap((k) => [3 * k, 3 * k + 1, 3 * k + 2]));
  expect(id.filter((k) => sampleKeyOf(k) < 0.5).length / id.length).toBeCloseTo(0.5, 1);
});

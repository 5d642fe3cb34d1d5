import { expect, test } from 'vitest';
import { sampleKeyOf } from '../../results/src/sampling.ts';
import { joinFrames, sampleOf } from '../../simulation/src/ranks/sample.ts';
import { coresOf } from '../src/cores.ts';
import { launchOf } from '../src/launch.ts';

test.each([
  [{}, undefined],
  [{ OMPI_COMM_WORLD_RANK: '0', OMPI_COMM_WORLD_SIZE: '1' }, undefined],
  [
    { PMI_RANK: '1', PMI_SIZE: '2' },
    { rank: 1, size: 2, family: 'mpich' },
  ],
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

import { join } from 'node:path';
import { readSurface } from '@hydroflex/geometry';
import { expect, test } from 'vitest';
import { SLOSH, scratch } from '../../../test/scratch.ts';
import { readCase } from '../../case/src/load.ts';
import { runInFolder } from '../../hydroflex/src/folder-run.ts';
import { readRun } from '../../results/src/stored-run.ts';
import { blockOfWater, sumGradients } from '../src/bench/baseline.ts';
import { finelyMeshedBox } from '../src/bench/tank.ts';

test("the baseline's pass does real work: its pairs cancel, and it finds the pressure rising downward", () => {
  const block = blockOfWater();
  const sums = new Float64Array((3 * block.particles.length) / 4);
  sumGradients(block, sums);
  expect(Math.abs(sums.reduce((total, sum) => total + sum))).toBeLessThan(1e-6);
  const upperHalf = sums.subarray(sums.length / 2).filter((_, k) => k % 3 === 2);
  expect(upperHalf.reduce((total, sum) => total + sum) / upperHalf.length).toBeLessThan(-1);
});

test('a finely meshed tank reaches the fluid as twelve triangles, and the frames as it is', async () => {
  const obj = finelyMeshedBox({ min: [0, 0, 0], max: [0.2, 0.1, 0.2] }, 2000);
  const triangles = readSurface(Buffer.from(obj)).triangles.length / 3;
  expect(triangles).toBeGreaterThanOrEqual(2000);
  const folder = scratch({ 'c.yaml': SLOSH, 'tank.obj': obj });
  const seen: number[] = [];
  const run = async (out: string, ...set: string[]) => {
    const finished = await runInFolder(readCase(join(folder, 'c.yaml'), ['time.end=0.02', ...set]), {
      out: join(folder, out),
      threads: 1,
      observers: [
        { start: (it) => void seen.push(Number(it.model.fluidSetup?.options.walls?.[0].surface.triangles.length)) },
      ],
    });
    return readRun(finished.folder);
  };
  const [box, meshed] = [await run('box'), await run('meshed', 'walls.tank.box=null', 'walls.tank.file=tank.obj')];
  expect(seen).toEqual([36, 36]);
  expect(meshed.frame('tank', 0).cells).toHaveLength(3 * triangles);
  expect(meshed.column('load.z').at(-1)).toBeCloseTo(box.column('load.z').at(-1) as number, 1);
});

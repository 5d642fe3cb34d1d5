import type { HeapProfiler } from 'node:inspector';
import { Session } from 'node:inspector/promises';
import type { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { cells, tank, water } from './scenes.ts';

const bytesUnder = ({ selfSize, children }: HeapProfiler.SamplingHeapProfileNode): number =>
  children.reduce((sum, child) => sum + bytesUnder(child), selfSize);

/** What `work` takes from JavaScript's heap, whether or not it is collected meanwhile. */
async function heapBytesOf(work: () => void): Promise<number> {
  const session = new Session();
  session.connect();
  await session.post('HeapProfiler.startSampling', {
    samplingInterval: 256,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  work();
  const { profile } = await session.post('HeapProfiler.stopSampling');
  session.disconnect();
  return bytesUnder(profile.head);
}

const DAM_BREAK = { fill: [{ box: cells([0, 0, 0], [20, 10, 20]) }], walls: [tank([40, 10, 25])] };

test('a step allocates no buffer, and nothing for a particle', async () => {
  const { fluid, run } = await water(DAM_BREAK);
  const [steps, { particles }] = [100, fluid.plan];
  run(10);
  const buffers = process.memoryUsage().arrayBuffers;
  const bytes = await heapBytesOf(() => run(steps));
  expect(process.memoryUsage().arrayBuffers - buffers).toBeLessThan(particles);
  // The bookkeeping boxes some dozens of numbers a step, until it is compiled.
  expect(bytes / steps / particles).toBeLessThan(1);
  const garbage = await heapBytesOf(() => Array.from({ length: particles }, (_, id) => ({ id })));
  expect(garbage / particles, 'the measure sees garbage').toBeGreaterThan(8);
});

test('a thread that fails ends the run with the cause', async () => {
  const started = new Promise<Worker>((resolve) => process.once('worker', resolve));
  const { run } = await water({ ...DAM_BREAK, threads: 2 });
  run(2);
  (await started).emit('error', new Error('out of memory'));
  expect(() => run(2)).toThrow(/thread of the fluid solver died/);
});

test('a run that diverges stops at once, and says when, where and what to try', async () => {
  const { fluid } = await water({ ...DAM_BREAK, dimensions: 2, adaptiveStep: false });
  const tooLong = () => fluid.advance({ start: 0, duration: 1000 * 5 * fluid.plan.stepLimit }, 1000, []);
  expect(tooLong).toThrow(
    expect.objectContaining({ message: expect.stringMatching(/t = [\d.]+ s, near \[.*time step/) }),
  );
  expect(fluid.status().steps).toBeLessThan(50);
  expect(fluid.particles().position.every(Number.isFinite)).toBe(true);
});

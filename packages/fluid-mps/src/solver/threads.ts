import { Worker } from 'node:worker_threads';
import { usableCores } from '@hydroflex/common/system';
import { Fault, LIST_CHUNK, Setting, Shared, SUM_GROUP, Tally } from '../../kernels/layout.ts';
import { Scratch } from '../../kernels/scratch-layout.ts';
import type { Machine } from './machine.ts';

/** A thread lives inside the kernels, so this is all of its script, and it needs no file in any bundle. */
const SCRIPT = `import('node:worker_threads').then(({ workerData: { module, memory, thread } }) => {
  try {
    new WebAssembly.Instance(module, { env: { memory } }).exports.serve(thread);
  } catch {
    Atomics.store(new Int32Array(memory.buffer), ${Shared.Fault / 4}, ${Fault.ThreadDied});
  }
});`;

/** An idle thread spins for about a millisecond, which spans the gap between two steps. */
const SPINS = 3_000_000;
/** With more threads than cores, one that spins takes the core from one that works. */
const CROWDED_SPINS = 2000;

/** A thread compiles almost no JavaScript. By default it would reserve 128 MiB for that, which `ulimit -v` counts. */
const THREAD_LIMITS = { codeRangeSizeMb: 8 };

const tallyBytes = (bodies: number): number => 128 * Math.ceil((Tally.Impulses + 24 * bodies) / 128);

export const threadBytes = (threads: number, bodies: number): number =>
  threads * (tallyBytes(bodies) + Scratch.Size + LIST_CHUNK);

/** Starts the threads beside this one, which need not wait for them. Returns the function that ends them. */
export function startThreads(machine: Machine, threads: number, bodies: number, particles: number): () => void {
  machine.setWord(Setting.Threads, threads);
  machine.setWord(Setting.TallySize, tallyBytes(bodies));
  machine.setWord(Setting.Tallies, machine.allocate(threads * tallyBytes(bodies)));
  machine.setWord(Setting.Scratch, machine.allocate(threads * Scratch.Size));
  machine.setWord(Setting.Spins, threads > usableCores() ? CROWDED_SPINS : SPINS);
  machine.setWord(Setting.BlockSize, SUM_GROUP * Math.max(1, Math.min(8, Math.round(particles / (1536 * threads)))));
  machine.kernels.attach(0);
  const { module, memory } = machine;
  for (let thread = 1; thread < threads; thread++) {
    const worker = new Worker(SCRIPT, {
      eval: true,
      execArgv: [],
      resourceLimits: THREAD_LIMITS,
      workerData: { module, memory, thread },
    });
    worker.on('error', () => Atomics.store(machine.words, Shared.Fault / 4, Fault.ThreadDied));
    worker.unref();
  }
  return () => machine.kernels.stopThreads();
}

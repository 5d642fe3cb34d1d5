import { Worker } from 'node:worker_threads';

const SCRIPT = `Promise.all([import('node:worker_threads'), import('node:fs')]).then(([{ workerData }, fs]) => {
  if (Atomics.wait(workerData.done, 0, 0, workerData.ms) === 'timed-out') fs.writeSync(2, workerData.line);
});`;

/** Runs `action`, and writes `line` to the standard error, from another thread, if it blocks for so many seconds. */
export function withReminder<Result>(line: string, seconds: number, action: () => Result): Result {
  const done = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { done, ms: 1000 * seconds, line: `${line}\n` };
  const worker = new Worker(SCRIPT, { eval: true, execArgv: [], workerData });
  worker.on('error', () => undefined).unref();
  try {
    return action();
  } finally {
    Atomics.store(done, 0, 1);
    void worker.terminate();
  }
}

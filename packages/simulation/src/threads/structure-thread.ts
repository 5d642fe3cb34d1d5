import { MessageChannel, receiveMessageOnPort, Worker, type WorkerOptions } from 'node:worker_threads';
import { messageOf, RunError } from '@hydroflex/common/errors';
import type { Answer, Call, ThreadData } from './messages.ts';

/** A blocked caller cannot hear that the thread has died, so it waits no longer than this, ms. */
const BLOCKING_LIMIT = 25_000;

/** Calls a structure's methods on its thread. A function that one returns, such as a probe's reader, blocks. */
export interface StructureThread {
  /** Starts a call, and returns at once. */
  call<Result>(target: Call['target'], method: string, ...args: unknown[]): Promise<Result>;
  /** Blocks until the call is done. It is meant for quick readings. */
  callNow(target: Call['target'], method: string, ...args: unknown[]): unknown;
  close(): Promise<void>;
}

function startWorker(entry: URL, options: WorkerOptions): Worker {
  if (!entry.href.endsWith('.ts')) return new Worker(entry, options);
  // Run from the sources, a thread does not inherit the TypeScript loader.
  const load = `import('tsx/esm/api').then((tsx) => tsx.register() && import(${JSON.stringify(entry)}))`;
  return new Worker(load, { ...options, eval: true, execArgv: [] });
}

/** Starts the module at `entry`, which builds the structure from `recipe` and then calls `answerCalls`. */
export function startStructureThread<Recipe>(entry: URL, name: string, recipe: Recipe): StructureThread {
  const { port1: blocking, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const workerData: ThreadData<Recipe> = { recipe, blocking: port2, answered };
  const worker = startWorker(entry, { workerData, transferList: [port2] });
  const waiting: ((answer: Answer) => void)[] = [];
  let death: Answer | undefined;

  function die(cause: string): Answer {
    death ??= { error: { message: `the thread of structure "${name}" has died: ${cause}` } };
    for (const settle of waiting.splice(0)) settle(death);
    return death;
  }
  worker.on('message', (answer: Answer) => waiting.shift()?.(answer));
  worker.on('error', (error) => die(messageOf(error)));
  worker.on('exit', (code) => die(`exit status ${code}`));

  function unwrap(answer: Answer): unknown {
    if ('value' in answer) return answer.value;
    if ('reader' in answer) return (...args: unknown[]) => callNow(answer.reader, 'read', ...args);
    const { message, option } = answer.error;
    throw Object.assign(new RunError(message), option === undefined ? {} : { option });
  }

  function callNow(target: Call['target'], method: string, ...args: unknown[]): unknown {
    if (death) return unwrap(death);
    Atomics.store(answered, 0, 0);
    blocking.postMessage({ target, method, args } satisfies Call);
    Atomics.wait(answered, 0, 0, BLOCKING_LIMIT);
    return unwrap(receiveMessageOnPort(blocking)?.message ?? die('it does not answer'));
  }

  return {
    async call<Result>(target: Call['target'], method: string, ...args: unknown[]): Promise<Result> {
      const answer = await new Promise<Answer>((resolve) => {
        if (death) return resolve(death);
        waiting.push(resolve);
        worker.postMessage({ target, method, args } satisfies Call);
      });
      return unwrap(answer) as Result;
    },
    callNow,
    async close(): Promise<void> {
      await worker.terminate();
    },
  };
}

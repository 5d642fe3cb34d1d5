import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { FolderError, messageOf, RunError } from '@hydroflex/common/errors';
import { untilInterrupted } from '@hydroflex/common/signals';
import { workerEntry } from '@hydroflex/common/workers';

type Reply<Answer> = { readonly answer: Answer } | { readonly error: string; readonly isRefusal: boolean };

/** Starts `<name>.worker.ts`, which lies beside the module at `base`, or its bundle. */
function start(name: string, base: string): ChildProcess {
  // Run from the sources, the process needs the TypeScript loader.
  const execArgv = base.endsWith('.ts') ? ['--import', pathToFileURL(createRequire(base).resolve('tsx')).href] : [];
  return fork(workerEntry(name, base), { serialization: 'advanced', execArgv });
}

/** Has one question answered by a process of its own, which calls `answerParent`. `signal` stops it. */
export async function askChild<Answer>(
  name: string,
  base: string,
  question: object,
  signal: AbortSignal,
): Promise<Answer> {
  signal.throwIfAborted();
  const child = start(name, base);
  const stop = (): unknown => child.kill();
  signal.addEventListener('abort', stop);
  const replies: Reply<Answer>[] = [];
  child.on('message', (reply: Reply<Answer>) => replies.push(reply));
  child.send(question, () => undefined);
  const [status, killedBy] = await once(child, 'close').finally(() => signal.removeEventListener('abort', stop));
  signal.throwIfAborted();
  const [reply] = replies;
  if (!reply) throw new RunError(`the ${name} process ended with ${killedBy ?? status}; check the free memory`);
  if ('error' in reply) throw new (reply.isRefusal ? FolderError : RunError)(reply.error);
  return reply.answer;
}

/** Answers the parent's question in a child process. The signal aborts when the parent ends, however that ends. */
export async function answerParent<Question, Answer>(
  answer: (question: Question, signal: AbortSignal) => Promise<Answer>,
): Promise<void> {
  process.once('disconnect', () => process.emit('SIGTERM', 'SIGTERM'));
  const [question] = await once(process, 'message');
  const reply: Reply<Answer> = await untilInterrupted((signal) => answer(question, signal)).then(
    (found) => ({ answer: found }),
    (error) => ({ error: messageOf(error), isRefusal: error instanceof FolderError }),
  );
  process.send?.(reply, () => process.connected && process.disconnect());
}

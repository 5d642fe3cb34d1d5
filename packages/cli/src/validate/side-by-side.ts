import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FolderError, RunError } from '../errors.ts';
import type { Definition } from './definition.ts';
import type { Validation, ValidationOptions } from './validation.ts';

export interface Order {
  readonly definition: Definition;
  readonly options: Omit<ValidationOptions, 'signal' | 'observe'>;
}

/** `lines` tell of the runs, and wait for the table so that the cases' lines do not mix. */
export type Outcome = { readonly validation: Validation; readonly lines: readonly string[] };
export type Reply = Outcome | { readonly refusal: string };

/** Runs one case in a process of its own. */
export async function validateApart(order: Order, signal: AbortSignal): Promise<Outcome> {
  const extension = extname(import.meta.url);
  const child = fork(new URL(`./validation.worker${extension}`, import.meta.url), {
    serialization: 'advanced',
    // Run from the sources, the process needs the TypeScript loader.
    execArgv:
      extension === '.ts' ? ['--import', pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href] : [],
  });
  const stop = (): unknown => child.kill();
  signal.addEventListener('abort', stop);
  const replies: Reply[] = [];
  child.on('message', (reply: Reply) => replies.push(reply));
  child.send(order, () => undefined);
  const [status, killedBy] = await once(child, 'close').finally(() => signal.removeEventListener('abort', stop));
  const [reply] = replies;
  if (!reply) throw new RunError(`the process of ${order.definition.name} ended with ${killedBy ?? status}`);
  if ('refusal' in reply) throw new FolderError(reply.refusal);
  return reply;
}

/** Gives every item to `work`, `width` at a time. After a failure none is begun, and it is thrown when all have ended. */
export async function sideBySide<T>(
  items: readonly T[],
  width: number,
  work: (item: T) => Promise<void>,
): Promise<void> {
  const waiting = [...items];
  const failures: unknown[] = [];
  const lane = async (): Promise<void> => {
    while (waiting.length > 0 && failures.length === 0)
      await work(waiting.shift() as T).catch((error) => failures.push(error));
  };
  await Promise.all(Array.from({ length: width }, lane));
  if (failures.length > 0) throw failures[0];
}

// The worker's side of structure-thread.ts.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '@hydroflex/common/errors';
import type { ModelStructure } from '../model.ts';
import type { Answer, Call, ThreadData } from './messages.ts';

/** Builds a structure from the recipe that this thread was started with, and answers calls to it until the end. */
export async function answerCalls<Recipe>(build: (recipe: Recipe) => Promise<ModelStructure>): Promise<void> {
  const { recipe, blocking, answered } = workerData as ThreadData<Recipe>;
  const parent = parentPort as MessagePort;
  const model = await build(recipe);
  const parts = { model, solver: model.solver, participant: model.participant };
  const readers: unknown[] = [];

  async function answer({ target, method, args }: Call): Promise<Answer> {
    try {
      const owner = (typeof target === 'number' ? readers[target] : parts[target]) as Record<string, unknown>;
      const member = owner[method];
      const value = typeof member === 'function' ? await member.apply(owner, args) : member;
      return typeof value === 'function' ? { reader: readers.push({ read: value }) - 1 } : { value };
    } catch (error) {
      return { error: { message: messageOf(error), option: (error as { option?: string } | undefined)?.option } };
    }
  }

  parent.on('message', async (call: Call) => parent.postMessage(await answer(call)));
  blocking.on('message', async (call: Call) => {
    blocking.postMessage(await answer(call));
    Atomics.store(answered, 0, 1);
    Atomics.notify(answered, 0);
  });
}

// Holds one structure on a thread of its own, and answers the calls of structure-thread.ts.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { CaseFile } from '../case/case-file.ts';
import { messageOf } from '../errors.ts';
import { buildWalls } from '../fluid/walls.ts';
import { buildStructure } from '../structures/build.ts';
import type { Answer, Call, ThreadData } from './thread-messages.ts';

const { recipe, blocking, answered } = workerData as ThreadData;
const parent = parentPort as MessagePort;
const input = new CaseFile(recipe.data, recipe.path, (key, message) => ({ place: recipe.path, key, message }));
const surroundings = { input, walls: buildWalls(input), fills: [], midWidth: recipe.midWidth, purpose: 'run' } as const;
const model = await buildStructure(recipe.spec, recipe.key, surroundings);
input.settle();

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

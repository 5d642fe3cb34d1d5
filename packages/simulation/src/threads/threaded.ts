import type { InterfaceMesh, Motion, StructureParticipant } from '@hydroflex/coupler';
import type { ModelStructure } from '../model.ts';
import type { StructureThread } from './structure-thread.ts';

/** The thread's structure as a participant whose calls leave this thread free. Closing it ends the thread. */
export async function threadParticipant(thread: StructureThread, name: string): Promise<StructureParticipant> {
  let motion = await thread.call<Motion>('participant', 'motion');
  let saved = motion;
  return {
    name,
    dimensions: await thread.call<StructureParticipant['dimensions']>('participant', 'dimensions'),
    mesh: await thread.call<InterfaceMesh>('participant', 'mesh'),
    motion: () => motion,
    async advance(window, loads): Promise<Motion> {
      motion = await thread.call('participant', 'advance', window, loads);
      return motion;
    },
    save(): Promise<void> {
      saved = motion;
      return thread.call('participant', 'save');
    },
    restore(): Promise<void> {
      motion = saved;
      return thread.call('participant', 'restore');
    },
    snapshot: () => thread.call('participant', 'snapshot'),
    async resume(snapshot): Promise<void> {
      await thread.call('participant', 'resume', snapshot);
      motion = await thread.call('participant', 'motion');
    },
    close: () => thread.close(),
  };
}

/** Returns a proxy of `local`, whose methods call the copy on the thread. */
const twinOf = <Part extends object>(local: Part, thread: StructureThread, target: 'model' | 'solver'): Part =>
  new Proxy(local, {
    get(_, method): unknown {
      const member = local[method as keyof Part];
      if (typeof member !== 'function' || typeof method !== 'string') return member;
      return (...args: unknown[]) => thread.callNow(target, method, ...args);
    },
  });

/** Replaces a structure by its twin on `thread`. Probes and frames read the twin as they would the original. */
export async function moveToThread(local: ModelStructure, thread: StructureThread): Promise<ModelStructure> {
  const participant = await threadParticipant(thread, local.participant.name);
  return {
    ...twinOf(local, thread, 'model'),
    participant,
    solver: local.solver && twinOf(local.solver, thread, 'solver'),
  };
}

import { MAX_NEIGHBOURS } from '../../kernels/constants.ts';
import { Fault, type Job, Shared } from '../../kernels/layout.ts';
import { FluidRunError } from '../errors.ts';
import type { Machine } from './machine.ts';
import { positionOf } from './particles.ts';
import type { Units } from './units.ts';

const CRUSHED =
  'Walls may be crushing the water, or the sound speed may be too low for this flow: check the motions, or raise it.';

const MESSAGES: Record<Exclude<Fault, Fault.None>, (place: string) => string> = {
  [Fault.NotFinite]: (place) =>
    `The fluid diverged ${place}: a particle is far faster than sound. Shorten the time step, or raise the sound speed.`,
  [Fault.Crowded]: (place) => `A particle has more than ${MAX_NEIGHBOURS} neighbours ${place}. ${CRUSHED}`,
  [Fault.ListsFull]: (place) => `The neighbour lists outgrew their memory ${place}. ${CRUSHED}`,
  [Fault.ThreadDied]: () => 'A thread of the fluid solver died. Check the free memory, or run with fewer threads.',
};

/** Runs a job on all threads, and throws if it meets a fault. `time` is in seconds. */
export function runJob(machine: Machine, units: Units, job: Job, time: number): void {
  const fault = machine.kernels.runJob(job);
  if (fault === Fault.None) return;
  const position = positionOf(machine, units, machine.word(Shared.FaultyParticle)).map((value) =>
    Number(value.toPrecision(4)),
  );
  throw new FluidRunError(MESSAGES[fault](`at t = ${Number(time.toPrecision(6))} s, near [${position.join(', ')}]`));
}

import type { Participant, Snapshot } from '../contracts.ts';
import { CouplingError } from '../errors.ts';
import type { Coupling } from '../schemes/coupling.ts';
import type { Participants } from '../schemes/scheme.ts';
import type { RunSnapshot } from './types.ts';

type Resumable = Participant & Required<Pick<Participant, 'snapshot' | 'resume'>>;

const isResumable = (participant: Participant): participant is Resumable =>
  participant.snapshot !== undefined && participant.resume !== undefined;

/** Tells whether every participant can give a snapshot and continue from one. */
export const canCheckpoint = ({ fluid, structures = [] }: Participants): boolean =>
  (!fluid || isResumable(fluid)) && structures.every(isResumable);

function resumable(participant: Participant & { name?: string }): Resumable {
  if (isResumable(participant)) return participant;
  const who = participant.name === undefined ? 'the fluid' : `structure "${participant.name}"`;
  throw new CouplingError(`${who} does not support checkpoints, so this run cannot be saved or resumed`);
}

/** Throws `CouplingError` at the start of a run that would otherwise fail at its first checkpoint. */
export function requireResumable({ fluid, structures = [] }: Participants): void {
  for (const participant of fluid ? [...structures, fluid] : structures) resumable(participant);
}

export async function takeSnapshot(
  { fluid, structures = [] }: Participants,
  coupling: Coupling,
  time: number,
  windows: number,
): Promise<RunSnapshot> {
  const states: Snapshot[] = [];
  for (const structure of structures) states.push(await resumable(structure).snapshot());
  return {
    format: 1,
    time,
    windows,
    coupler: coupling.snapshot(),
    fluid: fluid ? await resumable(fluid).snapshot() : null,
    structures: states,
  };
}

/** `time` is where the snapshot's count of windows puts this run. */
export async function resumeFrom(
  snapshot: RunSnapshot,
  { fluid, structures = [] }: Participants,
  coupling: Coupling,
  time: number,
): Promise<void> {
  if (snapshot.format !== 1) throw new CouplingError(`the checkpoint has format ${snapshot.format}; this reads 1`);
  if (!fluid !== !snapshot.fluid || structures.length !== snapshot.structures.length) {
    throw new CouplingError('the checkpoint was taken with other participants; resume it with the case that wrote it');
  }
  if (Math.abs(time - snapshot.time) > 1e-9 * snapshot.time) {
    const windowAt = (reached: number): number => Number((reached / snapshot.windows).toPrecision(10));
    throw new CouplingError(
      `the checkpoint was taken with windows of ${windowAt(snapshot.time)} s, but this run has ${windowAt(time)} s; ` +
        'resume it with the same step and coupling.fluidSteps',
    );
  }
  for (const [index, structure] of structures.entries()) await resumable(structure).resume(snapshot.structures[index]);
  if (fluid && snapshot.fluid) await resumable(fluid).resume(snapshot.fluid);
  coupling.resume(snapshot.coupler);
}

import type { CaseFile } from '@hydroflex/case/case-file';
import { refuseChanges } from '@hydroflex/case/checks/changes';
import { setUpCase } from '@hydroflex/case/set-up';
import type { Model } from '@hydroflex/simulation/model';
import { Outputs } from '@hydroflex/simulation/outputs';
import { type FluidMaker, startFluid } from '@hydroflex/simulation/parts/fluid';
import { closeStructures, type SetupControl } from '@hydroflex/simulation/setup';
import type { Past } from './opening.ts';

export interface ModelControl extends Pick<SetupControl, 'processes' | 'onWait' | 'onSlow' | 'signal'> {
  readonly threads?: number;
  /** Makes the fluid on all MPI ranks. Without it, the fluid lives in this process. */
  readonly makeFluid?: FluidMaker;
  /** The run that this one resumes. */
  readonly past?: Past;
}

/** Builds a case's model, lends it to `use`, and then ends its threads and connections. */
export async function withModel<Result>(
  input: CaseFile,
  { threads, makeFluid, past, processes, onWait, onSlow, signal }: ModelControl,
  use: (model: Model, outputs: Outputs) => Promise<Result>,
): Promise<Result> {
  const resumed = past?.checkpoint;
  const setup = await setUpCase(input, { purpose: 'run', resumed, processes, onWait, onSlow, signal });
  let fluid: Model['fluid'];
  let outputs: Outputs | undefined;
  try {
    // The files that the case names have only just been read.
    if (past?.started) refuseChanges(input, past.started);
    input.settle();
    fluid = await startFluid(setup, threads, makeFluid);
    const model = { ...setup, fluid };
    outputs = new Outputs(model, resumed);
    return await use(model, outputs);
  } finally {
    outputs?.complete();
    await fluid?.close();
    await closeStructures(setup.structures);
  }
}

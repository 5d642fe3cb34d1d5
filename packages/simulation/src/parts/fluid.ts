import { createFluid, type Fluid, type FluidOptions, FluidSetupError, planFluid } from '@hydroflex/fluid-mps';
import type { Checkpoint } from '@hydroflex/results/checkpoint/store';
import type { Diagnostics } from '../diagnostics.ts';
import type { Context, ModelStructure, Setup } from '../model.ts';
import { impactSpeed, waterEntry } from './impact.ts';

/** The fluid takes these options, but a case keeps them outside its `fluid` section. */
const TOP_LEVEL = ['walls', 'structures', 'domain', 'gravity', 'dimensions'];

function blame(diagnostics: Diagnostics, error: unknown): undefined {
  const isTopLevel = error instanceof FluidSetupError && TOP_LEVEL.includes(error.option.split('.')[0]);
  diagnostics.blame(isTopLevel ? '' : 'fluid', error);
  return undefined;
}

/** Sizes the fluid without making it. A resumed run keeps the sound speed and the particles that it started with. */
export function planModelFluid(
  { options: given, diagnostics }: Context,
  structures: readonly ModelStructure[],
  resumed?: Checkpoint,
  processes?: number,
): Setup['fluidSetup'] {
  if (!given.fluid) return undefined;
  const wet = structures.map((structure) => ({
    name: structure.participant.name,
    mesh: structure.participant.mesh,
    displacement: structure.participant.motion().displacement.slice(),
    speed: impactSpeed(given, structure),
    entry: waterEntry(given, structure),
    unsupported: structure.falls,
  }));
  const options = {
    ...given.fluid,
    soundSpeed: given.fluid.soundSpeed ?? resumed?.soundSpeed,
    wholeCells: resumed && !resumed.trimmedFills,
    structures: wet,
    processes,
  };
  try {
    return { options, plan: planFluid(options) };
  } catch (error) {
    return blame(diagnostics, error);
  }
}

export type FluidMaker = (options: FluidOptions) => Promise<Fluid>;

/** Makes the particles, in this process unless `make` distributes them over MPI ranks. */
export async function startFluid(
  { diagnostics, fluidSetup }: Setup,
  threads?: number,
  make: FluidMaker = (options) => createFluid(options),
): Promise<Fluid | undefined> {
  if (!fluidSetup) return undefined;
  const fluid = await make({ ...fluidSetup.options, threads }).catch((error) => blame(diagnostics, error));
  diagnostics.settle();
  return fluid;
}

import { createFluid, type Fluid, type FluidOptions, FluidSetupError, planFluid } from '@hydroflex/fluid-mps';
import type { CaseFile } from '../case/case-file.ts';
import type { ModelStructure, Setup, Surroundings } from '../model.ts';

/** Options that the solver takes, and the case keeps outside its `fluid` section. */
const TOP_LEVEL = ['walls', 'structures', 'domain', 'gravity', 'dimensions'];

function blame(input: CaseFile, error: unknown): undefined {
  const isTopLevel = error instanceof FluidSetupError && TOP_LEVEL.includes(error.option.split('.')[0]);
  input.blame(isTopLevel ? '' : 'fluid', error);
  return undefined;
}

/** Sizes the fluid without making it. `soundSpeed` is the one that a resumed run started with. */
export function planCaseFluid(
  { input, walls, fills }: Surroundings,
  structures: readonly ModelStructure[],
  soundSpeed?: number,
): Setup['fluidSetup'] {
  const { fluid, dimensions, gravity, domain, time } = input.data;
  const isUnread = fills.length !== fluid?.fill.length || walls.some(({ surface }) => surface.triangles.length === 0);
  if (!fluid || isUnread) return undefined;
  const options: FluidOptions = {
    ...fluid,
    fill: fills,
    soundSpeed: fluid.soundSpeed ?? soundSpeed,
    dimensions,
    gravity,
    domain,
    walls,
    structures: structures.map(({ participant }) => ({
      name: participant.name,
      mesh: participant.mesh,
      displacement: participant.motion().displacement.slice(),
    })),
    duration: time?.end,
    adaptiveStep: time?.step === undefined,
  };
  try {
    return { options, plan: planFluid(options) };
  } catch (error) {
    return blame(input, error);
  }
}

export async function startFluid({ input, fluidSetup }: Setup, threads?: number): Promise<Fluid | undefined> {
  if (!fluidSetup) return undefined;
  const fluid = await createFluid({ ...fluidSetup.options, threads }).catch((error) => blame(input, error));
  input.settle();
  return fluid;
}

import {
  createFluid,
  type Fluid,
  type FluidOptions,
  FluidSetupError,
  planFluid,
  type WetSurface,
} from '@hydroflex/fluid-mps';
import type { CaseFile } from '../case/case-file.ts';
import { launchOf } from '../cluster/launch.ts';
import type { ModelStructure, Setup, Surroundings } from '../model.ts';
import { impactSpeed } from './impact.ts';

/** Options that the solver takes, and the case keeps outside its `fluid` section. */
const TOP_LEVEL = ['walls', 'structures', 'domain', 'gravity', 'dimensions'];

function blame(input: CaseFile, error: unknown): undefined {
  const isTopLevel = error instanceof FluidSetupError && TOP_LEVEL.includes(error.option.split('.')[0]);
  input.blame(isTopLevel ? '' : 'fluid', error);
  return undefined;
}

/** Undefined without a fluid, or if one of its files could not be read. */
export function fluidOptionsOf(
  { input, walls, fills }: Surroundings,
  structures: readonly WetSurface[],
  soundSpeed?: number,
): FluidOptions | undefined {
  const { fluid, dimensions, gravity, domain, time } = input.data;
  const isUnread = fills.length !== fluid?.fill.length || walls.some(({ surface }) => surface.triangles.length === 0);
  if (!fluid || isUnread) return undefined;
  return {
    ...fluid,
    fill: fills,
    soundSpeed: fluid.soundSpeed ?? soundSpeed,
    dimensions,
    gravity,
    domain,
    walls,
    structures,
    duration: time?.end,
    step: time?.step,
    adaptiveStep: time?.step === undefined,
    processes: launchOf(process.env)?.size,
  };
}

/** Sizes the fluid without making it. `soundSpeed` is the one that a resumed run started with. */
export function planCaseFluid(
  surroundings: Surroundings,
  structures: readonly ModelStructure[],
  soundSpeed?: number,
): Setup['fluidSetup'] {
  const wet = structures.map((structure) => ({
    name: structure.participant.name,
    mesh: structure.participant.mesh,
    displacement: structure.participant.motion().displacement.slice(),
    speed: impactSpeed(surroundings, structure),
  }));
  const options = fluidOptionsOf(surroundings, wet, soundSpeed);
  try {
    return options && { options, plan: planFluid(options) };
  } catch (error) {
    return blame(surroundings.input, error);
  }
}

export type FluidMaker = (options: FluidOptions, input: CaseFile) => Promise<Fluid>;

export async function startFluid(
  { input, fluidSetup }: Setup,
  threads?: number,
  make: FluidMaker = (options) => createFluid(options),
): Promise<Fluid | undefined> {
  if (!fluidSetup) return undefined;
  const fluid = await make({ ...fluidSetup.options, threads }, input).catch((error) => blame(input, error));
  input.settle();
  return fluid;
}

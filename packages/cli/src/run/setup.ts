import { midWidthOf } from '@hydroflex/fluid-mps';
import { areas } from '../areas.ts';
import { buildBodies } from '../bodies/build.ts';
import type { CaseFile } from '../case/case-file.ts';
import type { Checkpoint } from '../checkpoint/store.ts';
import { placeStructure } from '../coupling/participants.ts';
import { planCaseFluid } from '../fluid/build.ts';
import { buildFills } from '../fluid/fills.ts';
import { simplifiedWalls } from '../fluid/simplify.ts';
import { buildWalls } from '../fluid/walls.ts';
import type { Fact, ModelStructure, Setup, Surroundings } from '../model.ts';
import { formatCount, formatNumber } from '../output/format.ts';
import { checkColumns } from '../probes/probe-set.ts';
import { scheduleOf } from './schedule.ts';

/** Closes every structure, even if one of them fails to. */
export async function closeStructures(structures: readonly ModelStructure[]): Promise<void> {
  await Promise.allSettled(structures.map(async ({ participant }) => participant.close()));
}

/** The walls and the slice, which the structures are built in. Faults are recorded in `input`. */
export function surroundingsOf(input: CaseFile, purpose: Surroundings['purpose']): Surroundings {
  const [walls, fills] = [buildWalls(input), buildFills(input)];
  const inlets = input.data.fluid?.inlets ?? [];
  return {
    input,
    walls,
    fills,
    midWidth: fills.length + inlets.length > 0 ? midWidthOf(fills, inlets) : undefined,
    purpose,
  };
}

/** Builds and checks all but the particles. Throws `CaseError` with every fault. The caller closes the structures. */
export async function setUp(input: CaseFile, purpose: Surroundings['purpose'], resumed?: Checkpoint): Promise<Setup> {
  const surroundings = surroundingsOf(input, purpose);
  const structures: ModelStructure[] = [];
  try {
    for (const [index, spec] of input.data.structures.entries()) {
      const key = `structures.${index}`;
      const structure = await placeStructure(spec, key, surroundings).catch((error) => input.blame(key, error));
      if (structure) structures.push(structure);
    }
    structures.push(...buildBodies(surroundings));
    const walls = await simplifiedWalls(surroundings);
    const fluidSetup = planCaseFluid({ ...surroundings, walls }, structures, resumed?.soundSpeed);
    const built = { ...surroundings, structures, fluidSetup };
    const setup = { ...built, schedule: scheduleOf(built, resumed?.schedule) };
    checkColumns(setup);
    for (const area of areas) area.check(setup);
    input.settle();
    return setup;
  } catch (error) {
    await closeStructures(structures);
    throw error;
  }
}

export function describeSetup(setup: Setup): Fact[] {
  const facts = areas.flatMap((area) => area.describe(setup));
  if (!setup.schedule) return [...facts, ['analysis', setup.input.data.analysis.type]];
  const { end, step } = setup.schedule;
  const limit = setup.fluidSetup ? ` (stable up to ${formatNumber(setup.fluidSetup.plan.stepLimit)} s)` : '';
  const steps = formatCount(Math.ceil(end / step - 1e-6), 'step');
  return [...facts, ['time', `${formatNumber(end)} s in ${steps} of ${formatNumber(step)} s${limit}`]];
}

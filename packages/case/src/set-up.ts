import { closeStructures, type SetupControl, setUp } from '@hydroflex/simulation/setup';
import type { CaseFile } from './case-file.ts';
import type { CaseSetup } from './case-setup.ts';
import { checkBodies } from './checks/bodies.ts';
import { checkFluid } from './checks/fluid.ts';
import { checkInsides } from './checks/insides.ts';
import { checkOpenings } from './checks/openings.ts';
import { checkPlane } from './checks/plane.ts';
import { checkPlausibility } from './checks/plausibility.ts';
import { checkProbes } from './checks/probes.ts';
import { checkSizes } from './checks/sizes.ts';
import { checkStructures } from './checks/structures.ts';
import { checkVertical } from './checks/vertical.ts';
import { simulationOptionsOf } from './options/simulation.ts';
import { surroundingsOf } from './options/surroundings.ts';

/** Each of these records errors and likely mistakes, before every run and for `check`. */
const CHECKS: readonly ((setup: CaseSetup) => void)[] = [
  checkSizes,
  checkPlane,
  checkVertical,
  checkInsides,
  checkFluid,
  checkOpenings,
  checkStructures,
  checkBodies,
  checkProbes,
  checkPlausibility,
];

/** Builds and checks all but the particles. Throws `CaseError` with every fault. The caller closes the structures. */
export async function setUpCase(input: CaseFile, control: SetupControl): Promise<CaseSetup> {
  await input.loadReaders();
  const surroundings = surroundingsOf(input);
  const options = await simulationOptionsOf(surroundings);
  const setup = { ...surroundings, ...(await setUp({ options, diagnostics: input }, control)) };
  try {
    for (const check of CHECKS) check(setup);
    input.settle();
    return setup;
  } catch (error) {
    await closeStructures(setup.structures);
    throw error;
  }
}

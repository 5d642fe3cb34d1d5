// Warns of motions that the sound speed is too low for, and of impacts that no sound speed resolves.
import { formatNumber } from '@hydroflex/common/format';
import { type FluidPlan, type SoundSpeedDemand, WATER_SOUND_SPEED } from '@hydroflex/fluid-mps';
import { impactSpeed } from '@hydroflex/simulation/parts/impact';
import { remedyFor } from '@hydroflex/simulation/sound-speed/remedy';
import type { CaseSetup } from '../case-setup.ts';

/** Above this Mach number, a structure compresses the water that it should push aside. */
const MOST_MACH = 0.2;

/** A sound speed below this fraction of a demand gives errors of over 5%. */
const LEAST_FRACTION = 0.6;

const MOTIONS: Readonly<Record<SoundSpeedDemand['cause'], string>> = {
  sliding: 'drags the water along too fast',
  shaking: 'shakes the water too hard or too quickly',
  slamming: 'slams into the water, and its contact line runs too fast',
  'flat-impact': 'strikes the water too fast',
};

const FLAT_IMPACT =
  'strikes the water with a flat bottom. Its peak force and pressure grow with the sound speed, and real ones depend on ' +
  'trapped air, so do not design to them; the impulse and the motion that follows can be used';

const TRULY_COMPRESSIBLE =
  `moves so that real water, with a sound speed of ${WATER_SOUND_SPEED} m/s, is compressed too. The loads then depend ` +
  "on the sound speed, so set fluid.soundSpeed to the liquid's true one";

function keyOf({ structures }: CaseSetup, { option }: SoundSpeedDemand): string {
  const [list, index] = option.split('.');
  return list === 'structures' ? structures[Number(index)].key : option;
}

/** Returns the keys of the parts that it has found too fast. */
function checkDemands(setup: CaseSetup, { soundSpeed, demands }: FluidPlan): Set<string> {
  const { input, options } = setup;
  const warned = new Set<string>();
  for (const demand of demands.toSorted((a, b) => b.soundSpeed - a.soundSpeed)) {
    const key = keyOf(setup, demand);
    const needed = Math.min(demand.soundSpeed, WATER_SOUND_SPEED);
    if (demand.cause === 'flat-impact') input.warn(key, FLAT_IMPACT);
    if (warned.has(key)) continue;
    if (soundSpeed < LEAST_FRACTION * needed) {
      const problem = `${MOTIONS[demand.cause]} for a sound speed of ${formatNumber(soundSpeed)} m/s`;
      input.warn(key, `${problem}; ${remedyFor(options, needed)}`);
    } else if (options.fluid?.soundSpeed === undefined && needed < LEAST_FRACTION * demand.soundSpeed) {
      input.warn(key, TRULY_COMPRESSIBLE);
    } else continue;
    warned.add(key);
  }
  return warned;
}

export function checkSoundSpeed(setup: CaseSetup, plan: FluidPlan): void {
  const warned = checkDemands(setup, plan);
  if (setup.input.data.fluid?.soundSpeed === undefined) return;
  for (const structure of setup.structures) {
    const speed = impactSpeed(setup.options, structure);
    if (speed <= MOST_MACH * plan.soundSpeed || warned.has(structure.key)) continue;
    setup.input.warn(
      structure.key,
      `may meet the water at ${formatNumber(speed, 2)} m/s, too fast for a sound speed of ${formatNumber(plan.soundSpeed)} m/s; ` +
        remedyFor(setup.options, 10 * speed),
    );
  }
}

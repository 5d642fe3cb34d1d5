// Warns of motions that the sound speed is too low for, and of impacts that no sound speed resolves.
import { formatNumber } from '@hydroflex/common/format';
import type { FluidPlan, SoundSpeedDemand } from '@hydroflex/fluid-mps';
import { WATER_SOUND_SPEED } from '@hydroflex/fluid-mps/constants';
import { impactSpeed } from '@hydroflex/simulation/parts/impact';
import { remedyFor } from '@hydroflex/simulation/sound-speed/remedy';
import type { CaseSetup } from '../case-setup.ts';

/** Above this Mach number, a structure compresses the water that it should push aside. */
const MOST_MACH = 0.2;

/** A sound speed below this fraction of what a motion needs gives errors of over 5%. */
const LEAST_FRACTION = 0.6;

/** A fall counts if it raises a structure's speed by more than this factor. */
const LEAST_GAIN = 1.1;

const MOTIONS: Readonly<Record<SoundSpeedDemand['cause'], string>> = {
  sliding: 'drags the water along too fast',
  shaking: 'shakes the water too hard or too quickly',
  slamming: 'slams into the water, and its contact line runs too fast',
  'flat-impact': 'meets the water too fast',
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

function problemWith({ options }: CaseSetup, demand: SoundSpeedDemand, soundSpeed: number): string | undefined {
  const needed = Math.min(demand.soundSpeed, WATER_SOUND_SPEED);
  if (soundSpeed < LEAST_FRACTION * needed) {
    return `${MOTIONS[demand.cause]} for a sound speed of ${formatNumber(soundSpeed)} m/s; ${remedyFor(options, needed)}`;
  }
  const isAutomatic = options.fluid?.soundSpeed === undefined;
  return isAutomatic && needed < LEAST_FRACTION * demand.soundSpeed ? TRULY_COMPRESSIBLE : undefined;
}

/** Gives each part one warning at most, and returns the keys of those that got one. */
function checkDemands(setup: CaseSetup, { soundSpeed, demands }: FluidPlan): string[] {
  const keys = new Set(demands.map((demand) => keyOf(setup, demand)));
  return [...keys].filter((key) => {
    const own = demands.filter((demand) => keyOf(setup, demand) === key);
    const highest = own.reduce((a, b) => (b.soundSpeed > a.soundSpeed ? b : a));
    const isFlat = own.some(({ cause }) => cause === 'flat-impact');
    const message = [problemWith(setup, highest, soundSpeed), isFlat && FLAT_IMPACT].filter(Boolean).join('. It also ');
    if (message) setup.input.warn(key, message);
    return message !== '';
  });
}

/** An external solver does not say whether anything holds its structure, so the sound speed allows for no fall. */
function checkUnknownFalls({ input, options, structures }: CaseSetup): void {
  for (const structure of structures.filter(({ falls }) => falls === undefined)) {
    const [held, fallen] = [false, true].map((falls) => impactSpeed(options, { ...structure, falls }));
    if (LEAST_GAIN * held >= fallen) continue;
    input.warn(
      structure.key,
      `starts above the water, and the automatic sound speed allows for no fall of an external structure. If it falls, ` +
        `it meets the water at ${formatNumber(fallen, 2)} m/s, and its load may come out too low; start it at the ` +
        'surface with that velocity, or give fluid.soundSpeed',
    );
  }
}

export function checkSoundSpeed(setup: CaseSetup, plan: FluidPlan): void {
  const warned = checkDemands(setup, plan);
  if (setup.input.data.fluid?.soundSpeed === undefined) {
    checkUnknownFalls(setup);
    return;
  }
  for (const structure of setup.structures) {
    const speed = impactSpeed(setup.options, structure);
    if (speed <= MOST_MACH * plan.soundSpeed || warned.includes(structure.key)) continue;
    setup.input.warn(
      structure.key,
      `may meet the water at ${formatNumber(speed, 2)} m/s, too fast for a sound speed of ${formatNumber(plan.soundSpeed)} m/s; ` +
        remedyFor(setup.options, 10 * speed),
    );
  }
}

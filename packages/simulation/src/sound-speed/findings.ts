// Tells the user that the sound speed was too low.
import { formatNumber } from '@hydroflex/common/format';
import type { Compressibility } from '@hydroflex/fluid-mps';
import { WATER_SOUND_SPEED } from '@hydroflex/fluid-mps/constants';
import type { Context } from '../model.ts';
import { remedyFor } from './remedy.ts';

/** It holds the time at which the sound speed first fell short, and the worst of the flow from then on. */
export interface Finding extends Compressibility {
  readonly time: number;
  /** The flow had this sound speed, and called for the `needed` one. Both are in m/s. */
  readonly soundSpeed: number;
  readonly needed: number;
}

/** Checkpoints store these keys. */
export interface Findings {
  /** The sound speed was raised, but too late for the peaks before the raise to be trusted. */
  late?: Finding;
  /** The sound speed could not be raised far enough. */
  unmet?: Finding;
}

/** A warning is given again at the end of a run if the sound speed that it advises has grown by this factor. */
const NOTABLE_GROWTH = 1.25;

function describe({ options }: Context, kind: keyof Findings, finding: Finding): string {
  const { time, mach, compression, soundSpeed, needed } = finding;
  const squeezed = compression >= 0.001 ? ` and a compression of ${formatNumber(100 * compression, 2)}%` : '';
  const flow = `the flow reached a Mach number of ${formatNumber(mach, 2)}${squeezed}`;
  const [at, speed] = [`t = ${formatNumber(time)} s`, `${formatNumber(soundSpeed)} m/s`];
  const problem =
    kind === 'late'
      ? `was raised from ${speed} at ${at}, but ${flow} before that, so peaks up to then may be wrong`
      : `${speed} is too low from ${at} on: ${flow}, so pressures and forces may be wrong`;
  const remedy =
    needed > WATER_SOUND_SPEED && soundSpeed > WATER_SOUND_SPEED / 2
      ? 'real water would be compressed too, so check that no wall crushes it'
      : remedyFor(options, Math.min(needed, WATER_SOUND_SPEED));
  return `${problem}; ${remedy}`;
}

/** Returns a function that warns of each finding once, and of its growth when `isFinal` is set. */
export function createAnnouncer(context: Context): (findings: Findings, isFinal?: boolean) => void {
  const advised = { late: 0, unmet: 0 };
  return (findings, isFinal) => {
    for (const kind of ['late', 'unmet'] as const) {
      const finding = findings[kind];
      if (!finding || finding.needed <= (isFinal || advised[kind] === 0 ? NOTABLE_GROWTH * advised[kind] : Infinity))
        continue;
      advised[kind] = finding.needed;
      context.diagnostics.warn('fluid.soundSpeed', describe(context, kind, finding));
    }
  };
}

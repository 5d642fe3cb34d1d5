/**
 * Adaptive sub-cycling of the explicit schemes. Particles that crowd on the edge of a thin shell can set off the
 * added-mass instability for a moment. It starts with a velocity jump, after which each window is crossed in
 * sub-cycles.
 */
import type { TimeWindow } from '../contracts.ts';
import { largestVelocityJump } from './added-mass-instability.ts';
import type { CoupledInterface } from './interface.ts';
import type { Exchange, ExchangeRecorder } from './scheme.ts';

/** A velocity jump above this fraction of the sound speed starts the sub-cycling. */
const FIRST_LEVEL_JUMP = 0.04;
/** With `cutTwice`, a jump above this fraction during sub-cycling divides each sub-cycle again. */
const SECOND_LEVEL_JUMP = 0.1;
/** A level stays on for this many windows after the last jump that called for it. */
const SUB_CYCLED_WINDOWS = 16;
/** Each level divides the window by this number. */
const SUB_CYCLES = 4;

/** Checkpoints store these keys, so their names never change. */
export interface SubCyclingState {
  /** The first level stays on for this many more windows. */
  wary?: number;
  /** The second level stays on for this many more windows. */
  warier?: number;
}

/** An explicit exchange leaves what each side did in the vectors `fluid` and `structures`. */
export interface ExplicitExchange {
  readonly cutTwice: boolean;
  readonly fluid: Exchange;
  readonly structures: Exchange;
  cross(window: TimeWindow): Promise<void>;
}

/** Crosses a window by one exchange, or by several after a large velocity jump. */
export async function crossWithSubCycling(
  { start, duration }: TimeWindow,
  { cutTwice, fluid, structures, cross }: ExplicitExchange,
  state: SubCyclingState,
  { soundSpeed }: CoupledInterface,
  recorder: ExchangeRecorder,
): Promise<void> {
  const { wary: firstLevel = 0, warier: secondLevel = 0 } = state;
  const subCycles = (firstLevel > 0 ? SUB_CYCLES : 1) * (secondLevel > 0 ? SUB_CYCLES : 1);
  if (subCycles > 1) recorder.countCut();
  let jump = 0;
  for (let k = 0; k < subCycles; k++) {
    const subCycle = { start: start + k * (duration / subCycles), duration: duration / subCycles };
    await cross(subCycle);
    recorder.countIteration();
    recorder.record(subCycle, fluid, structures);
    jump += largestVelocityJump(subCycle, fluid, structures).jump;
  }
  state.wary = windowsLeft(firstLevel, jump > FIRST_LEVEL_JUMP * soundSpeed);
  if (cutTwice) state.warier = windowsLeft(secondLevel, firstLevel > 0 && jump > SECOND_LEVEL_JUMP * soundSpeed);
}

const windowsLeft = (before: number, renewed: boolean): number =>
  renewed ? SUB_CYCLED_WINDOWS : Math.max(0, before - 1);

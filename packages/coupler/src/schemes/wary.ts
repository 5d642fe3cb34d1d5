import type { TimeWindow } from '../contracts.ts';
import { hardestKick } from './instability.ts';
import type { CoupledInterface } from './interface.ts';
import type { Accounts, Exchange } from './scheme.ts';

/**
 * Particles that crowd on the edge of a light shell can make an explicit exchange unstable for a moment. That starts with
 * a kick of this share of the sound speed; the next `WARY_WINDOWS` windows are then crossed in `PIECES`. If
 * the kicks in those grow all the same, `cutTwice` cuts each piece as often again.
 */
const FIRST_KICK = 0.04;
const GROWN_KICK = 0.1;
const WARY_WINDOWS = 16;
const PIECES = 4;

export interface Wariness {
  /** How many more windows are to be cut. */
  wary?: number;
  /** And how many of those twice over. */
  warier?: number;
}

/** One explicit exchange, and the vectors in which it leaves what each side did. */
export interface ExplicitExchange {
  readonly cutTwice: boolean;
  readonly fluid: Exchange;
  readonly structures: Exchange;
  cross(window: TimeWindow): Promise<void>;
}

/** Crosses a window by one exchange, or by several after a hard kick. */
export async function crossWarily(
  { start, duration }: TimeWindow,
  { cutTwice, fluid, structures, cross }: ExplicitExchange,
  history: Wariness,
  { soundSpeed }: CoupledInterface,
  accounts: Accounts,
): Promise<void> {
  const { wary = 0, warier = 0 } = history;
  const pieces = (wary > 0 ? PIECES : 1) * (warier > 0 ? PIECES : 1);
  if (pieces > 1) accounts.countCut();
  let kick = 0;
  for (let k = 0; k < pieces; k++) {
    const piece = { start: start + k * (duration / pieces), duration: duration / pieces };
    await cross(piece);
    accounts.countIteration();
    accounts.record(piece, fluid, structures);
    kick += hardestKick(piece, fluid, structures).kick;
  }
  history.wary = kick > FIRST_KICK * soundSpeed ? WARY_WINDOWS : Math.max(0, wary - 1);
  if (cutTwice) history.warier = wary > 0 && kick > GROWN_KICK * soundSpeed ? WARY_WINDOWS : Math.max(0, warier - 1);
}

// Watches a run's Mach number and compression, and raises an automatic sound speed when they demand it.
//
// A raise goes to a whole multiple of the planned sound speed. The run's windows keep their times, and each is divided
// into as many parts as the fluid and the coupling then need.
import type { TimeWindow } from '@hydroflex/coupler';
import type { Compressibility, Fluid } from '@hydroflex/fluid-mps';
import { WATER_SOUND_SPEED } from '@hydroflex/fluid-mps/constants';
import type { Schedule, SoundSpeedRaise, Summary } from '@hydroflex/results/summary';
import type { Setup } from '../model.ts';
import { windowLimits } from '../window-limit.ts';
import { createAnnouncer, type Finding, type Findings } from './findings.ts';
import { COMPRESSIBILITY_LIMITS, exceeds, INCOMPRESSIBLE_TOLERANCE, largerOf, MEMORY, shortfallOf } from './limits.ts';

/** The flow is measured after about this many steps, in which sound crosses one effective radius. */
const STEPS_BETWEEN_LOOKS = 8;

/** The sound speed rises by at most this factor. A run that needs more warns, and leaves the choice to the user. */
const LARGEST_RAISE = 32;

/** A planned step is rounded to four digits, so a limit may be passed by this fraction. */
const ROUNDING = 1e-3;

const CALM: Compressibility = { mach: 0, compression: 0 };

/** Checkpoints store these keys. */
interface WatchState extends Findings {
  /** The time of the last measurement, and the steps since. */
  time: number;
  steps: number;
  mean: Compressibility;
  largest: Compressibility;
  largestSinceRaise: Compressibility;
  raises: SoundSpeedRaise[];
}

export class SoundSpeedWatch {
  readonly #setup: Setup;
  readonly #fluid: Fluid;
  readonly #schedule: Schedule;
  readonly #tolerance: number;
  readonly #state: WatchState;
  readonly #announce: ReturnType<typeof createAnnouncer>;
  #parts: number;

  /** `stored` is a `snapshot`. A checkpoint of version 0.1.0 has none. */
  constructor(setup: Setup, fluid: Fluid, stored?: object) {
    this.#setup = setup;
    this.#fluid = fluid;
    this.#schedule = setup.schedule as Schedule;
    this.#tolerance = setup.options.fluid?.scheme === 'incompressible' ? INCOMPRESSIBLE_TOLERANCE : 1;
    this.#state = {
      time: 0,
      steps: 0,
      mean: CALM,
      largest: CALM,
      largestSinceRaise: CALM,
      raises: [],
      ...structuredClone(stored),
    };
    this.#announce = createAnnouncer(setup);
    this.#parts = this.#state.raises.length > 0 ? this.#partsAt(this.soundSpeed) : 1;
  }

  /** The present sound speed, m/s. */
  get soundSpeed(): number {
    return this.#state.raises.at(-1)?.to ?? this.#fluid.plan.soundSpeed;
  }

  /** Looks at the flow if that is due, and returns the number of parts in which to cross the window. */
  beforeWindow({ start }: TimeWindow): number {
    const state = this.#state;
    if (state.steps >= STEPS_BETWEEN_LOOKS) {
      const excess = this.#look(start);
      if (excess) this.#respond(excess);
      this.#announce(state);
    }
    state.steps += this.#parts * Math.round(this.#schedule.window / this.#schedule.step);
    return this.#parts;
  }

  /** Takes a last look at a run that has reached its end. */
  finish(time: number): void {
    const excess = this.#look(time);
    if (excess && (this.#state.unmet || this.#isLate())) this.#note('unmet', excess);
  }

  /** Gives the last warnings, and returns the keys for the summary. */
  report(): Partial<Summary> {
    const { largest, raises } = this.#state;
    this.#announce(this.#state, true);
    return {
      soundSpeed: this.soundSpeed,
      largestMach: Number(largest.mach.toPrecision(3)),
      largestCompression: Number(largest.compression.toPrecision(3)),
      ...(raises.length > 0 && { soundSpeedRaises: raises }),
    };
  }

  snapshot(): object {
    return structuredClone(this.#state);
  }

  /** Measures the flow, and returns a finding if it is beyond the limits. */
  #look(time: number): Finding | undefined {
    const [state, soundSpeed] = [this.#state, this.soundSpeed];
    const now = this.#fluid.compressibility();
    const elapsed = ((time - state.time) * soundSpeed) / (this.#setup.options.fluid?.spacing as number);
    const weight = 1 - Math.exp(-elapsed / MEMORY);
    const blend = (key: keyof Compressibility): number => state.mean[key] + weight * (now[key] - state.mean[key]);
    state.mean = { mach: blend('mach'), compression: blend('compression') };
    state.largest = largerOf(state.largest, now);
    state.largestSinceRaise = largerOf(state.largestSinceRaise, now);
    state.time = time;
    state.steps = 0;
    const { instant, lasting } = COMPRESSIBILITY_LIMITS;
    if (!exceeds(now, instant, this.#tolerance) && !exceeds(state.mean, lasting, this.#tolerance)) return undefined;
    const worst = state.largestSinceRaise;
    return { ...worst, time, soundSpeed, needed: soundSpeed * shortfallOf(worst, this.#tolerance) };
  }

  #isLate(): boolean {
    return exceeds(this.#state.largestSinceRaise, COMPRESSIBILITY_LIMITS.late, this.#tolerance);
  }

  #note(kind: keyof Findings, finding: Finding): void {
    const earlier = this.#state[kind];
    // A late raise spoils all results before it, so the last one is kept. A shortfall keeps the time at which it began.
    this.#state[kind] = kind === 'unmet' && earlier ? { ...finding, time: earlier.time } : finding;
  }

  #respond(excess: Finding): void {
    const [state, from] = [this.#state, this.soundSpeed];
    const to = state.unmet ? from : this.#allowedSpeed(excess.needed);
    if (to <= from) {
      this.#note('unmet', excess);
      return;
    }
    if (this.#isLate()) this.#note('late', { ...excess, needed: Math.max(to, excess.needed) });
    else if (state.late) state.late = { ...state.late, needed: Math.max(to, state.late.needed) };
    this.#fluid.raiseSoundSpeed(to);
    state.raises.push({ time: Number(excess.time.toPrecision(12)), from, to });
    state.mean = { mach: state.mean.mach * (from / to), compression: state.mean.compression * (from / to) ** 2 };
    state.largestSinceRaise = CALM;
    this.#parts = this.#partsAt(to);
  }

  /** Returns the sound speed nearest above `needed` that the case allows, or else the highest. */
  #allowedSpeed(needed: number): number {
    const { fluid, time } = this.#setup.options;
    const planned = this.#fluid.plan.soundSpeed;
    if (fluid?.soundSpeed !== undefined) return planned;
    const speedAt = (multiple: number): number => Number((multiple * planned).toPrecision(12));
    let multiple = Math.min(Math.ceil(needed / planned), LARGEST_RAISE, Math.floor(WATER_SOUND_SPEED / planned));
    while (multiple > 1 && time?.step !== undefined && this.#partsAt(speedAt(multiple)) > 1) multiple--;
    return speedAt(multiple);
  }

  /** A step that the user gave may go up to the stability limit, and an automatic one keeps its margin. */
  #partsAt(soundSpeed: number): number {
    const { step, window } = this.#schedule;
    const steps = this.#fluid.stepsAt(soundSpeed);
    const ownStep = this.#setup.options.time?.step === undefined ? steps.step : steps.stepLimit;
    const excesses = windowLimits(this.#setup, soundSpeed).map(({ longest }) => window / longest);
    return Math.ceil(Math.max(step / ownStep, ...excesses) * (1 - ROUNDING));
  }
}

import type { Motion } from '../contracts.ts';
import { triangleAreas } from '../interface-mesh.ts';
import { type Channel, openChannel } from '../remote/channel.ts';
import { greet, remoteStructure } from '../remote/client.ts';
import type { ConnectionOptions, Greeting, RemoteStructure } from '../remote/types.ts';
import { difference, norm } from '../vectors.ts';

/** The window, in s, is short, so that the motion within it is smooth for most structures. */
export const WINDOW = 1e-4;
/**
 * The traction, in Pa, is large enough to pass a solver's tolerances, and too small to break anything in a few windows.
 */
const TRACTION = 100;
/** This relative tolerance leaves room for a threaded solver's rounding. */
const REPEATABILITY = 1e-8;

/** The subject is the solver under test. */
export interface Subject {
  readonly address: string;
  readonly greeting: Greeting;
  readonly options: ConnectionOptions;
}

export interface Rule {
  readonly name: string;
  /** States what the solver must do. */
  readonly statement: string;
  /** The rule applies only to a solver with this capability. */
  readonly needs?: string;
  /** Throws what the solver did instead. */
  check(subject: Subject): Promise<void>;
}

/** A trial is one connection to the subject. */
export interface Trial {
  readonly channel: Channel;
  readonly structure: RemoteStructure;
  /** The load is even and oblique, in N per node. */
  readonly force: Float64Array;
  /** Crosses window number `index` under `factor` times that load. */
  push(index: number, factor: number): Promise<Motion>;
}

/** Connects, greets, runs `body`, and closes. Trials follow one another, so a solver may serve one at a time. */
export async function inTrial<Result>(subject: Subject, body: (trial: Trial) => Promise<Result>): Promise<Result> {
  const channel = await openChannel('the solver', subject.address, subject.options);
  try {
    const structure = remoteStructure(channel, subject.greeting.name, await greet(channel, subject.greeting));
    const { positions } = structure.mesh;
    const area = triangleAreas(structure.mesh).reduce((sum, each) => sum + each);
    const direction = subject.greeting.dimensions === 2 ? [0.8, 0, 0.6] : [0.64, 0.48, 0.6];
    const force = positions.map((_, k) => (direction[k % 3] * TRACTION * area) / (positions.length / 3));
    const push = async (index: number, factor: number): Promise<Motion> =>
      structure.advance({ start: index * WINDOW, duration: WINDOW }, { force: force.map((value) => factor * value) });
    return await body({ channel, structure, force, push });
  } finally {
    await channel.close();
  }
}

/** Crosses and commits the windows `from` up to `to` under a steady load, and returns the motion after each. */
export async function march({ push, structure }: Trial, from: number, to: number, factor = 1): Promise<Motion[]> {
  const motions: Motion[] = [];
  for (let index = from; index < to; index++) {
    motions.push(await push(index, factor));
    await structure.commit?.();
  }
  return motions;
}

export function requireSame(actual: Motion, expected: Motion, situation: string): void {
  for (const key of ['displacement', 'velocity'] as const) {
    const [gap, size] = [
      norm(difference(actual[key], expected[key])),
      Math.max(norm(actual[key]), norm(expected[key])),
    ];
    if (gap > REPEATABILITY * size)
      throw new Error(`${situation}, the ${key} differs by ${((100 * gap) / size).toPrecision(2)}%`);
  }
}

// Each scene is right, or is refused or warned of with a cause that fits it.
import fc from 'fast-check';
import { expect } from 'vitest';
import type { Outcome, Placement } from './stage.ts';

/** `HYDROFLEX_SCENES=10:7` draws ten times as many scenes, from the seed 7. */
const [FACTOR, SEED = 1] = (process.env.HYDROFLEX_SCENES ?? '1').split(':').map(Number);
export const TIMEOUT = 120_000 * FACTOR;
/** If more of the scenes than this need an excuse, the product has bought its correctness with warnings. */
const MOST_EXCUSED = 1 / 3;

/** Numbers spread evenly. Those of `fc.double` crowd around zero. */
export const between = (min: number, max: number) =>
  fc.integer({ min: Math.round(100 * min), max: Math.round(100 * max) }).map((hundredths) => hundredths / 100);

/** Spacings run from 10 µm to 10 m, and the origin may be as far off as that of a map. */
export const placements = (dimensions: 2 | 3): fc.Arbitrary<Placement> =>
  fc.record({
    spacing: between(-5, 1).map((power) => 10 ** power),
    heading: (dimensions === 2 ? fc.constantFrom(0, 180) : fc.oneof(fc.constantFrom(0, 90, 45), between(0, 360))).map(
      (degrees) => (degrees / 180) * Math.PI,
    ),
    shift: fc
      .tuple(between(0, 8), between(-1, 1), between(-1, 1), between(-1, 1))
      .map(([power, ...direction]) => direction.map((part) => part * 10 ** power)),
  });

export type Measure = readonly [name: string, found: number, exact: number, tolerance: number];

/** A message that matches the pattern excuses the named measures, or all, but only if its cause is in the scene. */
export type Excuse = readonly [pattern: RegExp, fits: boolean, measures?: RegExp];

/** This names no measure, for a message that has a cause and is no excuse. */
export const NOTHING = /^$/;

export interface Trial {
  readonly outcomes: readonly Outcome[];
  readonly measures: readonly Measure[];
  readonly excuses: readonly Excuse[];
}

/** Fails on a wrong measure without an excuse, and on a message without a cause. Tells whether it took an excuse. */
export function judge({ outcomes, measures, excuses }: Trial) {
  const messages = outcomes.flatMap((outcome) => outcome.messages);
  const given = excuses.filter(([pattern, fits]) => fits && messages.some((message) => pattern.test(message)));
  const unfounded = messages.filter((message) => !given.some(([pattern]) => pattern.test(message)));
  expect(unfounded, 'messages whose cause is not in the scene').toEqual([]);
  if (outcomes.some(({ summary }) => !summary)) return true;
  const wrong = measures.filter(([, found, exact, tolerance]) => !(Math.abs(found - exact) <= tolerance));
  const silent = wrong
    .filter(([name]) => !given.some(([, , excused = /./]) => excused.test(name)))
    .map(([name, found, exact, tolerance]) => `${name} is ${found}, and not ${exact} ± ${tolerance}`);
  expect(silent, silent.join('; ')).toEqual([]);
  return wrong.length > 0;
}

/** Tries `count` scenes. A search shrinks a scene that fails, which takes too long for an ordinary test run. */
export async function forAll<Scene>(
  scenes: fc.Arbitrary<Scene>,
  count: number,
  trialOf: (scene: Scene) => Promise<Trial>,
) {
  const numRuns = Math.ceil(count * FACTOR);
  let excused = 0;
  const property = fc.asyncProperty(scenes, async (scene) => {
    if (judge(await trialOf(scene))) excused++;
  });
  await fc.assert(property, { seed: SEED, numRuns, unbiased: true, endOnFailure: FACTOR === 1 });
  expect(excused, 'scenes that a warning or a refusal excused').toBeLessThanOrEqual(MOST_EXCUSED * numRuns);
}

import { isCrossSection, rangeOf, sliceFault } from '../interface-mesh.ts';
import { inTrial, type Rule, type Subject } from './trial.ts';

/** A test has no case to take the slice from, so it takes the middle of the mesh that the solver offers for y = 0. */
export async function ownMidWidth(subject: Subject): Promise<number> {
  const middleFor = (midWidth?: number): Promise<number> =>
    inTrial({ ...subject, greeting: { ...subject.greeting, midWidth } }, async ({ structure }) => {
      const [min, max] = rangeOf(structure.mesh, 1);
      return (min + max) / 2;
    });
  // A solver that cuts its model from a mesh in three dimensions may have nothing at y = 0.
  return middleFor(0).catch((error) => {
    if (!/gave up/.test(error.message)) throw error;
    return middleFor(undefined);
  });
}

export const sliceRule = (midWidth: number): Rule => ({
  name: 'slice',
  statement: `the mesh crosses the slice at y = ${Number(midWidth.toPrecision(4))} m, or lies in an x–z plane`,
  check: (subject) =>
    inTrial(subject, async ({ structure: { mesh } }) => {
      const fault = isCrossSection(mesh) ? undefined : sliceFault(mesh, midWidth);
      if (fault) throw new Error(`it ${fault}`);
    }),
});

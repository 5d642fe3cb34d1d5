import type { Motion } from '../contracts.ts';
import { areaFault, triangleAreas } from '../interface-mesh.ts';
import { addScaled, difference, dot, norm } from '../vectors.ts';
import { inTrial, march, type Rule, requireSame, type Trial, WINDOW } from './trial.ts';

const WINDOWS = 8;

const lastOf = (motions: readonly Motion[]): Motion => motions[motions.length - 1];
const steadyLoad = async (trial: Trial, factor = 1): Promise<Motion> => lastOf(await march(trial, 0, WINDOWS, factor));

/** The numbers that a solver returns must satisfy these rules. */
export const SOLVER_RULES: readonly Rule[] = [
  {
    name: 'mesh',
    statement: 'every triangle has an area',
    check: (subject) =>
      inTrial(subject, async ({ structure }) => {
        const fault = areaFault(structure.mesh);
        if (fault) throw new Error(`the mesh ${fault}`);
        const flat = triangleAreas(structure.mesh).findIndex((area) => !(area > 0));
        if (flat >= 0) throw new Error(`triangle ${flat} has none`);
      }),
  },
  {
    name: 'advance',
    statement: '"advance" is answered by a finite "motion" for every node, and "commit" by nothing',
    check: async (subject) => void (await inTrial(subject, steadyLoad)),
  },
  {
    name: 'fresh start',
    statement: 'every connection starts from the same state',
    async check(subject): Promise<void> {
      requireSame(await inTrial(subject, steadyLoad), await inTrial(subject, steadyLoad), 'on a second connection');
    },
  },
  {
    name: 'load',
    statement: 'the structure gives way along the force',
    async check(subject): Promise<void> {
      const unloaded = await inTrial(subject, (trial) => steadyLoad(trial, 0));
      const work = await inTrial(subject, async (trial) =>
        dot(trial.force, difference((await steadyLoad(trial)).displacement, unloaded.displacement)),
      );
      if (work === 0) throw new Error('the force has no effect');
      if (work < 0) throw new Error('it moves against the force; check the sign and the order of x, y, z');
    },
  },
  {
    name: 'velocity',
    statement: 'the displacement is the total since the reference mesh, and the velocity is its rate',
    check: (subject) =>
      inTrial(subject, async (trial) => {
        const motions = [trial.structure.motion(), ...(await march(trial, 0, WINDOWS))];
        const unexplained = difference(lastOf(motions).displacement, motions[0].displacement);
        const moved = norm(unexplained);
        let path = 0;
        for (const [index, { velocity }] of motions.entries()) {
          const weight = index === 0 || index === WINDOWS ? WINDOW / 2 : WINDOW;
          addScaled(unexplained, -weight, velocity);
          path += weight * norm(velocity);
        }
        if (norm(unexplained) <= Math.max(moved, path) / 2) return;
        throw new Error(
          `the nodes moved ${moved.toPrecision(3)} m, but the velocities add up to ${path.toPrecision(3)} m`,
        );
      }),
  },
  {
    name: 'replay',
    statement: 'after "restore" the same force gives the same motion, any number of times',
    needs: 'restore',
    async check(subject): Promise<void> {
      const direct = await inTrial(subject, (trial) => march(trial, 0, WINDOWS));
      await inTrial(subject, async ({ structure, push }) => {
        for (const [index, expected] of direct.entries()) {
          await structure.save();
          for (const factor of [-3, 2]) {
            await push(index, factor);
            await structure.restore();
          }
          requireSame(await push(index, 1), expected, `when window ${index + 1} is repeated after other forces`);
          await structure.commit?.();
        }
      });
    },
  },
  {
    name: 'checkpoint',
    statement: 'a new connection that resumes from a "state" continues as the old one does',
    needs: 'checkpoint',
    async check(subject): Promise<void> {
      const direct = await inTrial(subject, (trial) => march(trial, 0, WINDOWS));
      const half = WINDOWS / 2;
      const snapshot = await inTrial(subject, async (trial) => {
        await march(trial, 0, half);
        const taken = await trial.structure.snapshot?.();
        requireSame(lastOf(await march(trial, half, WINDOWS)), lastOf(direct), 'after a "checkpoint"');
        return taken ?? {};
      });
      await inTrial(subject, async (trial) => {
        await trial.structure.resume?.(snapshot);
        requireSame(trial.structure.motion(), direct[half - 1], 'in the reply to "resume"');
        requireSame(lastOf(await march(trial, half, WINDOWS)), lastOf(direct), 'after a "resume"');
      });
    },
  },
  {
    name: 'probe',
    statement: 'a "probe" at a node is answered by the displacement of that node',
    needs: 'probe',
    check: (subject) =>
      inTrial(subject, async (trial) => {
        const { displacement } = await steadyLoad(trial);
        const largest = displacement.reduce(
          (best, value, k) => (Math.abs(value) > Math.abs(displacement[best]) ? k : best),
          0,
        );
        const first = largest - (largest % 3);
        const [x, y, z] = trial.structure.mesh.positions.subarray(first);
        const expected = displacement.subarray(first, first + 3);
        const probed = Float64Array.from(await trial.structure.displacementAt([x, y, z]));
        // Flat facets may be a fit to curved elements, and then a node of theirs moves a little unlike the material point.
        if (norm(difference(probed, expected)) <= 0.1 * norm(expected)) return;
        throw new Error(`node ${first / 3} has moved by [${expected}], but the probe says [${probed}]`);
      }),
  },
  {
    name: 'energy',
    statement: '"measure" is answered by an "energy" that is not negative',
    needs: 'energy',
    check: (subject) =>
      inTrial(subject, async (trial) => {
        await steadyLoad(trial);
        const { kinetic } = await trial.structure.energy();
        if (kinetic < 0) throw new Error(`the kinetic energy is ${kinetic} J`);
      }),
  },
];

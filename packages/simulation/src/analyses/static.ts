import { setImmediate as nextTurn } from 'node:timers/promises';
import { formatNumber } from '@hydroflex/common/format';
import type { LoadStep } from '@hydroflex/shell-fem';
import type { Model } from '../model.ts';
import type { AnalysisOptions } from '../options.ts';
import type { Outputs } from '../outputs.ts';
import { OverlapWatch } from '../overlaps/watch.ts';
import type { Analysis } from './analysis.ts';
import { progressReporter, solversOf } from './structural.ts';

type Jump = NonNullable<LoadStep['jump']>;

function describeJumps(jumps: readonly Jump[]): string {
  const { from, distance } = jumps.reduce((longest, jump) => (jump.distance > longest.distance ? jump : longest));
  const which =
    jumps.length === 1
      ? 'a snap, which began'
      : `${jumps.length} snaps from load factor ${formatNumber(jumps[0].from)} on; the longest jump began`;
  return (
    `jumped over ${which} at load factor ${formatNumber(from)} and moved it by up to ${formatNumber(distance, 3)} m. ` +
    'Each row is an equilibrium, but the path through a jump is not traced. Many small snaps often mean that the mesh ' +
    'is too coarse for a fold; a dynamic analysis shows how a snap goes'
  );
}

/** Adds the jumps of each structure to its list in `jumps`. */
async function followPaths(
  model: Model,
  outputs: Outputs,
  jumps: readonly Jump[][],
  signal?: AbortSignal,
): Promise<'completed' | 'stopped'> {
  const { options, diagnostics, structures } = model;
  const { increments } = options.analysis as Extract<AnalysisOptions, { type: 'static' }>;
  const { frameInterval = 0 } = options.output;
  const report = progressReporter(outputs);
  const paths = solversOf(model).map((solver) => solver.loadSteps(increments)[Symbol.iterator]());
  const wasStable = paths.map(() => true);
  const overlaps = new OverlapWatch(model, outputs.overlaps);
  overlaps.look(0);
  await outputs.recordRow(0);
  await outputs.recordFrame(0);
  for (let increment = 1, lastFrame = 0; increment <= increments; increment++) {
    const target = increment / increments;
    for (const [index, path] of paths.entries()) {
      const next = (): LoadStep => {
        const step: LoadStep = path.next().value;
        if (step.jump) jumps[index].push(step.jump);
        return step;
      };
      let step = next();
      for (; step.loadFactor !== target; step = next()) {
        // Several structures have only the increments in common.
        if (paths.length === 1) {
          overlaps.look(step.loadFactor);
          await outputs.recordRow(step.loadFactor);
        }
        await nextTurn();
        if (signal?.aborted) return 'stopped';
      }
      if (wasStable[index] && !step.stable) {
        const problem = `is in unstable equilibrium at load factor ${formatNumber(target)}: it would buckle before that`;
        diagnostics.warn(structures[index].key, `${problem}. To follow the buckling, add a small sideways load`);
      }
      wasStable[index] = step.stable;
    }
    overlaps.look(target);
    await outputs.recordRow(target);
    if (target - lastFrame >= frameInterval * (1 - 1e-9) || target === 1) {
      await outputs.recordFrame(target);
      lastFrame = target;
    }
    outputs.findings.steps = increment;
    report(target);
    await nextTurn();
    if (signal?.aborted) return 'stopped';
  }
  return 'completed';
}

/** Follows the path of equilibrium from load factor 0 to 1. */
export const runStatic: Analysis = async (model, outputs, { signal }) => {
  const jumps = model.structures.map((): Jump[] => []);
  try {
    return await followPaths(model, outputs, jumps, signal);
  } finally {
    for (const [index, { key }] of model.structures.entries()) {
      if (jumps[index].length > 0) model.diagnostics.warn(key, describeJumps(jumps[index]));
    }
  }
};

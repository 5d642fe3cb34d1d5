import { setImmediate as nextTurn } from 'node:timers/promises';
import { formatNumber } from '@hydroflex/common/format';
import type { LoadStep } from '@hydroflex/shell-fem';
import type { AnalysisOptions } from '../options.ts';
import type { Analysis } from './analysis.ts';
import { progressReporter, solversOf } from './structural.ts';

/** Follows the path of equilibrium from load factor 0 to 1. */
export const runStatic: Analysis = async (model, outputs, { signal }) => {
  const { options, diagnostics, structures } = model;
  const { increments } = options.analysis as Extract<AnalysisOptions, { type: 'static' }>;
  const { frameInterval = 0 } = options.output;
  const report = progressReporter(outputs);
  const paths = solversOf(model).map((solver) => solver.loadSteps(increments)[Symbol.iterator]());
  const wasStable = paths.map(() => true);
  await outputs.recordRow(0);
  await outputs.recordFrame(0);
  for (let increment = 1, lastFrame = 0; increment <= increments; increment++) {
    const target = increment / increments;
    for (const [index, path] of paths.entries()) {
      let step: LoadStep = path.next().value;
      for (; step.loadFactor !== target; step = path.next().value) {
        // Several structures have only the increments in common.
        if (paths.length === 1) await outputs.recordRow(step.loadFactor);
        await nextTurn();
        if (signal?.aborted) return 'stopped';
      }
      if (wasStable[index] && !step.stable) {
        const problem = `is in unstable equilibrium at load factor ${formatNumber(target)}: it would buckle before that`;
        diagnostics.warn(structures[index].key, `${problem}. To follow the buckling, add a small sideways load`);
      }
      wasStable[index] = step.stable;
    }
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
};

import { setImmediate as nextTurn } from 'node:timers/promises';
import { boundsOf, length, subtract } from '@hydroflex/geometry';
import type { LoadStep, Structure } from '@hydroflex/shell-fem';
import type { Model } from '../model.ts';
import { formatNumber } from '../output/format.ts';
import type { Analysis } from '../run/analysis.ts';
import type { Recorder } from '../run/recorder.ts';
import { structureGrid } from './grid.ts';
import type { ModalSpec, StaticSpec } from './schema.ts';

/** A mode is drawn with this largest displacement, as a share of the structure's size. */
const MODE_SIZE = 0.1;

/** The check of the case has made sure that every structure is solved here. */
const solversOf = ({ structures }: Model): Structure[] => structures.map(({ solver }) => solver as Structure);

function reporter(recorder: Recorder): (time: number) => void {
  const start = performance.now();
  return (time) => {
    const wallSeconds = (performance.now() - start) / 1000;
    Object.assign(recorder.findings, { time, wallSeconds });
    recorder.progress$.next({ time, fraction: time, wallSeconds, secondsLeft: wallSeconds * (1 / time - 1) });
  };
}

const runStatic: Analysis = async (model, recorder, { signal }) => {
  const { input, structures } = model;
  const { increments } = input.data.analysis as StaticSpec;
  const { frameInterval = 0 } = input.data.output;
  const report = reporter(recorder);
  const paths = solversOf(model).map((solver) => solver.loadSteps(increments)[Symbol.iterator]());
  const wasStable = paths.map(() => true);
  await recorder.recordRow(0);
  await recorder.recordFrame(0);
  for (let increment = 1, lastFrame = 0; increment <= increments; increment++) {
    const target = increment / increments;
    for (const [index, path] of paths.entries()) {
      let step: LoadStep = path.next().value;
      for (; step.loadFactor !== target; step = path.next().value) {
        // Several structures have only the increments in common.
        if (paths.length === 1) await recorder.recordRow(step.loadFactor);
        await nextTurn();
        if (signal?.aborted) return 'stopped';
      }
      if (wasStable[index] && !step.stable) {
        const problem = `is in unstable equilibrium at load factor ${formatNumber(target)}: it would buckle before that`;
        input.warn(structures[index].key, `${problem}. To follow the buckling, add a small sideways load`);
      }
      wasStable[index] = step.stable;
    }
    await recorder.recordRow(target);
    if (target - lastFrame >= frameInterval * (1 - 1e-9) || target === 1) {
      await recorder.recordFrame(target);
      lastFrame = target;
    }
    recorder.findings.steps = increment;
    report(target);
    await nextTurn();
    if (signal?.aborted) return 'stopped';
  }
  return 'completed';
};

/** The lowest modes of all the structures together. Frame k shows mode k + 1, at the time k + 1. */
const runModal: Analysis = async (model, recorder) => {
  const { input, structures } = model;
  const { modes: count } = input.data.analysis as ModalSpec;
  const report = reporter(recorder);
  const modes = solversOf(model)
    .flatMap((solver) =>
      solver.modes(Math.min(count, solver.statistics().unknowns)).map((mode) => ({ solver, ...mode })),
    )
    .sort((a, b) => a.frequency - b.frequency)
    .slice(0, count);
  recorder.findings.frequencies = modes.map(({ frequency }) => frequency);
  if (structures.length > 1) recorder.findings.modeStructures = modes.map(({ solver }) => solver.name);
  await recorder.recordRow(0);
  for (const [index, { solver, shape }] of input.data.output.frameInterval === 0 ? [] : modes.entries()) {
    const { mesh, displacement, velocity } = solver.frame();
    const { min, max } = boundsOf(mesh.positions);
    const size = MODE_SIZE * length(subtract(max, min));
    const moved = displacement.map((value, k) => value + size * shape[k]);
    const frame = (await recorder.frames.sample(0)).map(({ part, grid }) => {
      if (part.kind !== 'structure') return { part, grid };
      if (part.name === solver.name)
        return { part, grid: structureGrid({ mesh, displacement: moved, velocity, stresses: [] }) };
      return {
        part,
        grid: { ...grid, pointData: { displacement: grid.pointData.displacement, velocity: grid.pointData.velocity } },
      };
    });
    recorder.writeFrame({ time: index + 1, value: frame });
  }
  report(1);
  return 'completed';
};

/** The analyses that structures run on their own, by `analysis.type`. */
export const structureAnalyses: Readonly<Record<string, Analysis>> = { static: runStatic, modal: runModal };

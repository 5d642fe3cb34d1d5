import { boundsOf, length, subtract } from '@hydroflex/geometry';
import type { AnalysisOptions } from '../options.ts';
import { structureGrid } from '../parts/grids.ts';
import type { Analysis } from './analysis.ts';
import { progressReporter, solversOf } from './structural.ts';

/** A mode is drawn with this largest displacement, as a fraction of the structure's size. */
const MODE_SIZE = 0.1;

/** The lowest modes of all the structures together. Frame k shows mode k + 1, at the time k + 1. */
export const runModal: Analysis = async (model, outputs) => {
  const { options, structures } = model;
  const { modes: count } = options.analysis as Extract<AnalysisOptions, { type: 'modal' }>;
  const report = progressReporter(outputs);
  const modes = solversOf(model)
    .flatMap((solver) =>
      solver.modes(Math.min(count, solver.statistics().unknowns)).map((mode) => ({ solver, ...mode })),
    )
    .sort((a, b) => a.frequency - b.frequency)
    .slice(0, count);
  outputs.findings.frequencies = modes.map(({ frequency }) => frequency);
  if (structures.length > 1) outputs.findings.modeStructures = modes.map(({ solver }) => solver.name);
  await outputs.recordRow(0);
  for (const [index, { solver, shape }] of options.output.frameInterval === 0 ? [] : modes.entries()) {
    const { mesh, displacement, velocity } = solver.frame();
    const { min, max } = boundsOf(mesh.positions);
    const size = MODE_SIZE * length(subtract(max, min));
    const moved = displacement.map((value, k) => value + size * shape[k]);
    const frame = (await outputs.sampleFrame(0)).map(({ part, grid }) => {
      if (part.kind !== 'structure') return { part, grid };
      if (part.name === solver.name)
        return { part, grid: structureGrid({ mesh, displacement: moved, velocity, stresses: [] }) };
      return {
        part,
        grid: { ...grid, pointData: { displacement: grid.pointData.displacement, velocity: grid.pointData.velocity } },
      };
    });
    outputs.emitFrame({ time: index + 1, value: frame });
  }
  report(1);
  return 'completed';
};

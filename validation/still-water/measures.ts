import { GRAVITY, largest, type MeasuredRun, type Measures, mean, resultCurve, timePlot } from '../measuring.ts';
import { fluidOf, hydrostatics } from '../particles.ts';

const SIDE = 0.2;

export default function measure(run: MeasuredRun): Measures {
  const { figures, plots } = hydrostatics(run, SIDE);
  const weight = fluidOf(run).density * GRAVITY * SIDE ** run.summary.case.dimensions;
  const load = run.between(run.series('load.z'), run.summary.time - 1, run.summary.time);
  return {
    figures: {
      ...figures,
      levelDrift: largest(run.column('level').map((level) => Math.abs(level / SIDE - 1))),
      floorLoad: -mean(load.value) / weight,
    },
    plots: [...plots, timePlot('Level', 'level (mm)', resultCurve(run.series('level'), 1000))],
  };
}

import { type MeasuredRun, type Measures, mean, resultCurve, timePlot } from '../measuring.ts';
import { fluidOf, volumeOf } from '../particles.ts';

/** The depth is a mean over this last part of the run, in s. */
const LAST = 0.05;

export default function measure(run: MeasuredRun): Measures {
  const { spacing, outlets = [] } = fluidOf(run);
  const { dimensions } = run.summary.case;
  const { rectangle, velocity = [0, 0, 0] } = outlets[0];
  const { u, v } = rectangle;
  const area = [0, 1, 2].map((k) => u[(k + 1) % 3] * v[(k + 2) % 3] - u[(k + 2) % 3] * v[(k + 1) % 3]);
  const width = dimensions === 2 ? Math.abs(u[1] + v[1]) : 1;
  const flow = Math.abs(area.reduce((sum, part, k) => sum + part * velocity[k], 0)) / width;

  // The centre of mass of level water lies at half its depth.
  const depths = run.column('centre.z').map((z) => 2 * z);
  const exact = run.time.map((time) => depths[0] * (1 - (flow * time) / volumeOf(run)));
  const ratios = { time: run.time, value: depths.map((depth, k) => depth / exact[k]) };
  const left = Number(run.summary.dischargedParticles) * spacing ** dimensions;
  return {
    figures: {
      flowRatio: left / (flow * run.summary.time),
      depthRatio: mean(run.between(ratios, run.summary.time - LAST, Infinity).value),
    },
    plots: [timePlot('Depth over the exact one', 'ratio', resultCurve(ratios))],
  };
}

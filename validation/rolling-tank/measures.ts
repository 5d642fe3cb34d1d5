import { meanRange } from '../benchmarking.ts';
import { type Curve, type MeasuredRun, type Measures, resultCurve, timePlot } from '../measuring.ts';

const PERIOD = 1.646;
const STEADY = 1.7;
const RANGE: Curve = {
  label: 'measured range',
  kind: 'exact',
  x: [STEADY, 5, 5, STEADY],
  y: [7.2, 7.2, -7.2, -7.2],
};

export default function measure(run: MeasuredRun): Measures {
  const tip = run.series('tip.x');
  return {
    figures: { range: meanRange(run, tip, STEADY, PERIOD) },
    plots: [timePlot('Tip of the plate', "displacement in the tank's frame (mm)", resultCurve(tip, 1000), RANGE)],
  };
}

import { reversed } from '../benchmarking.ts';
import { type MeasuredRun, type Measures, resultCurve, risesThrough, timePlot } from '../measuring.ts';

export default function measure(run: MeasuredRun): Measures {
  const tip = run.series('tip.x');
  return {
    figures: {
      impact: risesThrough(reversed(tip), 0.001)[0],
      upstream: risesThrough(reversed(run.between(tip, 0.4, 1)), 0)[0],
    },
    plots: [timePlot('Tip of the plate', 'downstream displacement (mm)', resultCurve(tip, 1000))],
  };
}

import { largest, type MeasuredRun, type Measures, resultCurve, risesThrough, timePlot } from '../measuring.ts';

export default function measure(run: MeasuredRun): Measures {
  const tip = run.series('tip.x');
  const peak = largest(tip.value);
  return {
    figures: {
      hit: risesThrough(tip, 0.002)[0],
      rebound: Math.min(...tip.value.slice(tip.value.indexOf(peak))) / peak,
    },
    plots: [timePlot('Tip of the plate', 'downstream displacement (mm)', resultCurve(tip, 1000))],
  };
}

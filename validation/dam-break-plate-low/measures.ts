import { measured, measuredCurves } from '../benchmarking.ts';
import { type Curve, type MeasuredRun, type Measures, resultCurve, risesThrough, timePlot } from '../measuring.ts';

const PEAK = 0.072;
const QUOTED: Curve = { label: 'measured: 12 mm, and the peak', kind: 'published', x: [0.278, 0.39], y: [12, 72] };

export default function measure(run: MeasuredRun): Measures {
  const marker = run.series('marker.x');
  const record = measured(run, 'liao-2015-plate-h300-marker1.csv', 'displacement_m');
  const curves = [
    resultCurve(run.between(marker, 0.2, 0.45), 1000),
    QUOTED,
    ...measuredCurves('Liao et al. (2015)', record),
  ];
  return {
    figures: { passing: risesThrough(marker, 0.012)[0], error: record && run.norms(marker, record).rms / PEAK },
    plots: [timePlot('Top marker', 'downstream displacement (mm)', ...curves)],
  };
}

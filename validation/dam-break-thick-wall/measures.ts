import { type Curve, type MeasuredRun, type Measures, resultCurve, timePlot } from '../measuring.ts';

const PEAK: Curve = { label: 'peak of three other codes', kind: 'exact', x: [0.15, 0.35], y: [41, 41] };

export default function measure(run: MeasuredRun): Measures {
  const top = resultCurve(run.series('top.x'), 1000);
  return { figures: {}, plots: [timePlot('Top of the wall', 'downstream displacement (mm)', top, PEAK)] };
}

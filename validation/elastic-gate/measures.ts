import { measured, measuredCurves } from '../benchmarking.ts';
import { type MeasuredRun, type Measures, type Plot, resultCurve, timePlot } from '../measuring.ts';

const MOMENT = 0.16;

export default function measure(run: MeasuredRun): Measures {
  const [across, up] = [run.series('end.x'), run.series('end.z')];
  const plot = (title: string, series: typeof up, heading: string, quoted: number): Plot =>
    timePlot(
      title,
      'displacement (mm)',
      resultCurve(series, 1000),
      { label: 'measured at 0.16 s', kind: 'published', x: [MOMENT], y: [quoted] },
      ...measuredCurves('Antoci et al. (2007)', measured(run, 'antoci-2007-gate.csv', heading)),
    );
  return {
    figures: { across: run.valueAt(across, MOMENT), up: run.valueAt(up, MOMENT) },
    plots: [plot('Free end, across', across, 'horizontal_m', 46.4), plot('Free end, up', up, 'vertical_m', 17.1)],
  };
}

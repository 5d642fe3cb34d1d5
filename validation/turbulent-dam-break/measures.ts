import { type MeasuredRun, type Measures, resultCurve, timePlot } from '../measuring.ts';

/** Around the time at which the bore has formed. */
const [FROM, TO] = [0.16, 0.24];

export default function measure(run: MeasuredRun): Measures {
  const front = run.series('front');
  return {
    figures: { speed: (run.valueAt(front, TO) - run.valueAt(front, FROM)) / (TO - FROM) },
    plots: [timePlot('Front', 'x (m)', resultCurve(front))],
  };
}

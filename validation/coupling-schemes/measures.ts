import { type MeasuredRun, type Measures, resultCurve, timePlot } from '../measuring.ts';

type Totals = Record<'windows' | 'iterations' | 'interfaceWork' | 'interfaceEnergy', number>;

export default function measure(run: MeasuredRun): Measures {
  const { windows, iterations, interfaceWork, interfaceEnergy } = run.summary.coupling as Totals;
  return {
    figures: { made: interfaceEnergy / interfaceWork, iterations: iterations / windows },
    plots: [timePlot('Tip of the plate', 'downstream displacement (mm)', resultCurve(run.series('tip.x'), 1000))],
  };
}

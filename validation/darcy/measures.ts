import { GRAVITY, type MeasuredRun, type Measures, mean, resultCurve, timePlot } from '../measuring.ts';
import { fluidOf } from '../particles.ts';

const [BETWEEN_PROBES, STEADY_FROM] = [0.33, 1];

export default function measure(run: MeasuredRun): Measures {
  const above = run.column('above');
  const weight = fluidOf(run).density * GRAVITY * BETWEEN_PROBES;
  const loss = { time: run.time, value: run.column('below').map((below, k) => below - above[k] - weight) };
  return {
    figures: { loss: mean(run.between(loss, STEADY_FROM, Infinity).value) },
    plots: [timePlot('Pressure lost in the bed', 'pressure (Pa)', resultCurve(loss))],
  };
}

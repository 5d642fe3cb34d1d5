import {
  type Curve,
  GRAVITY,
  type MeasuredRun,
  type Measures,
  resultCurve,
  risesThrough,
  timePlot,
} from '../measuring.ts';
import { fluidOf } from '../particles.ts';

const DEPTH = 0.3;
const TIME_SCALE = Math.sqrt(DEPTH / GRAVITY);

export default function measure(run: MeasuredRun): Measures {
  const pressure = run.series('sensor2');
  const table = run.reference('lobovsky-2014-sensor2.csv');
  const measured = table && { time: table.time_s, value: table.pressure_Pa };
  const curves: Curve[] = [
    resultCurve(pressure),
    { label: 'measured peak', kind: 'published', x: [0.453], y: [5480] },
    { label: 'measured mean', kind: 'exact', x: [0.6, 0.95], y: [1733, 1733] },
  ];
  if (measured) curves.push({ label: 'Lobovský et al. (2014)', kind: 'measured', x: measured.time, y: measured.value });
  return {
    figures: {
      impact: risesThrough(pressure, (fluidOf(run).density * GRAVITY * DEPTH) / 2)[0],
      error: measured && run.norms(pressure, run.between(measured, 2.5 * TIME_SCALE, 7 * TIME_SCALE)).relativeL2,
    },
    plots: [timePlot('Pressure at the sensor', 'pressure (Pa)', ...curves)],
  };
}

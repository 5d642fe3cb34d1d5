import { type Curve, type MeasuredRun, type Measures, resultCurve, timePlot } from '../measuring.ts';

/** Three points of Martin and Moyce (1952). */
const QUOTED = { x: [0.1078, 0.2748, 0.4985], y: [0.131, 0.399, 0.798] };

export default function measure(run: MeasuredRun): Measures {
  const front = run.series('front');
  const [early, middle, late] = QUOTED.x.map((time) => run.valueAt(front, time));
  const table = run.reference('martin-moyce-1952-front.csv');
  const curves: Curve[] = [resultCurve(front), { label: 'Martin and Moyce (1952)', kind: 'published', ...QUOTED }];
  if (table) curves.push({ label: 'their whole record', kind: 'measured', x: table.time_s, y: table.front_m });
  const error = table && run.norms(front, { time: table.time_s, value: table.front_m }).relativeL2;
  return { figures: { early, middle, late, error }, plots: [timePlot('Front', 'x (m)', ...curves)] };
}

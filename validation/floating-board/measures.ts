import { type MeasuredRun, type Measures, mean, resultCurve, timePlot } from '../measuring.ts';

const HALF_THICKNESS = 0.0025;

export default function measure(run: MeasuredRun): Measures {
  const start = run.name.includes('under water') ? 0.04 : 0.06;
  const [left, right] = [run.column('left'), run.column('right')];
  const value = run
    .column('middle.z')
    .map((rise, row) => (left[row] + right[row]) / 2 - (start + rise - HALF_THICKNESS));
  const draught = { time: run.time, value };
  const end = run.time[run.time.length - 1];
  return {
    figures: { draught: mean(run.between(draught, end - 1, end).value) },
    plots: [timePlot('Draught', 'draught (mm)', resultCurve(draught, 1000))],
  };
}

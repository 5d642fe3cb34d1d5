import { type MeasuredRun, type Measures, mean, resultCurve, timePlot } from '../measuring.ts';

const HALF_HEIGHT = 0.05;

export default function measure(run: MeasuredRun): Measures {
  const [left, right] = [run.column('left'), run.column('right')];
  const value = run.column('centre.z').map((centre, row) => (left[row] + right[row]) / 2 - (centre - HALF_HEIGHT));
  const draught = { time: run.time, value };
  const exact = { label: 'Archimedes', kind: 'exact', x: [0, 3], y: [63, 63] } as const;
  return {
    figures: { draught: mean(run.between(draught, 2, 3).value) },
    plots: [timePlot('Draught', 'draught (mm)', resultCurve(draught, 1000), exact)],
  };
}

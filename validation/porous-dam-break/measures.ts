import { type Curve, type MeasuredRun, type Measures, resultCurve, rms, timePlot } from '../measuring.ts';

const GAUGES = { upstream: 0.1, rock: 0.45, downstream: 0.75 };
const TIMES = [0.35, 0.75, 1.15, 1.55, 1.95];

export default function measure(run: MeasuredRun): Measures {
  const table = run.reference('liu-1999-porous-surface.csv');
  const curves: Curve[] = [];
  const errors: number[] = [];
  for (const [gauge, x] of Object.entries(GAUGES)) {
    curves.push(resultCurve(run.series(gauge), 1, gauge));
    if (!table) continue;
    const measured = TIMES.map((time) => {
      const at = (column: readonly number[]): number[] => column.filter((_, k) => table.time_s[k] === time);
      return run.valueAt({ time: at(table.x_m), value: at(table.surface_m) }, x);
    });
    curves.push({ label: `${gauge}, measured`, kind: 'measured', x: TIMES, y: measured });
    errors.push(...TIMES.map((time, k) => run.valueAt(run.series(gauge), time) - measured[k]));
  }
  return {
    figures: { error: table && rms(errors), upstream: run.valueAt(run.series('upstream'), TIMES[0]) },
    plots: [timePlot('Levels', 'level (m)', ...curves)],
  };
}

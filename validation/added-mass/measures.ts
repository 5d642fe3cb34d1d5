import { GRAVITY, type MeasuredRun, type Measures, mean, resultCurve, timePlot } from '../measuring.ts';

const WATER = 1000;

export default function measure(run: MeasuredRun): Measures {
  const density = run.summary.case.bodies?.[0].density ?? NaN;
  const theory = (GRAVITY * (WATER - density)) / (WATER + density);
  const rise = run.series('centre.z');
  const exact = run.time.map((time) => (theory * time ** 2) / 2);
  const ratio = mean(exact.map((z, row) => z * rise.value[row])) / mean(exact.map((z) => z * z));
  const curve = {
    label: `theory, ${density} kg/m³`,
    kind: 'exact',
    x: run.time,
    y: exact.map((z) => 1000 * z),
  } as const;
  return { figures: { ratio }, plots: [timePlot('Rise of the cylinder', 'z (mm)', resultCurve(rise, 1000), curve)] };
}

import { type MeasuredRun, type Measures, resultCurve, risesThrough, timePlot } from '../measuring.ts';

export default function measure(run: MeasuredRun): Measures {
  if (run.name !== 'CSM3') return { figures: {}, plots: [] };
  const tip = run.series('tip.z');
  const { value } = run.between(tip, 8, 10);
  const [high, low] = [Math.max(...value), Math.min(...value)];
  const rises = risesThrough(tip, (high + low) / 2);
  const table = run.reference('turek-hron-csm3-history.csv');
  const published = table && { time: table.time_s, value: table.uy_m };
  const curves = [resultCurve(tip, 1000)];
  if (published) curves.push({ ...resultCurve(published, 1000, 'Turek and Hron (2006)'), kind: 'measured' });
  return {
    figures: {
      middle: (high + low) / 2,
      amplitude: (high - low) / 2,
      frequency: (rises.length - 1) / (rises[rises.length - 1] - rises[0]),
      error: published && run.norms(tip, published).relativeL2,
    },
    plots: [timePlot('Tip', 'z (mm)', ...curves)],
  };
}

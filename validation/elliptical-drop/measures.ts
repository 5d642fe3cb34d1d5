import { type MeasuredRun, type Measures, resultCurve, rms, timePlot } from '../measuring.ts';
import { particlesOf } from '../particles.ts';

export default function measure(run: MeasuredRun): Measures {
  const time = run.summary.frameTimes;
  // An ellipse's semi-axis is in proportion to the RMS distance of its points along it, and starts at 1 m.
  const spreads = time.map((_, frame) => rms(particlesOf(run, frame).map(({ z }) => z)));
  const axis = { time, value: spreads.map((spread) => spread / spreads[0]) };
  const exact = { label: 'exact', kind: 'published', x: [0.005, 0.01, 0.018], y: [1.595, 2.277, 3.4] } as const;
  return {
    figures: Object.fromEntries(exact.x.map((at) => [`axis${1000 * at}`, run.valueAt(axis, at)])),
    plots: [timePlot('Long semi-axis', 'length (m)', resultCurve(axis), exact)],
  };
}

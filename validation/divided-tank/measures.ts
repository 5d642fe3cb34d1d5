import { type MeasuredRun, type Measures, mean, resultCurve, timePlot } from '../measuring.ts';
import { particlesOf } from '../particles.ts';

const WIDTH = 0.1;

export default function measure(run: MeasuredRun): Measures {
  const { time, frameTimes } = run.summary;
  const perMetre = run.summary.case.dimensions === 3 ? 1 / WIDTH : 1;
  const sides = new Map(particlesOf(run, 0).map(({ id, x }) => [id, Math.sign(x)]));
  const strays = frameTimes.flatMap((_, frame) =>
    particlesOf(run, frame).filter(({ id, x }) => Math.sign(x) !== sides.get(id)),
  );
  const force = run.between(run.series('load.x'), run.time[1], time);
  return {
    figures: {
      force: perMetre * mean(run.between(force, time - 1, time).value),
      crossed: new Set(strays.map(({ id }) => id)).size,
    },
    plots: [timePlot('Net force on the wall', 'force (N/m)', resultCurve(force, perMetre))],
  };
}

import { GRAVITY, largest, type MeasuredRun, type Measures, resultCurve, rms, timePlot } from '../measuring.ts';
import { pressureErrors } from '../particles.ts';

const [LAYER, LIGHT, HEAVY] = [0.1, 1000, 2000];

const exact = (z: number): number => GRAVITY * (LIGHT * (2 * LAYER - z) + (HEAVY - LIGHT) * Math.max(0, LAYER - z));

export default function measure(run: MeasuredRun): Measures {
  const errors = pressureErrors(run, ({ z }) => exact(z), exact(0));
  const { points, pointData } = run.frame('fluid', errors.time.length - 1);
  const strays = Array.from(pointData.density).filter(
    (density, k) => density > LIGHT + 1 !== points[3 * k + 2] < LAYER,
  );
  return {
    figures: {
      pressureError: largest(errors.value),
      strays: strays.length,
      speed: (Math.sqrt(3) * rms(Array.from(pointData.velocity))) / Math.sqrt(2 * GRAVITY * LAYER),
    },
    plots: [timePlot('Pressure error', "RMS error (% of the floor's)", resultCurve(errors, 100))],
  };
}

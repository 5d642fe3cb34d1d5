import { type MeasuredRun, type Measures, mean } from '../measuring.ts';

/** Out to here, the walls have not changed the shear. */
const CORE = 0.1;

export default function measure(run: MeasuredRun): Measures {
  const inCore = run.summary.frameTimes.slice(1).flatMap((_, frame) => {
    const { points, pointData } = run.frame('fluid', frame + 1);
    return Array.from(pointData.eddyViscosity).filter((_, k) => Math.abs(points[3 * k + 2]) < CORE);
  });
  return { figures: { eddyViscosity: mean(inCore) } };
}

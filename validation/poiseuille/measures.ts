import type { MeasuredRun, Measures } from '../measuring.ts';
import { fluidOf, particlesOf } from '../particles.ts';
import { profile } from '../profile.ts';

const [HALF_HEIGHT, PEAK] = [0.01, 0.125];

export default function measure(run: MeasuredRun): Measures {
  const middle = particlesOf(run, run.summary.frameTimes.length - 1).filter(({ x }) => Math.abs(x) <= HALF_HEIGHT);
  return profile(middle, [-HALF_HEIGHT, HALF_HEIGHT], fluidOf(run).spacing, (z) => PEAK * (1 - (z / HALF_HEIGHT) ** 2));
}

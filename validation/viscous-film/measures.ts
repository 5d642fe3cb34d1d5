import type { MeasuredRun, Measures } from '../measuring.ts';
import { fluidOf, particlesOf } from '../particles.ts';
import { profile } from '../profile.ts';

const [DEPTH, HALF_WINDOW, TERMS] = [0.02, 0.03, 20];

export default function measure(run: MeasuredRun): Measures {
  const { spacing, kinematicViscosity: viscosity } = fluidOf(run);
  const { time, frameTimes } = run.summary;
  const pull = run.summary.case.gravity[0] / viscosity;
  const exact = (z: number): number =>
    Array.from({ length: TERMS }, (_, n) => ((n + 0.5) * Math.PI) / DEPTH).reduce(
      (u, k) => u - ((2 * pull) / (DEPTH * k ** 3)) * Math.sin(k * z) * Math.exp(-viscosity * k * k * time),
      (pull * z * (2 * DEPTH - z)) / 2,
    );
  const middle = particlesOf(run, frameTimes.length - 1).filter(({ x }) => Math.abs(x) < HALF_WINDOW);
  return profile(middle, [0, DEPTH], spacing, exact);
}

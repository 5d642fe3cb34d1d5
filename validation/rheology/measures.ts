import type { MeasuredRun, Measures } from '../measuring.ts';
import { fluidOf, particlesOf } from '../particles.ts';
import { profile } from '../profile.ts';

const [HALF_HEIGHT, SLICES] = [0.01, 200];

export default function measure(run: MeasuredRun): Measures {
  const { spacing, density, kinematicViscosity: thin, rheology } = fluidOf(run);
  /** The rate of shear at a stress over the density. */
  const rateAt = (stress: number): number => {
    if (rheology?.model !== 'carreau-yasuda')
      return Math.max(0, stress - (rheology?.yieldStress ?? 0) / density) / thin;
    const { restViscosity, time, power, transition = 2 } = rheology;
    const viscosityAt = (rate: number): number =>
      thin + (restViscosity - thin) * (1 + (time * rate) ** transition) ** ((power - 1) / transition);
    let rate = 0;
    for (let round = 0; round < 100; round++) rate = stress / viscosityAt(rate);
    return rate;
  };
  const exact = (z: number): number => {
    const slice = (HALF_HEIGHT - Math.abs(z)) / SLICES;
    const heights = Array.from({ length: SLICES }, (_, k) => Math.abs(z) + (k + 0.5) * slice);
    return heights.reduce((u, height) => u + slice * rateAt(run.summary.case.gravity[0] * height), 0);
  };
  const particles = particlesOf(run, run.summary.frameTimes.length - 1);
  return profile(particles, [-HALF_HEIGHT, HALF_HEIGHT], spacing, exact, `Velocity profile, ${rheology?.model}`);
}

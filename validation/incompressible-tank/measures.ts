import { GRAVITY, type MeasuredRun, type Measures, rms } from '../measuring.ts';
import { fluidOf, hydrostatics } from '../particles.ts';

const DEPTH = 0.48;

export default function measure(run: MeasuredRun): Measures {
  const { figures, plots } = hydrostatics(run, DEPTH);
  const exact = fluidOf(run).density * GRAVITY * DEPTH;
  return { figures: { ...figures, noise: rms(run.column('floor').map((pressure) => pressure / exact - 1)) }, plots };
}

import type { MeasuredRun, Measures } from '../measuring.ts';
import { hydrostatics, volumeOf } from '../particles.ts';

const WIDTH = 0.1;

export default function measure(run: MeasuredRun): Measures {
  const area = volumeOf(run) / (run.summary.case.dimensions === 3 ? WIDTH : 1);
  return hydrostatics(run, Math.sqrt(area / Math.tan(Math.PI / 12)), 0.5);
}

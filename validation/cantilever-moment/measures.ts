import { compareLoadCurves } from '../load-curves.ts';
import type { MeasuredRun, Measures } from '../measuring.ts';

export default (run: MeasuredRun): Measures =>
  compareLoadCurves(run, 'sze-2004-cantilever-moment.csv', [
    { label: 'lift', column: 'tip.z', sign: 1, heading: 'tip_deflection_m', quoted: [7.639, 7.639, 2.546, 0] },
    { label: 'shortening', column: 'tip.x', sign: -1, heading: 'tip_shortening_m', quoted: [4.361, 12, 14.546, 12] },
  ]);

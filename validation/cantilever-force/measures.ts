import { compareLoadCurves } from '../load-curves.ts';
import type { MeasuredRun, Measures } from '../measuring.ts';

export default (run: MeasuredRun): Measures =>
  compareLoadCurves(run, 'sze-2004-cantilever-shear.csv', [
    { label: 'lift', column: 'tip.z', sign: 1, heading: 'tip_deflection_m', quoted: [3.015, 4.933, 6.031, 6.698] },
    {
      label: 'shortening',
      column: 'tip.x',
      sign: -1,
      heading: 'tip_shortening_m',
      quoted: [0.563, 1.604, 2.541, 3.286],
    },
  ]);

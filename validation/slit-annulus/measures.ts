import { compareLoadCurves } from '../load-curves.ts';
import type { MeasuredRun, Measures } from '../measuring.ts';

export default (run: MeasuredRun): Measures =>
  compareLoadCurves(run, 'sze-2004-slit-annular-plate.csv', [
    { label: 'inner', column: 'inner.z', sign: 1, heading: 'lift_inner_m', quoted: [7.602, 10.468, 12.31, 13.891] },
    { label: 'outer', column: 'outer.z', sign: 1, heading: 'lift_outer_m', quoted: [10.288, 13.768, 15.842, 17.528] },
  ]);

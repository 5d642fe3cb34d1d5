import { compareLoadCurves } from '../load-curves.ts';
import type { MeasuredRun, Measures } from '../measuring.ts';

export default (run: MeasuredRun): Measures =>
  compareLoadCurves(run, 'sze-2004-hemisphere.csv', [
    { label: 'outwards', column: 'pulled.x', sign: 1, heading: 'outward_a_m', quoted: [2.596, 3.406, 3.816, 4.067] },
    { label: 'inwards', column: 'pushed.y', sign: -1, heading: 'inward_b_m', quoted: [3.833, 5.902, 7.234, 8.178] },
  ]);

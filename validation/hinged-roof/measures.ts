import { type Curve, largest, type MeasuredRun, type Measures } from '../measuring.ts';

/** From a point to the line through the points `x`, `y`. */
function distanceTo(x: readonly number[], y: readonly number[], px: number, py: number): number {
  const distances = x.slice(1).map((_, k) => {
    const [dx, dy] = [x[k + 1] - x[k], y[k + 1] - y[k]];
    const along = Math.min(1, Math.max(0, ((px - x[k]) * dx + (py - y[k]) * dy) / (dx * dx + dy * dy)));
    return Math.hypot(x[k] + along * dx - px, y[k] + along * dy - py);
  });
  return Math.min(...distances);
}

export default function measure(run: MeasuredRun): Measures {
  const [load, sag] = [run.time, run.column('crown.z').map((value) => -1000 * value)];
  const peak = load.findIndex((factor, k) => load[k + 1] < factor);
  const curves: Curve[] = [{ label: '', kind: 'result', x: sag, y: load }];
  // The tables are in mm, whatever their heading says, and go a little beyond the full load.
  const table = run.reference(`sze-2004-hinged-roof-${run.name}.csv`);
  const shares = sag.map((value) => value / largest(sag));
  const distances = table?.load_fraction.map((factor, k) =>
    factor > 1 ? 0 : distanceTo(shares, load, table.deflection_m[k] / largest(sag), factor),
  );
  if (table)
    curves.push({ label: `Sze et al., ${run.name}`, kind: 'measured', x: table.deflection_m, y: table.load_fraction });
  return {
    figures: {
      limit: load[peak],
      least: Math.min(...load.slice(peak)),
      last: load.at(-1),
      distance: distances && largest(distances),
    },
    plots: [{ title: 'Path of equilibrium', xLabel: 'sag of the crown (mm)', yLabel: 'load factor', curves }],
  };
}

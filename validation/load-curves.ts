import { type Curve, largest, type MeasuredRun, type Measures } from './measuring.ts';

/** A displacement that is compared with a column of a published table. */
export interface Tabulated {
  readonly label: string;
  /** In probes.csv, and the sign that makes it positive. */
  readonly column: string;
  readonly sign: 1 | -1;
  /** In the table. */
  readonly heading: string;
  /** The table's values at a quarter, a half, three quarters and all of the load. */
  readonly quoted: readonly number[];
}

const QUARTERS = [0.25, 0.5, 0.75, 1];

/**
 * The largest distance from the quoted values (`quoted`) and from the whole table (`whole`), each as a share of that
 * displacement's own peak.
 */
export function compareLoadCurves(run: MeasuredRun, file: string, displacements: readonly Tabulated[]): Measures {
  const table = run.reference(file);
  const curves: Curve[] = [];
  const errors = displacements.map(({ label, column, sign, heading, quoted }) => {
    const result = { time: run.time, value: run.column(column).map((value) => sign * value) };
    const error = (time: readonly number[], value: readonly number[]): number =>
      run.norms(result, { time, value }).max / largest(value);
    curves.push({ label, kind: 'result', x: result.value, y: result.time });
    curves.push({ label: `${label}, Sze et al.`, kind: 'published', x: quoted, y: QUARTERS });
    if (table) curves.push({ label: `${label}, table`, kind: 'measured', x: table[heading], y: table.load_fraction });
    return { quoted: error(QUARTERS, quoted), whole: table ? error(table.load_fraction, table[heading]) : Number.NaN };
  });
  return {
    figures: { quoted: largest(errors.map((it) => it.quoted)), whole: largest(errors.map((it) => it.whole)) },
    plots: [{ title: 'Load curve', xLabel: 'displacement (m)', yLabel: 'load factor', curves }],
  };
}

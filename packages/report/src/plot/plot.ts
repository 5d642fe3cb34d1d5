export interface Curve {
  readonly label: string;
  /** A result is a coloured line, and an exact solution a dashed one. Published and measured values are black marks. */
  readonly kind: 'result' | 'exact' | 'published' | 'measured';
  readonly x: readonly number[];
  readonly y: readonly number[];
}

/** The axes' labels carry their units, as in `time (s)`. */
export interface Plot {
  readonly title: string;
  readonly xLabel: string;
  readonly yLabel: string;
  readonly curves: readonly Curve[];
}

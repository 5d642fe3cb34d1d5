export interface Curve {
  readonly label: string;
  /** Ours is a coloured line, theory a dashed one, and `published` key values and `measured` curves are black marks. */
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

/** A page is made from this data. It travels as MessagePack, so no name in it is ever read as HTML. */

export type Triple = readonly [x: number, y: number, z: number];
export type Fact = readonly [label: string, text: string];

export interface Bounds {
  readonly min: Triple;
  readonly max: Triple;
}

export interface Badge {
  readonly text: string;
  readonly tone: 'good' | 'bad' | 'busy' | 'plain';
}

/** The components are interleaved, each in 65,535 equal steps from its `low` to its `high`. */
export interface Quantised {
  readonly steps: Uint16Array;
  readonly low: readonly number[];
  readonly high: readonly number[];
}

export type Values = Float32Array | Quantised;

/** A scalar field has one range of colours over the whole run. */
export interface FieldRange {
  readonly name: string;
  readonly unit: string;
  readonly low: number;
  readonly high: number;
  /** The largest value seen may lie beyond `high`. */
  readonly peak: number;
}

/** A shape is a wall as it starts, or a structure at rest. The index arrays point into `points`. */
export interface Shape {
  readonly kind: 'wall' | 'structure';
  readonly name: string;
  readonly moves: boolean;
  readonly solid: boolean;
  readonly points: Float32Array;
  readonly triangles: Uint32Array;
  /** Each pair is a feature edge (free or sharp), or an element where the elements are lines. */
  readonly outline: Uint32Array;
  /** Each pair is an edge of an element. */
  readonly mesh: Uint32Array;
}

export interface ShapeFrame {
  readonly displacement: Float32Array;
  readonly fields: Readonly<Record<string, Float32Array>>;
}

export interface Frame {
  readonly particles?: { readonly points: Values; readonly fields: Readonly<Record<string, Values>> };
  /** Each shape has an entry, which is null if it does not move. */
  readonly shapes: readonly (ShapeFrame | null)[];
}

export interface Marker {
  readonly kind: 'probe' | 'support' | 'load';
  readonly label: string;
  readonly points: readonly Triple[];
  readonly direction?: Triple;
}

/** Coordinates are in metres from `origin`, so that single precision serves anywhere. A 2D slice lies at y = 0. */
export interface Scene {
  readonly dimensions: 2 | 3;
  readonly origin: Triple;
  readonly bounds: Bounds;
  /** The particles that are drawn lie this far apart. It is 0 without a fluid. */
  readonly spacing: number;
  /** Each frame has its time, its load factor, or the frequency of its mode. */
  readonly times: readonly number[];
  readonly fluidFields: readonly FieldRange[];
  readonly structureFields: readonly FieldRange[];
  readonly markers: readonly Marker[];
}

export interface ProbeTable {
  readonly times: Float64Array;
  readonly probes: readonly {
    readonly name: string;
    /** An example is `force on plate`. */
    readonly meaning: string;
    readonly unit: string;
    readonly columns: readonly { readonly name: string; readonly values: Float64Array }[];
  }[];
}

export interface Heading {
  readonly title: string;
  readonly subtitle: string;
  readonly badge?: Badge;
  /** This is the version of hydroflex. */
  readonly version: string;
}

export interface RunPage extends Heading {
  readonly kind: 'dynamic' | 'static' | 'modal' | 'preview';
  /** Changes when the shapes do, which an open page can only follow by loading again. */
  readonly identity: string;
  /** The last frame matters most in a run that goes on, or has failed. */
  readonly opensAtEnd: boolean;
  readonly error?: string;
  readonly warnings: readonly string[];
  /** This says what the page leaves out. */
  readonly notes: readonly string[];
  readonly facts: readonly Fact[];
  readonly phaseSeconds: readonly (readonly [phase: string, seconds: number])[];
  readonly frequencies: readonly number[];
  readonly caseText: string;
  readonly table: ProbeTable;
  readonly scene?: Scene;
}

export interface Curve {
  readonly label: string;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  /**
   * Results are coloured lines. Theory is dashed, key values are dots, and a measurement is rings unless it is dense.
   */
  readonly kind: 'result' | 'exact' | 'published' | 'measured';
}

export interface Figure {
  readonly title: string;
  readonly xLabel: string;
  readonly yLabel: string;
  readonly curves: readonly Curve[];
}

export interface Comparison {
  readonly title: string;
  readonly badge?: Badge;
  readonly paragraphs: readonly string[];
  readonly headings: readonly string[];
  readonly rows: readonly (readonly (string | Badge)[])[];
  readonly figures: readonly Figure[];
}

export interface ComparisonPage extends Heading {
  readonly kind: 'comparison';
  readonly comparisons: readonly Comparison[];
}

/** The element `#content` holds this. Without elements `#frame-0`, `#frame-1`… a server has the frames. */
export interface Content {
  readonly page: RunPage | ComparisonPage;
  readonly shapes: readonly Shape[];
  readonly served: boolean;
}

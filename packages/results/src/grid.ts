/** VTK's numbers for the kinds of cell. */
export const CELL_TYPES = {
  vertex: 1,
  line: 3,
  triangle: 5,
  quad: 9,
  tetrahedron: 10,
  hexahedron: 12,
  quadraticEdge: 21,
  quadraticTriangle: 22,
  quadraticQuad: 23,
  quadraticTetrahedron: 24,
  quadraticHexahedron: 25,
} as const;

export type Field = Float64Array | Float32Array | Uint32Array | Uint8Array;

/** One thing in one frame: points where they now stand, cells of one kind, and fields. */
export interface Grid {
  /** x, y, z per point, m. */
  readonly points: Float64Array;
  readonly cellType: number;
  readonly nodesPerCell: number;
  /** The point indices of each cell in turn. */
  readonly cells: Uint32Array;
  /** A field's length tells its number of components. */
  readonly pointData: Readonly<Record<string, Field>>;
  readonly cellData?: Readonly<Record<string, Field>>;
}

/** The fluid, a structure, a body or a wall. Its frames are listed in `<stem>.pvd`. */
export interface Part {
  readonly kind: 'fluid' | 'structure' | 'wall';
  readonly name: string;
  readonly stem: string;
  /** A fixed wall is in the first frame only. */
  readonly moves: boolean;
}

/** Every part that moves, at one time. The first frame has the fixed walls too. */
export type Frame = readonly { readonly part: Part; readonly grid: Grid }[];

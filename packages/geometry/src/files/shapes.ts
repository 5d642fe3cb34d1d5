import type { CellShape } from './mesh-file.ts';

type Lists = readonly (readonly number[])[];

export interface Shape {
  readonly nodes: number;
  readonly corners: number;
  /** A surface cell lists the flat triangles through all its nodes. */
  readonly triangles?: readonly number[];
  /** A volume cell lists the nodes of its faces, wound outwards. */
  readonly faces?: { readonly shape: CellShape; readonly nodes: Lists };
}

const TETRA_FACES: Lists = [
  [0, 2, 1, 6, 5, 4],
  [0, 1, 3, 4, 8, 7],
  [1, 2, 3, 5, 9, 8],
  [0, 3, 2, 7, 9, 6],
];

export const HEXAHEDRON_FACES: Lists = [
  [0, 4, 7, 3, 16, 15, 19, 11, 20],
  [1, 2, 6, 5, 9, 18, 13, 17, 21],
  [0, 1, 5, 4, 8, 17, 12, 16, 22],
  [3, 7, 6, 2, 19, 14, 18, 10, 23],
  [0, 3, 2, 1, 11, 10, 9, 8, 24],
  [4, 5, 6, 7, 12, 13, 14, 15, 25],
];

export const SHAPES: Readonly<Record<CellShape, Shape>> = {
  line2: { nodes: 2, corners: 2 },
  line3: { nodes: 3, corners: 2 },
  triangle3: { nodes: 3, corners: 3, triangles: [0, 1, 2] },
  triangle6: { nodes: 6, corners: 3, triangles: [0, 3, 5, 3, 1, 4, 5, 4, 2, 3, 4, 5] },
  quad4: { nodes: 4, corners: 4, triangles: [0, 1, 2, 0, 2, 3] },
  quad9: {
    nodes: 9,
    corners: 4,
    triangles: [0, 4, 1, 5, 2, 6, 3, 7].flatMap((node, k, outline) => [node, outline[(k + 1) % 8], 8]),
  },
  tetra4: { nodes: 4, corners: 4, faces: { shape: 'triangle3', nodes: TETRA_FACES.map((face) => face.slice(0, 3)) } },
  tetra10: { nodes: 10, corners: 4, faces: { shape: 'triangle6', nodes: TETRA_FACES } },
  hexahedron8: {
    nodes: 8,
    corners: 8,
    faces: { shape: 'quad4', nodes: HEXAHEDRON_FACES.map((face) => face.slice(0, 4)) },
  },
  hexahedron27: { nodes: 27, corners: 8, faces: { shape: 'quad9', nodes: HEXAHEDRON_FACES } },
};

export const byShape = <T>(cells: Partial<Record<CellShape, T>>): [CellShape, T][] =>
  Object.entries(cells) as [CellShape, T][];

import type { CellShape } from '../mesh-file.ts';
import type { Place } from '../place.ts';

export interface ElementType {
  /** A point element has no shape, and only adds its node to groups. */
  readonly shape?: CellShape;
  readonly dimension: number;
  /** For each node in VTK's order, this holds its place in Gmsh's. */
  readonly order: readonly number[];
}

const same = (count: number): number[] => Array.from({ length: count }, (_, k) => k);
const HEXAHEDRON20 = [...same(8), 8, 11, 13, 9, 16, 18, 19, 17, 10, 12, 14, 15];

const TYPES: Readonly<Record<number, ElementType>> = {
  1: { shape: 'line2', dimension: 1, order: same(2) },
  2: { shape: 'triangle3', dimension: 2, order: same(3) },
  3: { shape: 'quad4', dimension: 2, order: same(4) },
  4: { shape: 'tetra4', dimension: 3, order: same(4) },
  5: { shape: 'hexahedron8', dimension: 3, order: same(8) },
  8: { shape: 'line3', dimension: 1, order: same(3) },
  9: { shape: 'triangle6', dimension: 2, order: same(6) },
  10: { shape: 'quad9', dimension: 2, order: same(9) },
  11: { shape: 'tetra10', dimension: 3, order: [...same(8), 9, 8] },
  12: { shape: 'hexahedron27', dimension: 3, order: [...HEXAHEDRON20, 22, 23, 21, 24, 20, 25, 26] },
  15: { dimension: 0, order: same(1) },
  16: { shape: 'quad9', dimension: 2, order: same(8) },
  17: { shape: 'hexahedron27', dimension: 3, order: HEXAHEDRON20 },
};

const PRISMS_AND_PYRAMIDS = [6, 7, 13, 14, 18, 19];

export function elementType(code: number, place: Place): ElementType {
  if (TYPES[code]) return TYPES[code];
  if (PRISMS_AND_PYRAMIDS.includes(code)) {
    throw place.error(
      `prisms and pyramids (element type ${code}) are not read`,
      'Mesh the volume with tetrahedra or hexahedra alone, or mesh only its surface with "gmsh -2"',
    );
  }
  throw place.error(`element type ${code} is not read`, 'Mesh with "-order 1" or "-order 2"');
}

import type { CellShape } from '@hydroflex/geometry';

export type { CellShape };

type Lists = readonly (readonly number[])[];

export interface Shape {
  readonly dimension: number;
  readonly order: 1 | 2;
  readonly simplex: boolean;
  /** The shapes with the same corners, of order 1 and 2. */
  readonly family: readonly [CellShape, CellShape];
  readonly cornerCount: number;
  /** For each node, this holds the corners whose mean it is. */
  readonly parents: Lists;
  /** For each node, this holds its natural coordinates, from 0 to 1. */
  readonly natural: Lists;
  /** The nodes of each piece of the cell's boundary. Faces are wound outwards. */
  readonly sides: Lists;
  readonly sideShape?: CellShape;
}

const digits = (text: string): number[][] => text.split(' ').map((word) => Array.from(word, Number));

const FAMILIES: readonly { names: [CellShape, CellShape]; corners: string; middles: string; sides: string }[] = [
  { names: ['line2', 'line3'], corners: '0 1', middles: '01', sides: '0 1' },
  { names: ['triangle3', 'triangle6'], corners: '00 10 01', middles: '01 12 20', sides: '01 12 20' },
  { names: ['quad4', 'quad9'], corners: '00 10 11 01', middles: '01 12 23 30 0123', sides: '01 12 23 30' },
  { names: ['tetra4', 'tetra10'], corners: '000 100 010 001', middles: '01 12 20 03 13 23', sides: '021 013 123 032' },
  {
    names: ['hexahedron8', 'hexahedron27'],
    corners: '000 100 110 010 001 101 111 011',
    middles: '01 12 23 30 45 56 67 74 04 15 26 37 0347 1256 0145 2367 0123 4567 01234567',
    sides: '0473 1265 0154 3762 0321 4567',
  },
];

/** Returns the same text for the same nodes in any order. */
export const keyOf = (nodes: Iterable<number>): string => [...nodes].sort((a, b) => a - b).join();

function buildShapes(): Record<CellShape, Shape> {
  const shapes = {} as Record<CellShape, Shape>;
  for (const { names, ...family } of FAMILIES) {
    const [corners, sides] = [digits(family.corners), digits(family.sides)];
    const dimension = corners[0].length;
    for (const order of [1, 2] as const) {
      const parents = [...corners.map((_, corner) => [corner]), ...(order === 2 ? digits(family.middles) : [])];
      const keys = parents.map(keyOf);
      const sideShape = FAMILIES[sides[0].length - 2]?.names[order - 1];
      const nodesOf = (side: number[]): number[] =>
        sideShape ? shapes[sideShape].parents.map((of) => keys.indexOf(keyOf(of.map((k) => side[k])))) : side;
      shapes[names[order - 1]] = {
        dimension,
        order,
        simplex: corners.length === dimension + 1,
        family: names,
        cornerCount: corners.length,
        parents,
        natural: parents.map((of) =>
          corners[0].map((_, a) => of.reduce((sum, k) => sum + corners[k][a], 0) / of.length),
        ),
        sides: sides.map(nodesOf),
        sideShape,
      };
    }
  }
  return shapes;
}

export const SHAPES: Readonly<Record<CellShape, Shape>> = buildShapes();

export const nodeCountOf = (shape: CellShape): number => SHAPES[shape].parents.length;

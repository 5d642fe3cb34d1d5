import { cross, dot, normalise, pointAt, subtract, type Vec3 } from '@hydroflex/geometry';
import type { Grid } from '@hydroflex/results/grid';

/** What can be seen of a grid. `triangles`, `outline` and `mesh` point into `nodes`, and `nodes` into the grid. */
export interface OuterSurface {
  readonly nodes: Uint32Array;
  readonly triangles: Uint32Array;
  readonly outline: Uint32Array;
  readonly mesh: Uint32Array;
}

/** Faces that meet at more than 35° have a drawn edge. */
const SHARP = Math.cos((35 * Math.PI) / 180);

const digits = (text: string): number[][] => text.split(' ').map((word) => Array.from(word, Number));

/** VTK's linear type comes first. The mid-side nodes of the others follow the corners, in the order of `edges`. */
const FAMILIES = [
  { types: [5, 22], faces: '012', edges: '01 12 20' },
  { types: [9, 23, 28], faces: '0123', edges: '01 12 23 30' },
  { types: [10, 24], faces: '021 013 123 032', edges: '01 12 20 03 13 23' },
  { types: [12, 25, 29], faces: '0473 1265 0154 3762 0321 4567', edges: '01 12 23 30 45 56 67 74 04 15 26 37' },
];

/** The triangles of a face, by the number of nodes around it. */
const TRIANGLES: Readonly<Record<number, string>> = {
  3: '012',
  4: '012023',
  6: '015123345135',
  8: '017123345567135157',
};

/** The nodes around each face of a cell. */
function ringsOf(cellType: number): number[][] {
  const family = FAMILIES.find(({ types }) => types.includes(cellType));
  if (!family) return [];
  const [faces, edges] = [digits(family.faces), digits(family.edges)];
  if (cellType === family.types[0]) return faces;
  const corners = Math.max(...faces.flat()) + 1;
  const middle = (a: number, b: number): number =>
    corners + edges.findIndex((edge) => edge.includes(a) && edge.includes(b));
  return faces.map((face) => face.flatMap((corner, k) => [corner, middle(corner, face[(k + 1) % face.length])]));
}

/** Every face of a surface, or those faces of a solid that no two cells share. */
function outerFaces({ cells, cellType, nodesPerCell }: Grid): number[][] {
  const rings = ringsOf(cellType);
  const faces = new Map<string | number, number[]>();
  for (let first = 0; first < cells.length; first += nodesPerCell) {
    for (const ring of rings) {
      const face = ring.map((k) => cells[first + k]);
      const key = rings.length === 1 ? first : face.toSorted((a, b) => a - b).join();
      if (!faces.delete(key)) faces.set(key, face);
    }
  }
  return [...faces.values()];
}

function edgesOf(faces: readonly number[][], points: Float64Array): { mesh: number[]; outline: number[] } {
  const edges = new Map<number, { ends: number[]; normal: Vec3; isDrawn: boolean }>();
  for (const face of faces) {
    const [a, b, c] = [0, 1, 2].map((k) => pointAt(points, face[face.length > 4 ? 2 * k : k]));
    const normal = normalise(cross(subtract(b, a), subtract(c, a)));
    face.forEach((node, k) => {
      const ends = [node, face[(k + 1) % face.length]];
      const key = Math.min(...ends) * points.length + Math.max(...ends);
      const met = edges.get(key);
      // Faces that are wound alike run along their edge in opposite directions.
      if (met) met.isDrawn = dot(met.normal, normal) * (met.ends[0] === node ? -1 : 1) < SHARP;
      else edges.set(key, { ends, normal, isDrawn: true });
    });
  }
  const all = [...edges.values()];
  return { mesh: all.flatMap(({ ends }) => ends), outline: all.flatMap(({ ends, isDrawn }) => (isDrawn ? ends : [])) };
}

function compact(lists: Record<'triangles' | 'outline' | 'mesh', readonly number[]>): OuterSurface {
  const places = new Map<number, number>();
  const renumber = (list: readonly number[]): Uint32Array =>
    Uint32Array.from(list, (node) => places.get(node) ?? places.set(node, places.size).size - 1);
  const [triangles, outline, mesh] = [lists.triangles, lists.outline, lists.mesh].map(renumber);
  return { triangles, outline, mesh, nodes: Uint32Array.from(places.keys()) };
}

/** `coarsen` gives fewer triangles on the same nodes, or nothing if they are few enough. */
export function outerSurfaceOf(grid: Grid, coarsen: (triangles: Uint32Array) => Uint32Array | undefined): OuterSurface {
  const { cells, nodesPerCell, points } = grid;
  if (ringsOf(grid.cellType).length === 0) {
    const order = nodesPerCell === 3 ? [0, 2, 2, 1] : [0, 1];
    const lines = Array.from({ length: cells.length / nodesPerCell }, (_, cell) =>
      order.map((k) => cells[cell * nodesPerCell + k]),
    );
    return compact({ triangles: [], outline: lines.flat(), mesh: [] });
  }
  const triangulate = (faces: number[][]): number[] =>
    faces.flatMap((face) => Array.from(TRIANGLES[face.length], (k) => face[Number(k)]));
  // A wall may have millions of triangles, so those are coarsened before they are listed one by one.
  const fine = grid.cellType === FAMILIES[0].types[0] ? undefined : outerFaces(grid);
  const coarse = coarsen(fine ? Uint32Array.from(triangulate(fine)) : cells);
  const faces = coarse
    ? outerFaces({ points, pointData: {}, cells: coarse, cellType: FAMILIES[0].types[0], nodesPerCell: 3 })
    : (fine ?? outerFaces(grid));
  const { mesh, outline } = edgesOf(faces, points);
  return compact({ triangles: triangulate(faces), outline, mesh: coarse ? [] : mesh });
}

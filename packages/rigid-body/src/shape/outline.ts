import { add, cross, pointAt, type Surface, scale, subtract, type Vec3 } from '@hydroflex/geometry';

/** The boundary of a shape: triangles in three dimensions, and the segments of its slice in two. */
export interface Outline {
  readonly points: readonly Vec3[];
  /** Three indices, or two. */
  readonly cells: readonly (readonly number[])[];
}

/** A cell's corners. */
export type Corners = readonly Vec3[];

export const cornersOf = ({ points, cells }: Outline): Corners[] =>
  cells.map((cell) => cell.map((index) => points[index]));

/** Right-handed, and as long as a segment, or as twice a triangle's area. */
export const normalOf = ([a, b, c]: Corners): Vec3 => cross(subtract(b, a), c ? subtract(c, a) : [0, 1, 0]);

export const edgesOf = (corners: Corners): [Vec3, Vec3][] =>
  corners.length === 2 ? [[corners[0], corners[1]]] : corners.map((corner, k) => [corner, corners[(k + 1) % 3]]);

export const wholeOutline = ({ positions, triangles }: Surface): Outline => ({
  points: Array.from({ length: positions.length / 3 }, (_, node) => pointAt(positions, node)),
  cells: Array.from({ length: triangles.length / 3 }, (_, triangle) => pointAt(triangles, triangle)),
});

/** The cut at one y. A segment's normal points to the same side as its triangle's. */
export function slice(outline: Outline, y: number): Outline {
  const points: Vec3[] = [];
  const indices = new Map<string, number>();
  function cut(below: Vec3, above: Vec3): number {
    const [x, , z] = add(below, scale(subtract(above, below), (y - below[1]) / (above[1] - below[1])));
    const index = indices.get(`${x} ${z}`) ?? points.push([x, y, z]) - 1;
    indices.set(`${x} ${z}`, index);
    return index;
  }
  const cells = cornersOf(outline).flatMap((corners) => {
    const edges = edgesOf(corners);
    const rising = edges.find(([from, to]) => from[1] <= y && to[1] > y);
    const falling = edges.find(([from, to]) => from[1] > y && to[1] <= y);
    if (!rising || !falling) return [];
    const ends = [cut(falling[1], falling[0]), cut(...rising)];
    return ends[0] === ends[1] ? [] : [ends];
  });
  return { points, cells };
}

// A run in two dimensions models the slice of its three-dimensional meshes in a plane of constant y.
import { add, boundsOf, scale, subtract, type Vec3 } from '../vector.ts';
import type { Outline } from './outline.ts';

/** Returns the y of the slice where none is given: the middle of the points' extent. */
export function midWidthOf(positions: ArrayLike<number>): number {
  const { min, max } = boundsOf(positions);
  return (min[1] + max[1]) / 2;
}

/** An edge that crosses the plane of the slice. */
export interface EdgeCut {
  /** The vertices at its ends, with the smaller and with the larger y. */
  readonly low: number;
  readonly high: number;
  /** The plane lies this fraction of the way from `low` to `high`. */
  readonly fraction: number;
  /** This tells whether the polygon's winding runs from `low` to `high`. */
  readonly rising: boolean;
}

/**
 * Returns the edges of a polygon that cross the plane at `y`, in the order of its winding. A vertex in the plane counts
 * as lying on the side `onPlane`, so an edge in the plane is found in only one of the two polygons that have it.
 */
export function cutPolygon(
  vertices: ArrayLike<number>,
  yOf: (vertex: number) => number,
  y: number,
  onPlane: 'low' | 'high',
): EdgeCut[] {
  const cuts: EdgeCut[] = [];
  for (let k = 0; k < vertices.length; k++) {
    const from = vertices[k];
    const to = vertices[(k + 1) % vertices.length];
    const rising = yOf(from) < yOf(to);
    const low = rising ? from : to;
    const high = rising ? to : from;
    if (onPlane === 'low' ? yOf(low) <= y && y < yOf(high) : yOf(low) < y && y <= yOf(high)) {
      cuts.push({ low, high, fraction: (y - yOf(low)) / (yOf(high) - yOf(low)), rising });
    }
  }
  return cuts;
}

/** Returns the segments in which the plane at `y` cuts triangles. Each has its normal on the same side as its triangle. */
export function sliceOutline(outline: Outline, y: number): Outline {
  const points: Vec3[] = [];
  const indices = new Map<string, number>();
  const yOf = (vertex: number): number => outline.points[vertex][1];
  function pointOf({ low, high, fraction }: EdgeCut): number {
    const [from, to] = [outline.points[low], outline.points[high]];
    const [x, , z] = add(from, scale(subtract(to, from), fraction));
    const index = indices.get(`${x} ${z}`) ?? points.push([x, y, z]) - 1;
    indices.set(`${x} ${z}`, index);
    return index;
  }
  const cells = outline.cells.flatMap((triangle) => {
    const cuts = cutPolygon(triangle, yOf, y, 'low');
    if (cuts.length === 0) return [];
    const ends = (cuts[0].rising ? cuts.reverse() : cuts).map(pointOf);
    return ends[0] === ends[1] ? [] : [ends];
  });
  return { points, cells };
}

// The surfaces of walls, structures and bodies, as the watch for overlaps sees them.
import { type Box, boundsOf, length, pointAt, type Surface, subtract } from '@hydroflex/geometry';
import { cutPolygon, normalOf } from '@hydroflex/geometry/mesh';

/** A surface's triangles, or the segments of its slice. A slice is moved to y = 0, so that all slices share a plane. */
export interface Shape {
  readonly cells: readonly (readonly number[])[];
  /** The positions at rest are x, y, z per vertex. */
  readonly rest: Float64Array;
  /** Writes the positions of the vertices when the surface's own nodes have moved by `displacement`. */
  displace(displacement: Float64Array, positions: Float64Array): void;
}

const hasArea = (positions: Float64Array, cell: readonly number[]): boolean =>
  length(normalOf(cell.map((vertex) => pointAt(positions, vertex)))) > 0;

function sliceOf({ positions: nodes }: Surface, triangles: readonly (readonly number[])[], y: number): Shape {
  const vertices = new Map<string, number>();
  const edges: { low: number; high: number; fraction: number }[] = [];
  const segments = triangles.map((triangle) =>
    cutPolygon(triangle, (node) => nodes[3 * node + 1], y, 'low').map((cut) => {
      const key = `${cut.low} ${cut.high}`;
      if (!vertices.has(key)) vertices.set(key, edges.push(cut) - 1);
      return vertices.get(key) as number;
    }),
  );
  function blend(values: Float64Array, base: Float64Array, result: Float64Array): Float64Array {
    for (let vertex = 0; vertex < edges.length; vertex++) {
      const { low, high, fraction } = edges[vertex];
      for (let k = 0; k < 3; k += 2) {
        const from = values[3 * low + k];
        result[3 * vertex + k] = base[3 * vertex + k] + from + fraction * (values[3 * high + k] - from);
      }
    }
    return result;
  }
  const rest = blend(nodes, new Float64Array(3 * edges.length), new Float64Array(3 * edges.length));
  return {
    rest,
    cells: segments.filter((cell) => cell.length === 2 && hasArea(rest, cell)),
    displace: (displacement, positions) => void blend(displacement, rest, positions),
  };
}

/** Returns the whole surface, or its slice at `y`. */
export function shapeOf(surface: Surface, y?: number): Shape {
  const { positions: rest, triangles } = surface;
  const cells = Array.from({ length: triangles.length / 3 }, (_, k) => pointAt(triangles, k));
  if (y !== undefined) return sliceOf(surface, cells, y);
  return {
    rest,
    cells: cells.filter((cell) => hasArea(rest, cell)),
    displace(displacement, positions): void {
      for (let k = 0; k < rest.length; k++) positions[k] = rest[k] + displacement[k];
    },
  };
}

/** A sample lies this fraction of the way along an edge of a cell. */
export interface Sample {
  readonly cell: number;
  readonly from: number;
  readonly to: number;
  readonly fraction: number;
}

/** No edge is divided into more pieces than this, however small the other part is. */
const MAX_PIECES = 256;

/** Returns each vertex once, and points along each edge that are at most `spacing` apart. */
export function samplesOf({ cells, rest }: Shape, spacing: number): Sample[] {
  const samples: Sample[] = [];
  const count = rest.length / 3;
  const [hasSample, divided] = [new Uint8Array(count), new Set<number>()];
  for (const [cell, corners] of cells.entries()) {
    for (const [k, from] of corners.entries()) {
      const to = corners[(k + 1) % corners.length];
      if (!hasSample[from]) samples.push({ cell, from, to, fraction: 0 });
      hasSample[from] = 1;
      const pieces = Math.ceil(length(subtract(pointAt(rest, to), pointAt(rest, from))) / spacing);
      const edge = Math.min(from, to) * count + Math.max(from, to);
      if (pieces < 2 || divided.has(edge)) continue;
      divided.add(edge);
      const used = Math.min(pieces, MAX_PIECES);
      for (let piece = 1; piece < used; piece++) samples.push({ cell, from, to, fraction: piece / used });
    }
  }
  return samples;
}

/** Returns the distance between two boxes, which is zero if they meet. */
export function gapBetween(a: Box, b: Box): number {
  let squared = 0;
  for (let k = 0; k < 3; k++) squared += Math.max(0, a.min[k] - b.max[k], b.min[k] - a.max[k]) ** 2;
  return Math.sqrt(squared);
}

/** Returns the eight corners of the box around some points, as x, y, z of each. */
export function boxCornersOf(positions: Float64Array): Float64Array {
  const { min, max } = boundsOf(positions);
  return Float64Array.from({ length: 24 }, (_, k) => ((Math.floor(k / 3) >> (k % 3)) & 1 ? max : min)[k % 3]);
}

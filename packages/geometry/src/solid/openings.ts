// Finds the openings of a surface, and puts lids on them.
import type { Surface } from '../surface.ts';
import {
  add,
  type Box,
  boundsOf,
  boxHolds,
  cross,
  dot,
  length,
  pointAt,
  scale,
  subtract,
  type Vec3,
} from '../vector.ts';
import { connectedGroups, freeEdgesOf } from './sheets.ts';

/** Points are flat if they stray from a plane by less than this fraction of their extent. */
const FLATNESS = 1e-3;

/** The part of a box that lies between two parallel planes. */
export interface Slab {
  readonly box: Box;
  readonly normal: Vec3;
  /** The least and the greatest value of normal · x. */
  readonly low: number;
  readonly high: number;
  readonly isFlat: boolean;
}

/** An opening is a connected set of free edges. A lid of any sensible shape lies within its slab. */
export interface Opening extends Slab {
  readonly edges: readonly number[][];
  /** A point of its rim. */
  readonly at: Vec3;
}

export function slabOf(points: readonly Vec3[]): Slab {
  const centre = scale(points.reduce(add), 1 / points.length);
  const arms = points.map((point) => subtract(point, centre));
  const longestOf = (vectors: readonly Vec3[]): Vec3 => vectors.reduce((a, b) => (dot(b, b) > dot(a, a) ? b : a));
  const longest = longestOf(arms);
  const across = longestOf(arms.map((arm) => cross(longest, arm)));
  const normal = scale(across, 1 / (length(across) || 1));
  const heights = points.map((point) => dot(normal, point));
  const [low, high] = [heights.reduce((a, b) => Math.min(a, b)), heights.reduce((a, b) => Math.max(a, b))];
  return { box: boundsOf(points.flat()), normal, low, high, isFlat: high - low <= 2 * FLATNESS * length(longest) };
}

export const slabHolds = ({ box, normal, low, high }: Slab, point: Vec3): boolean =>
  boxHolds(box, point) && dot(normal, point) >= low && dot(normal, point) <= high;

export const openingsOf = ({ positions, triangles }: Surface): Opening[] =>
  connectedGroups(freeEdgesOf(Array.from(triangles))).map((edges) => {
    const points = edges.flat().map((vertex) => pointAt(positions, vertex));
    return { ...slabOf(points), edges, at: points[0] };
  });

/**
 * Closes each opening with a fan of triangles from its middle. By the parity of crossings, this is exact for any flat
 * opening, since what the fan covers beyond the rim it covers twice.
 */
export function withLids(surface: Surface, openings: readonly Opening[]): Surface {
  const [positions, triangles] = [Array.from(surface.positions), Array.from(surface.triangles)];
  for (const { edges } of openings) {
    const apex = positions.length / 3;
    const rim = edges.flat().map((vertex) => pointAt(surface.positions, vertex));
    positions.push(...scale(rim.reduce(add), 1 / rim.length));
    for (const [from, to] of edges) triangles.push(to, from, apex);
  }
  return { positions: Float64Array.from(positions), triangles: Uint32Array.from(triangles) };
}

// The inside of a surface is the union of its parts. A part that lies within another, clear of its faces, is a cavity.
import { diagonalOf } from '../mesh/outline.ts';
import { nextCorner } from '../mesh/winding.ts';
import type { Surface } from '../surface.ts';
import { indexSurface, type SurfaceIndex } from '../tree/surface-index.ts';
import { add, type Box, boxHolds, pointAt, scale, type Vec3 } from '../vector.ts';
import { slabHolds } from './openings.ts';
import { type Shell, shellsOf } from './shells.ts';

/** Parts touch if they are closer than this fraction of the larger one's diagonal. */
const TOUCH = 2e-6;

/** A piece of material: what one shell holds, without its cavities. */
export interface Part {
  readonly shell: Shell;
  readonly cavities: readonly Shell[];
}

export interface Solid {
  /** There are none if the surface encloses nothing. */
  readonly parts: readonly Part[];
  /** The corners of the triangles of each sheet that is not closed. */
  readonly openSheets: readonly number[][];
  contains(point: Vec3): boolean;
  /** If a point is so near a warped opening that it may be inside or outside, this returns a point of the rim. */
  doubtAt(point: Vec3): Vec3 | undefined;
}

const grown = ({ min, max }: Box, by: number): Box => ({ min: add(min, [-by, -by, -by]), max: add(max, [by, by, by]) });

const touches = ({ positions, triangles }: Surface, index: SurfaceIndex, reach: number): boolean =>
  triangles.some((vertex, corner) => {
    const [from, to] = [pointAt(positions, vertex), pointAt(positions, triangles[nextCorner(corner)])];
    return index.closestPoint(from, reach) !== undefined || index.firstHit(from, to) !== undefined;
  });

/** Returns, for each shell, the shells that it lies within. */
function containersOf(shells: readonly Shell[]): Shell[][] {
  const containers = shells.map((): Shell[] => []);
  for (const outer of shells) {
    const reach = TOUCH * diagonalOf(outer.surface.positions);
    const room = grown(outer.bounds, reach);
    let index: SurfaceIndex | undefined;
    shells.forEach((inner, k) => {
      if (inner === outer || !boxHolds(room, inner.bounds.min) || !boxHolds(room, inner.bounds.max)) return;
      const { positions, triangles } = inner.surface;
      const corners = [0, 1, 2].map((corner) => pointAt(positions, triangles[corner]));
      if (!outer.contains(scale(corners.reduce(add), 1 / 3))) return;
      index ??= indexSurface(outer.surface);
      if (!touches(inner.surface, index, reach)) containers[k].push(outer);
    });
  }
  return containers;
}

function partsOf(shells: readonly Shell[]): Part[] {
  const containers = containersOf(shells);
  const depths = new Map<Shell, number>();
  const parts = new Map<Shell, { shell: Shell; cavities: Shell[] }>();
  // A shell has more containers than any of them has, so this order takes the outer ones first.
  for (const k of [...shells.keys()].sort((a, b) => containers[a].length - containers[b].length)) {
    const depth = containers[k].reduce((most, outer) => Math.max(most, (depths.get(outer) ?? 0) + 1), 0);
    depths.set(shells[k], depth);
    if (depth % 2 === 0) parts.set(shells[k], { shell: shells[k], cavities: [] });
    else for (const outer of containers[k]) parts.get(outer)?.cavities.push(shells[k]);
  }
  return [...parts.values()];
}

/**
 * Finds the inside of a surface, however its parts overlap, touch or are wound. A flat opening is closed by a lid. In
 * two dimensions, give the `y` of the slice.
 */
export function solidOf(surface: Surface, y?: number): Solid {
  const { shells, doubts, open } = shellsOf(surface, y);
  const parts = partsOf(shells);
  return {
    parts,
    openSheets: open,
    contains: (point) =>
      parts.some(({ shell, cavities }) => shell.contains(point) && !cavities.some((it) => it.contains(point))),
    doubtAt: (point) => doubts.find((opening) => slabHolds(opening, point))?.at,
  };
}

// The triangles that the kernels get for a surface: its own without slivers, or in two dimensions its slice, widened.

import { add, cross, length, perAxis, pointAt, type Surface, scale, subtract, type Vec3 } from '@hydroflex/geometry';
import { SLIVER_WIDTH } from '../../kernels/constants.ts';
import type { Period } from '../borders/periods.ts';
import type { Units } from '../solver/units.ts';

/**
 * A surface in the kernels' units, whose vertex k lies `fractions[k]` of the way between two vertices of its source.
 */
export interface WallMesh extends Surface {
  readonly sources: Uint32Array;
  readonly fractions: Float64Array;
  /** Its area over the area that it stands for: a slice is wider than the one layer of particles. */
  readonly widening: number;
}

/** In two dimensions a wall extends this many spacings to each side, which is beyond any particle's reach. */
const HALF_WIDTH = 8;

function whole({ positions, triangles }: Surface, units: Units): WallMesh {
  const count = positions.length / 3;
  const scaled = positions.map((value, k) => (value - units.origin[k % 3]) / units.length);
  const kept: number[] = [];
  for (let at = 0; at < triangles.length; at += 3) {
    const a = pointAt(scaled, triangles[at]);
    const ab = subtract(pointAt(scaled, triangles[at + 1]), a);
    const ac = subtract(pointAt(scaled, triangles[at + 2]), a);
    const longest = Math.max(length(ab), length(ac), length(subtract(ac, ab)));
    if (length(cross(ab, ac)) > SLIVER_WIDTH * longest) kept.push(triangles[at], triangles[at + 1], triangles[at + 2]);
  }
  return {
    positions: scaled,
    triangles: Uint32Array.from(kept),
    sources: Uint32Array.from({ length: 2 * count }, (_, k) => k >> 1),
    fractions: new Float64Array(count),
    widening: 1,
  };
}

function slice(surface: Surface, units: Units): WallMesh {
  const [positions, triangles, sources, fractions]: number[][] = [[], [], [], []];
  const side = (vertex: number): number => surface.positions[3 * vertex + 1] - units.origin[1];
  for (let at = 0; at < surface.triangles.length; at += 3) {
    const cuts: { from: number; to: number; fraction: number; point: Vec3 }[] = [];
    for (let edge = 0; edge < 3; edge++) {
      const [from, to] = [surface.triangles[at + edge], surface.triangles[at + ((edge + 1) % 3)]];
      if (side(from) > 0 === side(to) > 0) continue;
      const fraction = side(from) / (side(from) - side(to));
      const [a, b] = [pointAt(surface.positions, from), pointAt(surface.positions, to)];
      cuts.push({ from, to, fraction, point: units.inward(add(a, scale(subtract(b, a), fraction))) });
    }
    if (cuts.length !== 2 || length(subtract(cuts[0].point, cuts[1].point)) <= SLIVER_WIDTH) continue;
    const first = fractions.length;
    for (const { from, to, fraction, point } of cuts) {
      positions.push(point[0], -HALF_WIDTH, point[2], point[0], HALF_WIDTH, point[2]);
      sources.push(from, to, from, to);
      fractions.push(fraction, fraction);
    }
    triangles.push(first, first + 1, first + 2, first + 1, first + 3, first + 2);
  }
  return {
    positions: Float64Array.from(positions),
    triangles: Uint32Array.from(triangles),
    sources: Uint32Array.from(sources),
    fractions: Float64Array.from(fractions),
    widening: 2 * HALF_WIDTH,
  };
}

export const wallMeshOf = (surface: Surface, units: Units, dimensions: 2 | 3): WallMesh =>
  dimensions === 2 ? slice(surface, units) : whole(surface, units);

/** In spacings. */
const ON_BORDER = 0.01;

/** Repeats a surface a period to either side, without the facets that lie on the borders or beyond them. */
export function tiled(wallMesh: WallMesh, { axis, min, max }: Period): WallMesh {
  const open: number[] = [];
  for (let at = 0; at < wallMesh.triangles.length; at += 3) {
    const corners = [...wallMesh.triangles.subarray(at, at + 3)];
    const places = corners.map((k) => wallMesh.positions[3 * k + axis]);
    if (Math.max(...places) > min + ON_BORDER && Math.min(...places) < max - ON_BORDER) open.push(...corners);
  }
  const shifts: Vec3[] = [0, -1, 1].map((side) => perAxis((k) => (k === axis ? side * (max - min) : 0)));
  return {
    positions: Float64Array.from(
      shifts.flatMap((shift) => [...wallMesh.positions].map((value, k) => value + shift[k % 3])),
    ),
    triangles: Uint32Array.from(
      shifts.flatMap((_, tile) => open.map((vertex) => vertex + tile * wallMesh.fractions.length)),
    ),
    sources: Uint32Array.from(shifts.flatMap(() => [...wallMesh.sources])),
    fractions: Float64Array.from(shifts.flatMap(() => [...wallMesh.fractions])),
    widening: wallMesh.widening,
  };
}

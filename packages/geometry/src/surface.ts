import { add, type Box, cross, length, pointAt, subtract, type Vec3 } from './vector.ts';

/** A surface of two-sided triangles. It may be open or closed, and wound any way. */
export interface Surface {
  /** This holds x, y, z per vertex. */
  readonly positions: Float64Array;
  /** Three vertex indices per triangle. */
  readonly triangles: Uint32Array;
}

/** Returns the area of a surface, counting one side of each triangle. */
export function areaOf({ positions, triangles }: Surface): number {
  let area = 0;
  for (let k = 0; k < triangles.length; k += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => pointAt(positions, triangles[k + corner]));
    area += length(cross(subtract(b, a), subtract(c, a))) / 2;
  }
  return area;
}

/** The names of the six faces of an axis-aligned box. */
export const BOX_FACES = ['xmin', 'xmax', 'ymin', 'ymax', 'zmin', 'zmax'] as const;
/** The name of one face of an axis-aligned box. */
export type BoxFace = (typeof BOX_FACES)[number];

/** Returns the parallelogram that `u` and `v` span from `origin`, as two triangles. */
export function rectangleSurface(origin: Vec3, u: Vec3, v: Vec3): Surface {
  const corners = [origin, add(origin, u), add(add(origin, u), v), add(origin, v)];
  return { positions: Float64Array.from(corners.flat()), triangles: Uint32Array.of(0, 1, 2, 0, 2, 3) };
}

/** Returns the faces of a box, without those listed in `open`. */
export function boxSurface({ min, max }: Box, open: readonly BoxFace[] = []): Surface {
  // Bit k of a corner's index picks the far side along axis k.
  const positions = Float64Array.from(
    { length: 24 },
    (_, k) => ((Math.floor(k / 3) >> (k % 3)) & 1 ? max : min)[k % 3],
  );
  const triangles = BOX_FACES.flatMap((face, index) => {
    if (open.includes(face)) return [];
    const axis = index >> 1;
    const [first, u, v] = [(index & 1) << axis, 1 << ((axis + 1) % 3), 1 << ((axis + 2) % 3)];
    return [first, first + u, first + u + v, first, first + u + v, first + v];
  });
  return { positions, triangles: Uint32Array.from(triangles) };
}

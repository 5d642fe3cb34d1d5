import { add, cross, length, normalise, perAxis, type Surface, scale, subtract, type Vec3 } from '@hydroflex/geometry';

/** The fluid feels the edges between facets as roughness, so there are many. */
const CYLINDER_SECTORS = 360;
const SPHERE_SECTORS = 120;
const SPHERE_BANDS = SPHERE_SECTORS / 2;

/** Builds a surface of revolution from rings, each at a fraction of the way from one pole to the other. */
function revolve(
  from: Vec3,
  to: Vec3,
  sectors: number,
  rings: readonly { fraction: number; radius: number }[],
): Surface {
  // The radius of the polygon that has the area of the unit circle.
  const equalArea = Math.sqrt((2 * Math.PI) / (sectors * Math.sin((2 * Math.PI) / sectors)));
  const axis = subtract(to, from);
  const isUpright = Math.abs(axis[2]) > 0.9 * length(axis);
  const u = normalise(cross(axis, isUpright ? [0, 1, 0] : [0, 0, 1]));
  const v = normalise(cross(axis, u));
  const positions = [...from, ...to];
  const triangles: number[] = [];
  const node = (ring: number, sector: number): number => 2 + ring * sectors + (sector % sectors);
  for (const [ring, { fraction, radius }] of rings.entries()) {
    for (let sector = 0; sector < sectors; sector++) {
      const angle = (2 * Math.PI * sector) / sectors;
      const spoke = add(scale(u, Math.cos(angle)), scale(v, Math.sin(angle)));
      positions.push(...perAxis((k) => from[k] + fraction * axis[k] + equalArea * radius * spoke[k]));
      const [a, b] = [node(ring, sector), node(ring, sector + 1)];
      if (ring === 0) triangles.push(0, b, a);
      if (ring === rings.length - 1) triangles.push(1, a, b);
      else triangles.push(a, b, b + sectors, a, b + sectors, a + sectors);
    }
  }
  return { positions: Float64Array.from(positions), triangles: Uint32Array.from(triangles) };
}

/** Returns a prism that has the volume of the cylinder whose ends are centred at `from` and `to`. */
export const cylinderSurface = (from: Vec3, to: Vec3, radius: number): Surface =>
  revolve(
    from,
    to,
    CYLINDER_SECTORS,
    [0, 1].map((fraction) => ({ fraction, radius })),
  );

/**
 * Returns a polyhedron with the volume of the sphere. Its poles lie along y, so that its x–z slice is a regular
 * polygon.
 */
export function sphereSurface(centre: Vec3, radius: number): Surface {
  // A polygon inscribed in a meridian sweeps cos²(half a band) of the sphere's volume.
  const outer = radius / Math.cos(Math.PI / (2 * SPHERE_BANDS)) ** (2 / 3);
  const rings = Array.from({ length: SPHERE_BANDS - 1 }, (_, ring) => {
    const angle = (Math.PI * (ring + 1)) / SPHERE_BANDS;
    return { fraction: (1 - Math.cos(angle)) / 2, radius: outer * Math.sin(angle) };
  });
  return revolve(subtract(centre, [0, outer, 0]), add(centre, [0, outer, 0]), SPHERE_SECTORS, rings);
}

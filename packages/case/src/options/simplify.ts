import type { Wall } from '@hydroflex/fluid-mps';
import { joinSurfaces, separateParts } from '@hydroflex/geometry/solid';
import type { Surroundings } from './surroundings.ts';

/** How far a wall may move, in spacings. A particle keeps half a spacing from it. */
const TOLERANCE = 0.02;

/** The walls as the fluid gets them: those from files without the triangles that are too fine for it to feel. */
export function simplifiedWalls({ input, walls }: Surroundings): Promise<Wall[]> {
  const spacing = input.data.fluid?.spacing;
  return Promise.all(
    walls.map(async (wall, index) => {
      const isRead = input.data.walls[index].file !== undefined && wall.surface.triangles.length > 0;
      if (spacing === undefined || !isRead) return wall;
      const { simplifySurface } = await import('@hydroflex/geometry/simplify');
      // Simplifying merges what parts share, after which the inside of a solid could not be told.
      const parts = wall.solid ? separateParts(wall.surface) : [wall.surface];
      const simplified = await Promise.all(parts.map((part) => simplifySurface(part, TOLERANCE * spacing)));
      const surface = simplified.length === 1 ? simplified[0] : joinSurfaces(simplified);
      return surface.triangles.length > 0 ? { ...wall, surface } : wall;
    }),
  );
}

import type { Wall } from '@hydroflex/fluid-mps';
import { joinSurfaces, separateParts } from '@hydroflex/geometry/solid';
import type { Surroundings } from './surroundings.ts';

/** Simplification may move a wall by this many spacings. Particles stay half a spacing from it. */
const TOLERANCE = 0.02;

/** Returns the walls for the fluid. Those from files lose the detail that is too fine for the particles. */
export function simplifiedWalls({ input, walls }: Surroundings): Promise<Wall[]> {
  const spacing = input.data.fluid?.spacing;
  return Promise.all(
    walls.map(async (wall, index) => {
      const isRead = input.data.walls[index].file !== undefined && wall.surface.triangles.length > 0;
      if (spacing === undefined || !isRead) return wall;
      const { simplifySurface } = await import('@hydroflex/geometry/simplify');
      // Simplification merges the faces that parts have in common, which would hide the inside of a solid.
      const parts = wall.solid ? separateParts(wall.surface) : [wall.surface];
      const simplified = await Promise.all(parts.map((part) => simplifySurface(part, TOLERANCE * spacing)));
      const surface = simplified.length === 1 ? simplified[0] : joinSurfaces(simplified);
      return surface.triangles.length > 0 ? { ...wall, surface } : wall;
    }),
  );
}

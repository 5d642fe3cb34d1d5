import type { Wall } from '@hydroflex/fluid-mps';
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
      const surface = await simplifySurface(wall.surface, TOLERANCE * spacing);
      return surface.triangles.length > 0 ? { ...wall, surface } : wall;
    }),
  );
}

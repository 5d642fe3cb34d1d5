import type { Surface } from '@hydroflex/geometry';
import type { Setup } from '../model.ts';
import { movingPart, type Part, wallPart } from '../overlaps/part.ts';

/** A part whose load from still water is a result, because it moves the part or a probe records it. */
export interface WeighedPart {
  readonly key: string;
  readonly name: string;
  readonly surface: Surface;
  readonly part: Part;
}

/** Returns the bodies, the solid structures that nothing holds up, and the solid walls that have a force probe. */
export function weighedPartsOf({ options, structures }: Setup, y?: number): WeighedPart[] {
  const isProbed = (name: string): boolean => options.probes.some(({ type, of }) => type === 'force' && of === name);
  const walls = options.walls.flatMap((wall, k) =>
    wall.solid && isProbed(wall.name)
      ? { key: `walls.${k}`, name: wall.name, surface: wall.surface, part: wallPart(wall, y) }
      : [],
  );
  const moving = structures.flatMap(({ key, participant, falls }) =>
    participant.mesh.solid && (falls || key.startsWith('bodies.'))
      ? { key, name: participant.name, surface: participant.mesh, part: movingPart(participant, y) }
      : [],
  );
  return [...walls, ...moving].filter(({ part }) => part.shape.cells.length > 0);
}

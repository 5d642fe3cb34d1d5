import { place, type Vec3 } from '@hydroflex/geometry';
import type { Setup } from '../model.ts';
import { movingPart, type Part, wallPart } from '../overlaps/part.ts';

/** A probe that lies this many spacings behind a surface still reads the water. */
const ON_SURFACE = 0.2;

/** Warns of each probe of pressure or velocity that starts inside a solid, where it reads zero. */
export function checkBuriedProbes({ options, structures, diagnostics }: Setup, spacing: number, y?: number): void {
  const probes = [...options.probes.entries()].filter(([, { type }]) => type === 'pressure' || type === 'velocity');
  if (probes.length === 0) return;
  const solids: { name: string; part: Part }[] = [
    ...options.walls.flatMap((wall) => (wall.solid ? { name: wall.name, part: wallPart(wall, y) } : [])),
    ...structures.flatMap(({ participant: it }) => (it.mesh.solid ? { name: it.name, part: movingPart(it, y) } : [])),
  ];
  for (const [index, { at, frame }] of probes) {
    const pose = options.walls.find(({ name }) => name === frame)?.motion?.(0);
    const [x, own, z] = pose ? place(pose, at as Vec3) : (at as Vec3);
    // The parts of a slice lie at y = 0.
    const point: Vec3 = [x, y === undefined ? own : 0, z];
    const around = solids.find(
      ({ part }) =>
        part.shape.cells.length > 0 &&
        part.encloses(point, 'start') &&
        part.closest(point, 'start').distance > ON_SURFACE * spacing,
    );
    if (!around) continue;
    diagnostics.warn(
      `probes.${index}.at`,
      `is inside the solid "${around.name}", and reads 0 for as long as it is; put it on the surface or in the water`,
    );
  }
}

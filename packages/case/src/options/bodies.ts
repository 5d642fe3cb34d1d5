import { boxSurface, type Surface } from '@hydroflex/geometry';
import { cylinderSurface, sphereSurface } from '@hydroflex/rigid-body';
import type { Body } from '@hydroflex/simulation/options';
import type { CaseFile } from '../case-file.ts';
import type { BodySpec } from '../schema/bodies.ts';
import { loadSurface } from './surface-file.ts';
import type { Surroundings } from './surroundings.ts';

function surfaceOf(input: CaseFile, key: string, { box, cylinder, sphere, ...spec }: BodySpec): Surface | undefined {
  if (box) return boxSurface(box);
  if (cylinder) return cylinderSurface(cylinder.from, cylinder.to, cylinder.radius);
  if (sphere) return sphereSurface(sphere.centre, sphere.radius);
  return loadSurface(input, key, spec);
}

/** The options of every body of the case, in order. Faults are recorded in `input`. */
export function bodiesOfCase({ input, walls, midWidth }: Surroundings): Body[] {
  const { bodies = [], gravity, dimensions } = input.data;
  return bodies.flatMap((spec, index) => {
    const key = `bodies.${index}`;
    const surface = surfaceOf(input, key, spec);
    const contact = { ...spec.contact, walls: walls.filter(({ name }) => spec.contact?.walls?.includes(name) ?? true) };
    return surface ? { key, options: { ...spec, surface, contact, gravity, dimensions, midWidth } } : [];
  });
}

import { boxSurface, type Surface } from '@hydroflex/geometry';
import { createRigidBody, cylinderSurface, type RigidBody, sphereSurface } from '@hydroflex/rigid-body';
import type { CaseFile } from '../case/case-file.ts';
import { surfaceGrid } from '../coupling/surface-grid.ts';
import { loadSurface } from '../fluid/surface-file.ts';
import type { ModelStructure, Setup, Surroundings } from '../model.ts';
import type { BodySpec } from './schema.ts';

/** To the fluid, the coupler and the frames, a body is one more structure. */
export interface ModelBody extends ModelStructure {
  readonly participant: RigidBody;
}

export const bodiesOf = ({ structures }: Setup): ModelBody[] =>
  structures.filter((structure): structure is ModelBody => structure.key.startsWith('bodies.'));

function surfaceOf(input: CaseFile, key: string, { box, cylinder, sphere, file, unit }: BodySpec): Surface | undefined {
  if (box) return boxSurface(box);
  if (cylinder) return cylinderSurface(cylinder.from, cylinder.to, cylinder.radius);
  if (sphere) return sphereSurface(sphere.centre, sphere.radius);
  return loadSurface(input, key, file as string, unit);
}

/** Every body of the case, in order. Faults are recorded in `input`. */
export function buildBodies({ input, walls, midWidth }: Surroundings): ModelBody[] {
  const { bodies = [], gravity, dimensions } = input.data;
  return bodies.flatMap((spec, index) => {
    const key = `bodies.${index}`;
    const surface = surfaceOf(input, key, spec);
    const contact = { ...spec.contact, walls: walls.filter(({ name }) => spec.contact?.walls?.includes(name) ?? true) };
    const body =
      surface &&
      input.attempt(key, () => createRigidBody({ ...spec, surface, contact, gravity, dimensions, midWidth }));
    if (!body) return [];
    return {
      key,
      participant: body,
      falls: !spec.fix?.includes('z'),
      displacementProbe: (at) => () => body.displacementAt(at),
      energy: () => body.energy(),
      grid: () => surfaceGrid(body),
    };
  });
}

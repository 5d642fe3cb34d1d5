import { createRigidBody, type RigidBody } from '@hydroflex/rigid-body';
import type { Context, ModelStructure, Setup } from '../model.ts';
import { surfaceGrid } from './grids.ts';

/** To the fluid, the coupler and the frames, a body is one more structure. */
export interface ModelBody extends ModelStructure {
  readonly participant: RigidBody;
}

export const bodiesOf = ({ structures }: Setup): ModelBody[] =>
  structures.filter((structure): structure is ModelBody => structure.key.startsWith('bodies.'));

/** Creates the rigid bodies, in order. One that cannot be made is left out, and its fault is recorded. */
export const createBodies = ({ options, diagnostics }: Context): ModelBody[] =>
  options.bodies.flatMap(({ key, options: given }) => {
    const body = diagnostics.attempt(key, () => createRigidBody(given));
    if (!body) return [];
    return {
      key,
      participant: body,
      falls: !given.fix?.includes('z'),
      displacementProbe: (at) => () => body.displacementAt(at),
      energy: () => body.energy(),
      grid: () => surfaceGrid(body),
    };
  });

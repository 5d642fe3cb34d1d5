export { createRigidBody } from './body.ts';
export { BodyRunError, BodySetupError } from './errors.ts';
export { cylinderSurface, sphereSurface } from './shape/round.ts';
export type * from './types.ts';

// Collision detection in double precision, for our own packages. It is no part of the public interface.
export { type CellPoint, CellTree } from '../tree/cell-tree.ts';
export { sphereTree } from '../tree/sphere-tree.ts';
export { distance } from './closest-points.ts';
export { CONTACT_TOLERANCE, type ContactPoint, findContacts, findIntersection } from './contact-points.ts';
export { coreOf } from './core.ts';

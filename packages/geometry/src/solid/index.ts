// What lies inside a surface, for our own packages. It is no part of the public interface.
export { boxHolds } from '../vector.ts';
export { type ClosedSolid, closedSolidOf, doubtfulCavityOf } from './closed.ts';
export { joinSurfaces, separateParts } from './sheets.ts';
export { type Solid, solidOf } from './solid.ts';

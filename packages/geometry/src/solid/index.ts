// What lies inside a surface, for our own packages. It is no part of the public interface.
export { boxHolds } from '../vector.ts';
export { type ClosedSolid, closedSolidOf } from './closed.ts';
export { doubtfulPartOf } from './doubtful-part.ts';
export { joinSurfaces, separateParts } from './sheets.ts';
export { type Solid, solidOf } from './solid.ts';

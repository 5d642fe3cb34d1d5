export { readEnclosure } from '../files/read.ts';
export { describeStrayCells } from '../files/stray.ts';
// Operations on meshes, for our own packages. They are no part of the public interface.
export { DisjointSets } from './disjoint-sets.ts';
export { type Corners, cornersOf, diagonalOf, normalOf, type Outline, wholeOutline } from './outline.ts';
export { cutPolygon, type EdgeCut, midWidthOf, sliceOutline } from './slice.ts';
export { outlineArea, volumeMoments } from './volume.ts';
export { oppositeEdges, sheetsOf } from './winding.ts';

export type { Cell, CellMaterial, Element, ElementState, ElementType } from './elements/element.ts';
export { StructureRunError, StructureSetupError } from './errors.ts';
export { type Rectangle, rectangleMesh, triangleMesh } from './mesh/builders.ts';
export { createStructure } from './structure.ts';
export type * from './types.ts';

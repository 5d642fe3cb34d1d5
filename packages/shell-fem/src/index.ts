export { checkElement, type ElementCheck } from './conformance/check-element.ts';
export { BUILT_IN_ELEMENTS } from './elements/built-in.ts';
export type { Cell, CellMaterial, Element, ElementState, ElementType } from './elements/element.ts';
export { StructureRunError, StructureSetupError } from './errors.ts';
export type { Hyperelastic, PlaneStressLaw, StressLaw } from './materials/hyperelastic.ts';
export { boxMesh, meshOf, type Rectangle, rectangleMesh, triangleMesh } from './mesh/builders.ts';
export type { IntegrationPoint } from './mesh/interpolation.ts';
export { createStructure } from './structure.ts';
export type * from './types.ts';

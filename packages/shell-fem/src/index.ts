export { StructureRunError, StructureSetupError } from './errors.ts';
export { type Rectangle, rectangleMesh, triangleMesh } from './mesh/builders.ts';
export { createStructure } from './structure.ts';
export type * from './types.ts';

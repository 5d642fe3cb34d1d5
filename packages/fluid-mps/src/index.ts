export { splitSnapshot } from './distribution/pieces.ts';
export type { Message, Ranks } from './distribution/ranks.ts';
export { FluidRunError, FluidSetupError } from './errors.ts';
export { createFluid } from './fluid.ts';
export { planFluid } from './setup/plan.ts';
export { midWidthOf } from './setup/shapes.ts';
export type * from './types.ts';

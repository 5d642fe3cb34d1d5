export { FluidRunError, FluidSetupError } from './errors.ts';
export type * from './types.ts';

export type * from './contracts.ts';
export { CouplingError } from './errors.ts';
export { canCheckpoint } from './run/checkpoint.ts';
export { createRun } from './run/run.ts';
export { fitStep } from './run/timeline.ts';
export type * from './run/types.ts';
export type { CouplingOptions, CouplingStatistics, Participants } from './schemes/scheme.ts';

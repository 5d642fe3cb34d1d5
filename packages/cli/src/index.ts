export { loadCase } from './case/load.ts';
export { CaseError, InputError } from './errors.ts';
export type { Summary } from './output/summary.ts';
export { type FinishedRun, type RunCaseOptions, runCase } from './run/run-case.ts';

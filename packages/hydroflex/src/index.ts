/**
 * Runs cases from a program. None of these functions prints, or ends the process.
 *
 * @packageDocumentation
 */
export type { CaseInput } from '@hydroflex/case/case-input';
export { CaseError, InputError, type Problem } from '@hydroflex/common/errors';
export type { Grid } from '@hydroflex/results/grid';
export type { Summary } from '@hydroflex/results/summary';
export { createSimulation, type ProbeRow, type Simulation, type SimulationFrame } from './create-simulation.ts';
export type { FinishedRun } from './folder-run.ts';
export { type CaseSource, type LoadedCase, loadCase } from './load-case.ts';
export type { LoadOptions, RunOptions, SimulationOptions } from './options.ts';
export { type Results, readResults } from './read-results.ts';
export { runCase } from './run-case.ts';

// What a simulation is made from. All is in SI units, with files read and expressions compiled.
import type { CouplingOptions } from '@hydroflex/coupler';
import type { FluidOptions, Wall } from '@hydroflex/fluid-mps';
import type { Vec3 } from '@hydroflex/geometry';
import type { Provenance } from '@hydroflex/results/summary';
import type { RigidBodyOptions } from '@hydroflex/rigid-body';
import type { StructureOptions } from '@hydroflex/shell-fem';
import type { StructureThread } from './threads/structure-thread.ts';

/** A structure that the built-in finite elements solve. */
export interface BuiltInStructure {
  /** Where its errors and warnings are reported, such as `structures.0`. */
  readonly key: string;
  readonly options: StructureOptions;
  /** Builds the same structure on another thread, to which the functions among its options cannot be sent. */
  startThread(): StructureThread;
}

/** A structure that another program solves. */
export interface ExternalStructure {
  readonly key: string;
  readonly name: string;
  /** The solver's address. */
  readonly external: string;
  readonly timeout?: number;
  readonly solveTimeout?: number;
}

export interface Body {
  readonly key: string;
  readonly options: RigidBodyOptions;
}

/** A probe, with the further keys of its type. */
export interface ProbeSpec {
  readonly name: string;
  readonly type: string;
  readonly [key: string]: unknown;
}

export type AnalysisOptions =
  | { readonly type: 'dynamic' }
  | { readonly type: 'static'; readonly increments: number }
  | { readonly type: 'modal'; readonly modes: number };

/** The intervals are in simulated seconds. */
export interface OutputOptions {
  readonly probeInterval?: number;
  /** With 0 there are no frames. */
  readonly frameInterval?: number;
  readonly checkpointInterval?: number;
}

export interface SimulationOptions {
  readonly name: string;
  readonly dimensions: 2 | 3;
  readonly gravity: Vec3;
  /** The y of the slice in two dimensions, if a fluid sets it. */
  readonly midWidth?: number;
  readonly analysis: AnalysisOptions;
  readonly time?: { readonly end: number; readonly step?: number };
  /** The set-up adds the wet surfaces of the structures and bodies. */
  readonly fluid?: Omit<FluidOptions, 'structures'>;
  /** The walls as frames show them. The fluid's own may have fewer triangles. */
  readonly walls: readonly Wall[];
  readonly structures: readonly (BuiltInStructure | ExternalStructure)[];
  readonly bodies: readonly Body[];
  /** It is empty if nothing is coupled. */
  readonly coupling: CouplingOptions;
  readonly probes: readonly ProbeSpec[];
  readonly output: OutputOptions;
  /** Summaries and checkpoints store it. */
  readonly provenance: Provenance;
}

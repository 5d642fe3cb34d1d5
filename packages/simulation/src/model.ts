import type { Awaitable, StructureParticipant } from '@hydroflex/coupler';
import type { Fluid, FluidOptions, FluidPlan } from '@hydroflex/fluid-mps';
import type { Vec3 } from '@hydroflex/geometry';
import type { Grid } from '@hydroflex/results/grid';
import type { Schedule } from '@hydroflex/results/summary';
import type { Structure, StructureEnergy } from '@hydroflex/shell-fem';
import type { Diagnostics } from './diagnostics.ts';
import type { SimulationOptions } from './options.ts';
import type { DistributedFluid } from './ranks/leader.ts';

/** A structure as probes and frames see it, wherever it is solved. */
export interface ModelStructure {
  /** Its key in the case, such as `structures.0`. */
  readonly key: string;
  readonly participant: StructureParticipant;
  /** The built-in solver, if it runs on this thread. */
  readonly solver?: Structure;
  /** This is true if no support is known to hold the structure up. */
  readonly falls?: boolean;
  /** The top speed of its prescribed displacements, m/s. */
  readonly drivenSpeed?: number;
  /** If supports drive the structure down, this has their velocity at the fastest descent, and the distance. */
  readonly descent?: { readonly velocity: Vec3; readonly travel: number };
  /** A reader of the displacement of the material point nearest `at`. */
  displacementProbe(at: Vec3): () => Awaitable<Vec3>;
  energy?(): Awaitable<StructureEnergy>;
  /** The structure as it now stands, for a frame. */
  grid(): Awaitable<Grid>;
}

/** A simulation's options, and the list on which their faults are written. */
export interface Context {
  readonly options: SimulationOptions;
  readonly diagnostics: Diagnostics;
}

/** A simulation, built as far as it can be without making a particle. */
export interface Setup extends Context {
  /** The structures, and then the rigid bodies. */
  readonly structures: readonly ModelStructure[];
  readonly fluidSetup?: { readonly options: FluidOptions; readonly plan: FluidPlan };
  /** Only a dynamic analysis has one. */
  readonly schedule?: Schedule;
}

/** A simulation that is ready to run. */
export interface Model extends Setup {
  readonly fluid?: Fluid & Partial<DistributedFluid>;
}

import type { Awaitable, StructureParticipant } from '@hydroflex/coupler';
import type { Fill, Fluid, FluidOptions, FluidPlan, Wall } from '@hydroflex/fluid-mps';
import type { Vec3 } from '@hydroflex/geometry';
import type { Structure, StructureEnergy } from '@hydroflex/shell-fem';
import type { CaseFile } from './case/case-file.ts';
import type { LedFluid } from './cluster/leader.ts';
import type { Grid } from './output/grid.ts';

/** A structure as probes and frames see it, wherever it is solved. */
export interface ModelStructure {
  /** Its key in the case, such as `structures.0`. */
  readonly key: string;
  readonly participant: StructureParticipant;
  /** The built-in solver, if it runs on this thread. */
  readonly solver?: Structure;
  /** Nothing is known to hold it up. */
  readonly falls?: boolean;
  /** The top speed of its prescribed displacements, m/s. */
  readonly drivenSpeed?: number;
  /** A reader of the displacement of the material point nearest `at`. */
  displacementProbe(at: Vec3): () => Awaitable<Vec3>;
  energy?(): Awaitable<StructureEnergy>;
  /** The structure as it now stands, for a frame. */
  grid(): Awaitable<Grid>;
}

/** What a structure is built in. */
export interface Surroundings {
  readonly input: CaseFile;
  readonly walls: readonly Wall[];
  readonly fills: readonly Fill[];
  /** The y of the slice in two dimensions, if a fluid sets it. */
  readonly midWidth?: number;
  /** `check` starts no thread and waits for no partner. */
  readonly purpose: 'run' | 'check';
}

/** The times of a dynamic run, in simulated seconds. */
export interface Schedule {
  readonly end: number;
  /** The fluid's; without a fluid, the structures'. */
  readonly step: number;
  /** The time between two exchanges. */
  readonly window: number;
  readonly probeInterval: number;
  /** 0 for no frames. */
  readonly frameInterval: number;
}

/** A case, built as far as it can be without making a particle. */
export interface Setup extends Surroundings {
  readonly structures: readonly ModelStructure[];
  readonly fluidSetup?: { readonly options: FluidOptions; readonly plan: FluidPlan };
  /** Absent unless the analysis is dynamic. */
  readonly schedule?: Schedule;
}

/** A case that is ready to run. */
export interface Model extends Setup {
  readonly fluid?: Fluid & Partial<LedFluid>;
}

/** A label and its text, in the report of `check` or at the end of a run. */
export type Fact = readonly [label: string, text: string];

/** What the fluid, the structures and the coupling each add to a case's check and to its summary. */
export interface Area {
  /** Writes likely mistakes to `setup.input`, before every run and for `check`. */
  check(setup: Setup): void;
  /** Sizes, for `check` and the start of a run. */
  describe(setup: Setup): Fact[];
  /** Keys for summary.json. It is also called at the start, and after a failure. */
  summarise(model: Model): Record<string, unknown>;
}

import type { Loads, Motion, Snapshot, StructureParticipant, TimeWindow } from '@hydroflex/coupler';
import type { RigidMotion, Vec3 } from '@hydroflex/geometry';
import type { ElementType } from './elements/element.ts';
import type { MaterialModelName } from './materials/built-in.ts';
import type { CellShape } from './mesh/shapes.ts';

export type { CellShape };

/** A constant, or a function of time in seconds. A static analysis scales a constant by the load factor, and calls a function with it. */
export type Varying<T> = T | ((time: number) => T);

export interface Mesh {
  /** x, y, z per node, m. */
  readonly positions: Float64Array;
  readonly shape: CellShape;
  /** The node indices of each cell in turn. */
  readonly cells: Uint32Array;
  /** Named sets of nodes, for `where: { group }`. */
  readonly groups?: Readonly<Record<string, Uint32Array>>;
}

/** A set of nodes: coordinates that all must match to a millionth of the mesh's size, the free edges, or a group. */
export type Where =
  { readonly x?: number; readonly y?: number; readonly z?: number } | 'boundary' | { readonly group: string };

/** A displacement along, or a rotation about, a global axis. */
export type Freedom = 'x' | 'y' | 'z' | 'rx' | 'ry' | 'rz';

export interface Support {
  readonly where: Where;
  readonly fix: 'all' | readonly Freedom[];
  /** Carries the support along. The mesh is given where it stands when the pose is the identity. */
  readonly follow?: RigidMotion;
  /** Moves the fixed components, m. */
  readonly displacement?: Varying<Vec3>;
}

/** A total force (N) or moment (N·m) of fixed direction, or a pressure (Pa) that pushes along a shell's moving normal, or into a solid. */
export type Load =
  | { readonly where: Where; readonly force: Varying<Vec3> }
  | { readonly where: Where; readonly moment: Varying<Vec3> }
  | { readonly where?: Where; readonly pressure: Varying<number> };

export interface Material {
  /** Pa. */
  readonly young: number;
  readonly poisson: number;
  /** kg/m³. */
  readonly density: number;
  /** Default `neo-hookean`. */
  readonly model?: MaterialModelName;
}

export type Integrator =
  /** By default the trapezoidal rule, β = 1/4 and γ = 1/2, which damps nothing. */
  | { readonly type: 'newmark'; readonly beta?: number; readonly gamma?: number }
  /**
   * `spectralRadius`, 0 to 1 and by default 0.9, is what a step leaves of a vibration too fast for it. Give 0 to a
   * structure in a fluid, whose explicit exchange feeds such vibrations.
   */
  | { readonly type: 'generalised-alpha'; readonly spectralRadius?: number };

/** Rayleigh's coefficients. */
export interface Damping {
  /** 1/s. */
  readonly mass?: number;
  /** s. It acts on the rate of strain, so it leaves rigid motion alone. */
  readonly stiffness?: number;
}

/** A rigid motion. */
export interface InitialVelocity {
  /** m/s. */
  readonly linear?: Vec3;
  /** rad/s. */
  readonly angular?: Vec3;
  /** Default the centre of mass. */
  readonly about?: Vec3;
}

export interface StructureOptions {
  readonly name: string;
  /** By default `shell-t6` on a surface, and `solid`, the solid element that fits the cells, in a volume. */
  readonly element?: string | ElementType;
  readonly mesh: Mesh;
  /** m. */
  readonly thickness?: number;
  readonly material: Material;
  readonly damping?: Damping;
  /** Default `generalised-alpha`. */
  readonly integrator?: Integrator;
  /** It will be coupled to a fluid, so a sheet's mass is lumped at its nodes, and `spectralRadius` is 0 by default. */
  readonly inFluid?: boolean;
  readonly supports?: readonly Support[];
  readonly loads?: readonly Load[];
  /** Free of stress, which is the default, or in static equilibrium under gravity and the loads at time 0. */
  readonly start?: 'unstressed' | 'equilibrium';
  readonly initialVelocity?: InitialVelocity;
  /** m/s². Default none. */
  readonly gravity?: Vec3;
  /** Default 3. With 2, the slice at `midWidth` is modelled in plane strain, and forces and energies are per metre. */
  readonly dimensions?: 2 | 3;
  /** The y of the slice, m. Default the middle of the mesh. */
  readonly midWidth?: number;
}

/** J (J/m in two dimensions). */
export interface StructureEnergy {
  readonly kinetic: number;
  /** Of gravity, zero at the origin. */
  readonly potential: number;
  readonly strain: number;
}

/** A force and its moment, N and N·m, or a momentum and its moment, kg·m/s and kg·m²/s. */
export interface Resultant {
  readonly linear: Vec3;
  readonly angular: Vec3;
}

/** The elastic Cauchy stress, Pa, at each node of a frame or at one probe. */
export interface StressField {
  /** `top` or `bottom` of a shell, the top being where its normal points. Otherwise empty. */
  readonly layer: string;
  /** xx, yy, zz, xy, yz, zx in the global axes. */
  readonly tensor: Float64Array;
  readonly vonMises: Float64Array;
}

export interface LoadStep {
  readonly loadFactor: number;
  /** False inside a snap, or past a buckling load. Under a moment load, instability is not detected. */
  readonly stable: boolean;
}

export interface Mode {
  /** Hz; zero for a rigid motion. */
  readonly frequency: number;
  /** x, y, z per node. The largest component is 1. */
  readonly shape: Float64Array;
}

/** What a picture needs. The arrays are copies. */
export interface StructureFrame {
  /** At rest. */
  readonly mesh: Mesh;
  /** x, y, z per node, m. */
  readonly displacement: Float64Array;
  /** x, y, z per node, m/s. */
  readonly velocity: Float64Array;
  readonly stresses: readonly StressField[];
}

export interface StructureStatistics {
  readonly elements: number;
  readonly unknowns: number;
  /** Totals so far, including work that `restore` undid. */
  readonly steps: number;
  readonly iterations: number;
  readonly factorisations: number;
}

export interface Structure extends StructureParticipant {
  /** Without `loads` the structure moves on its own. Throws `StructureRunError`. */
  advance(window: TimeWindow, loads?: Loads): Motion;
  save(): void;
  restore(): void;
  /** The complete state, from which `resume` on a new structure with the same options continues bit for bit. */
  snapshot(): Snapshot;
  resume(snapshot: Snapshot): void;
  close(): void;
  /** Throws `StructureSetupError` now, if its supports would make that analysis throw it. */
  checkFor(analysis: 'static' | 'dynamic'): void;
  /**
   * A static analysis. While the caller iterates, the structure moves through `increments` equal steps of the load
   * factor up to 1, and between them through the steps that trace a snap.
   */
  loadSteps(increments: number): Iterable<LoadStep>;
  /** The lowest modes of vibration about the present state, with the stiffness that its stress gives. */
  modes(count: number): Mode[];
  /** The nodes of the frame's mesh that `where` names. In two dimensions a selection by y alone names none. */
  select(where: Where): Uint32Array;
  /** Finds the material point nearest `at` at rest, and returns a reader of its present displacement, m. */
  displacementProbe(at: Vec3): () => Vec3;
  stressProbe(at: Vec3): () => StressField[];
  /** What the supports exert on the selected nodes, or on all. The reader takes the point for the moment. */
  reactionProbe(where?: Where): (about?: Vec3) => Resultant;
  /** About the centre of mass, unless another point is given. */
  momentum(about?: Vec3): Resultant;
  energy(): StructureEnergy;
  frame(): StructureFrame;
  statistics(): StructureStatistics;
}

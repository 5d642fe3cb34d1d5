import type { Loads, Motion, Snapshot, StructureParticipant, TimeWindow } from '@hydroflex/coupler';
import type { RigidMotion, Vec3 } from '@hydroflex/geometry';
import type { ElementType } from './elements/element.ts';
import type { MaterialModelName } from './materials/built-in.ts';
import type { CellShape } from './mesh/shapes.ts';

export type { CellShape };

/**
 * A value is a constant, or a function of time in seconds. A static analysis scales a constant by the load factor, and
 * calls a function with it.
 */
export type Varying<T> = T | ((time: number) => T);

/** A finite-element mesh, whose cells all have one shape. */
export interface Mesh {
  /** The displacement is x, y, z per node, m. */
  readonly positions: Float64Array;
  readonly shape: CellShape;
  /** This lists the node indices of each cell, one cell after another. */
  readonly cells: Uint32Array;
  /** Named sets of nodes, for `where: { group }`. */
  readonly groups?: Readonly<Record<string, Uint32Array>>;
  /**
   * This lists the nodes of each point, edge, face or cell that a group is made of. A group that is not named here holds
   * every edge, face and cell whose corners are all among its nodes.
   */
  readonly groupCells?: Readonly<Record<string, readonly (readonly number[])[]>>;
}

/** A set of nodes: coordinates that all must match to a millionth of the mesh's size, the free edges, or a group. */
export type Where =
  { readonly x?: number; readonly y?: number; readonly z?: number } | 'boundary' | { readonly group: string };

/** A degree of freedom: a displacement along a global axis, or a rotation about one. */
export type Freedom = 'x' | 'y' | 'z' | 'rx' | 'ry' | 'rz';

/** A support fixes degrees of freedom of some nodes, and may move them. */
export interface Support {
  readonly where: Where;
  readonly fix: 'all' | readonly Freedom[];
  /** This motion carries the support along. The mesh is given where it stands when the pose is the identity. */
  readonly follow?: RigidMotion;
  /** This displacement is prescribed for the fixed components, m. */
  readonly displacement?: Varying<Vec3>;
}

/** A total force (N) or moment (N·m) of fixed direction, or a pressure (Pa) that pushes along a shell's moving normal, or into a solid. */
export type Load =
  | { readonly where: Where; readonly force: Varying<Vec3> }
  | { readonly where: Where; readonly moment: Varying<Vec3> }
  | { readonly where?: Where; readonly pressure: Varying<number> };

/** An isotropic hyperelastic material. */
export interface Material {
  /** Young's modulus, Pa. */
  readonly young: number;
  /** Poisson's ratio, above −1 and below 0.5. */
  readonly poisson: number;
  /** The density at rest, kg/m³. */
  readonly density: number;
  /** The default model is `neo-hookean`. */
  readonly model?: MaterialModelName;
}

/** The implicit method of time integration: Newmark's, or the generalised-α method of Chung and Hulbert (1993). */
export type Integrator =
  /** Newmark's method is by default the trapezoidal rule, β = 1/4 and γ = 1/2, which damps nothing. */
  | { readonly type: 'newmark'; readonly beta?: number; readonly gamma?: number }
  /**
   * `spectralRadius`, 0 to 1 and by default 0.9, is the fraction that a step leaves of a vibration too fast for it.
   * Give 0 to a structure in a fluid, because an explicit exchange feeds such vibrations.
   */
  | { readonly type: 'generalised-alpha'; readonly spectralRadius?: number };

/** Rayleigh damping, C = αM + βK. */
export interface Damping {
  /** Rayleigh's α, 1/s. */
  readonly mass?: number;
  /** Rayleigh's β, s. It acts on the rate of strain, so it does not damp rigid motion. */
  readonly stiffness?: number;
}

/** The velocity of a rigid motion with which a structure starts. */
export interface InitialVelocity {
  /** The velocity of the point `about`, m/s. */
  readonly linear?: Vec3;
  /** The angular velocity, rad/s. */
  readonly angular?: Vec3;
  /** The structure rotates about this point, m. The default is the centre of mass. */
  readonly about?: Vec3;
}

/** The options of `createStructure`, in SI units. */
export interface StructureOptions {
  readonly name: string;
  /**
   * The default is `shell-t6` on a surface. In a volume it is `solid`, which picks the solid element that fits the
   * cells.
   */
  readonly element?: string | ElementType;
  readonly mesh: Mesh;
  /** The thickness of a shell or membrane, m. */
  readonly thickness?: number;
  readonly material: Material;
  readonly damping?: Damping;
  /** The default is `generalised-alpha`. */
  readonly integrator?: Integrator;
  /**
   * Set this if the structure is coupled to a fluid. A sheet's mass is then lumped on its wet facets, and `spectralRadius`
   * is 0 by default.
   */
  readonly inFluid?: boolean;
  readonly supports?: readonly Support[];
  readonly loads?: readonly Load[];
  /**
   * The structure starts free of stress, which is the default, or in static equilibrium under gravity and the loads at
   * time 0.
   */
  readonly start?: 'unstressed' | 'equilibrium';
  readonly initialVelocity?: InitialVelocity;
  /** The acceleration of gravity, m/s². By default there is none. */
  readonly gravity?: Vec3;
  /**
   * The default is 3. With 2, the slice at `midWidth` is modelled in plane strain, and forces and energies are per
   * metre.
   */
  readonly dimensions?: 2 | 3;
  /** The y of the slice, m. The default is the middle of the mesh. */
  readonly midWidth?: number;
}

/** The energies of a structure, in J, or J/m in two dimensions. */
export interface StructureEnergy {
  readonly kinetic: number;
  /** The potential energy of gravity is zero at the origin. */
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
  /** The layer is `top` or `bottom` of a shell, whose normal points to the top. Other elements leave it empty. */
  readonly layer: string;
  /** The components are xx, yy, zz, xy, yz, zx in the global axes. */
  readonly tensor: Float64Array;
  readonly vonMises: Float64Array;
}

/** One equilibrium on the path of a static analysis. */
export interface LoadStep {
  readonly loadFactor: number;
  /** This is false inside a snap-through, or past a buckling load. Under a moment load, instability is not detected. */
  readonly stable: boolean;
  /**
   * This is set if the structure got here by jumping over a snap, whose path is not traced. It gives the load factor at
   * which the jump began, and the longest way that a node went, m.
   */
  readonly jump?: { readonly from: number; readonly distance: number };
}

/** A natural mode of vibration. */
export interface Mode {
  /** The frequency is in Hz, and is zero for a rigid-body mode. */
  readonly frequency: number;
  /** The shape is x, y, z per node. Its largest component is 1. */
  readonly shape: Float64Array;
}

/** A frame holds the fields that are needed to draw a structure. The arrays are copies. */
export interface StructureFrame {
  /** The mesh is given at rest. */
  readonly mesh: Mesh;
  /** This holds x, y, z per node, m. */
  readonly displacement: Float64Array;
  /** The velocity is x, y, z per node, m/s. */
  readonly velocity: Float64Array;
  readonly stresses: readonly StressField[];
}

/** The size of a structure's model, and the work that its solver has done. */
export interface StructureStatistics {
  readonly elements: number;
  readonly unknowns: number;
  /** The steps, iterations and factorisations are totals so far, including work that `restore` undid. */
  readonly steps: number;
  readonly iterations: number;
  readonly factorisations: number;
}

/**
 * A finite-element structure. It takes part in a coupled run, or runs dynamic, static and modal analyses on its own.
 */
export interface Structure extends StructureParticipant {
  /** Without `loads` the structure moves on its own. Throws `StructureRunError`. */
  advance(window: TimeWindow, loads?: Loads): Motion;
  save(): void;
  restore(): void;
  /** Returns the complete state, from which `resume` on a new structure with the same options continues bit for bit. */
  snapshot(): Snapshot;
  resume(snapshot: Snapshot): void;
  close(): void;
  /** Throws `StructureSetupError` now, if its supports would make that analysis throw it. */
  checkFor(analysis: 'static' | 'dynamic'): void;
  /**
   * Runs a static analysis. While the caller iterates, the structure moves through `increments` equal steps of the load
   * factor up to 1, and between them through the steps that trace a snap-through.
   */
  loadSteps(increments: number): Iterable<LoadStep>;
  /** Returns the lowest modes of vibration about the present state, with the stiffness that its stress gives. */
  modes(count: number): Mode[];
  /** Returns the nodes of the frame's mesh that `where` names. In two dimensions a selection by y alone names none. */
  select(where: Where): Uint32Array;
  /** Finds the material point nearest `at` at rest, and returns a reader of its present displacement, m. */
  displacementProbe(at: Vec3): () => Vec3;
  /** Finds the material point nearest `at` at rest, and returns a reader of its present stress in each layer. */
  stressProbe(at: Vec3): () => StressField[];
  /**
   * Returns a reader of the supports' reaction on the selected nodes, or on all. The reader takes the point for the
   * moment.
   */
  reactionProbe(where?: Where): (about?: Vec3) => Resultant;
  /** Returns the linear and angular momentum, about the centre of mass unless another point is given. */
  momentum(about?: Vec3): Resultant;
  energy(): StructureEnergy;
  frame(): StructureFrame;
  statistics(): StructureStatistics;
}

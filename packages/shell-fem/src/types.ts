import type { Loads, Motion, StructureParticipant, TimeWindow } from '@hydroflex/coupler';
import type { RigidMotion, Vec3 } from '@hydroflex/geometry';

/** Nodes are in VTK's order: the corners, then the middles of the sides 0–1, 1–2 and 2–0. */
export type CellShape = 'triangle6';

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
}

/** A total force (N) or moment (N·m) of fixed direction, or a pressure (Pa) that pushes along the moving normal. */
export type Load =
  | { readonly where: Where; readonly force: Vec3 }
  | { readonly where: Where; readonly moment: Vec3 }
  | { readonly where?: Where; readonly pressure: number };

export interface Material {
  /** Pa. */
  readonly young: number;
  readonly poisson: number;
  /** kg/m³. */
  readonly density: number;
}

/** Rayleigh's coefficients. */
export interface Damping {
  /** 1/s. */
  readonly mass?: number;
  /** s. It acts on the rate of strain, so it leaves rigid motion alone. */
  readonly stiffness?: number;
}

export interface StructureOptions {
  readonly name: string;
  /** Default `shell-t6`. */
  readonly element?: string;
  readonly mesh: Mesh;
  /** m. */
  readonly thickness?: number;
  readonly material: Material;
  readonly damping?: Damping;
  readonly supports?: readonly Support[];
  readonly loads?: readonly Load[];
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

/** What a picture needs. The arrays are copies. */
export interface StructureFrame {
  /** At rest. */
  readonly mesh: Mesh;
  /** x, y, z per node, m. */
  readonly displacement: Float64Array;
  /** x, y, z per node, m/s. */
  readonly velocity: Float64Array;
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
  close(): void;
  /** Finds the material point nearest `at` at rest, and returns a reader of its present displacement, m. */
  displacementProbe(at: Vec3): () => Vec3;
  energy(): StructureEnergy;
  frame(): StructureFrame;
  statistics(): StructureStatistics;
}

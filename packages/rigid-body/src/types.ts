import type { Loads, Motion, Snapshot, StructureParticipant, TimeWindow } from '@hydroflex/coupler';
import type { RigidMotion, Surface, Vec3 } from '@hydroflex/geometry';
import type { Matrix } from '@hydroflex/geometry/matrix';

export type { Matrix };

/** A degree of freedom: a translation of the centre of mass along a global axis, or a rotation about one. */
export type Freedom = 'x' | 'y' | 'z' | 'rx' | 'ry' | 'rz';

/** A straight spring and a dashpot, from a point of the body to a fixed one. */
export interface Spring {
  /** The spring is attached to the body here, m. The default is the centre of mass. */
  readonly at?: Vec3;
  /** The fixed end, m. The default is where `at` starts, so that the spring pulls it back from every direction. */
  readonly anchor?: Vec3;
  /** The stiffness of the spring, N/m. */
  readonly stiffness: number;
  /** The coefficient of the dashpot, N·s/m. */
  readonly damping?: number;
  /** The unstretched length, m. The default is the length at the start. */
  readonly length?: number;
  /** A rope only pulls. */
  readonly rope?: boolean;
}

/** A wall that the body meets from either side, and cannot move. */
export interface ContactWall {
  readonly name: string;
  readonly surface: Surface;
  readonly motion?: RigidMotion;
}

/** The walls that a body can hit, and the law of contact with them. */
export interface ContactOptions {
  readonly walls: readonly ContactWall[];
  /** Coulomb's coefficient of friction. The default is 0.2. */
  readonly friction?: number;
  /** The ratio of the normal speed after an impact to that before it. The default is 0. */
  readonly restitution?: number;
}

/**
 * The options of `createRigidBody`. They are in SI units and for the whole body, also in two dimensions. Points are
 * given before `initialRotation`.
 */
export interface RigidBodyOptions {
  readonly name: string;
  /** The surface may be wound any way. It must be closed, unless `mass`, `centre` and `inertia` are all given. */
  readonly surface: Surface;
  /** The density, kg/m³. Give this or `mass`. */
  readonly density?: number;
  /** The mass, kg. */
  readonly mass?: number;
  /** The centre of mass, m. The default is the centroid of the volume. */
  readonly centre?: Vec3;
  /**
   * The inertia tensor about the centre of mass, or its diagonal, kg·m². The default is that of a uniform body of this
   * mass.
   */
  readonly inertia?: Vec3 | Matrix;
  /** These degrees of freedom are locked. */
  readonly fix?: readonly Freedom[];
  readonly springs?: readonly Spring[];
  /** The body starts rotated about its centre of mass by this right-handed angle, in radians. */
  readonly initialRotation?: { readonly axis: Vec3; readonly angle: number };
  readonly initialVelocity?: Vec3;
  readonly initialAngularVelocity?: Vec3;
  /** The body is held still until this time, while the water settles around it. Default 0. */
  readonly release?: number;
  readonly contact?: ContactOptions;
  /** The acceleration of gravity, m/s². The default is [0, 0, -9.81]. */
  readonly gravity?: Vec3;
  /** The default is 3. With 2, the body is its x–z slice, with masses, forces and energies per metre. */
  readonly dimensions?: 2 | 3;
  /** The y of that slice, m. The default is the middle of the body. */
  readonly midWidth?: number;
}

/** The mass properties of a body in SI units. In two dimensions they are per metre of width. */
export interface MassProperties {
  readonly mass: number;
  readonly centre: Vec3;
  /** The inertia tensor is about the centre of mass, before `initialRotation`. */
  readonly inertia: Matrix;
  /** The area of the surface, m². */
  readonly area: number;
}

/** The position and velocity of a body, in SI units and the global axes. */
export interface Kinematics {
  /** The position is that of the centre of mass. */
  readonly position: Vec3;
  /**
   * The rotation vector (axis times angle) is measured from the surface as it was given. It jumps only after a full
   * revolution.
   */
  readonly rotation: Vec3;
  readonly linearVelocity: Vec3;
  readonly angularVelocity: Vec3;
}

/** A rigid body, which takes part in a coupled run as a structure. */
export interface RigidBody extends StructureParticipant {
  readonly properties: MassProperties;
  /** The springs keep the body's own steps below this at the start, s. Without springs it is infinite. */
  readonly springStep: number;
  advance(window: TimeWindow, loads: Loads): Motion;
  save(): void;
  restore(): void;
  snapshot(): Snapshot;
  resume(snapshot: Snapshot): void;
  kinematics(): Kinematics;
  /** Returns the displacement, m, of the point that moves with the body and lay at `at` before `initialRotation`. */
  displacementAt(at: Vec3): Vec3;
  /** Returns the energies, J. The potential energy is zero at the origin, and `strain` is the energy in the springs. */
  energy(): { kinetic: number; potential: number; strain: number };
}

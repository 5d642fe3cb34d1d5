import type { Loads, Motion, Snapshot, StructureParticipant, TimeWindow } from '@hydroflex/coupler';
import type { RigidMotion, Surface, Vec3 } from '@hydroflex/geometry';
import type { Matrix } from '@hydroflex/geometry/matrix';

export type { Matrix };

/** A translation of the centre of mass along a fixed axis, or a rotation about one. */
export type Freedom = 'x' | 'y' | 'z' | 'rx' | 'ry' | 'rz';

/** A straight spring and a dashpot, from a point of the body to a fixed one. */
export interface Spring {
  /** Default: the centre of mass. */
  readonly at?: Vec3;
  /** Default: where `at` starts, so that the spring pulls it back from every direction. */
  readonly anchor?: Vec3;
  /** N/m. */
  readonly stiffness: number;
  /** N s/m. */
  readonly damping?: number;
  /** Unstretched. Default: the length at the start. */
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

export interface ContactOptions {
  readonly walls: readonly ContactWall[];
  /** Coulomb's coefficient. Default 0.2. */
  readonly friction?: number;
  /** The speed after an impact over that before it. Default 0. */
  readonly restitution?: number;
}

/** All in SI units, and for the whole body, also in two dimensions. Its points are given before `initialRotation`. */
export interface RigidBodyOptions {
  readonly name: string;
  /** Wound any way. It must be closed, unless `mass`, `centre` and `inertia` are all given. */
  readonly surface: Surface;
  /** Give this or `mass`. */
  readonly density?: number;
  readonly mass?: number;
  /** Of mass. Default: that of the volume. */
  readonly centre?: Vec3;
  /** About the centre of mass: the tensor, or its diagonal. Default: that of a uniform body of this mass. */
  readonly inertia?: Vec3 | Matrix;
  readonly fix?: readonly Freedom[];
  readonly springs?: readonly Spring[];
  /** Right-handed, about the centre of mass. */
  readonly initialRotation?: { readonly axis: Vec3; readonly angle: number };
  readonly initialVelocity?: Vec3;
  readonly initialAngularVelocity?: Vec3;
  /** The body is held still until this time, while the water settles around it. Default 0. */
  readonly release?: number;
  readonly contact?: ContactOptions;
  /** Default [0, 0, -9.81]. */
  readonly gravity?: Vec3;
  /** Default 3. With 2, the body is its x–z slice, with masses, forces and energies per metre. */
  readonly dimensions?: 2 | 3;
  /** The y of that slice. Default: the middle of the body. */
  readonly midWidth?: number;
}

/** In two dimensions, per metre of width. */
export interface MassProperties {
  readonly mass: number;
  readonly centre: Vec3;
  /** About the centre of mass, before `initialRotation`. */
  readonly inertia: Matrix;
  /** Of the surface. */
  readonly area: number;
}

export interface Kinematics {
  /** Of the centre of mass. */
  readonly position: Vec3;
  /** The axis times the angle of the turn from the surface as it was given. It jumps only after a full turn. */
  readonly rotation: Vec3;
  readonly linearVelocity: Vec3;
  readonly angularVelocity: Vec3;
}

export interface RigidBody extends StructureParticipant {
  readonly properties: MassProperties;
  advance(window: TimeWindow, loads: Loads): Motion;
  save(): void;
  restore(): void;
  snapshot(): Snapshot;
  resume(snapshot: Snapshot): void;
  kinematics(): Kinematics;
  /** Of the point that moves with the body, and lies at `at` beside the surface as it was given. */
  displacementAt(at: Vec3): Vec3;
  /** Potential energy is zero at the origin; strain is that of the springs. */
  energy(): { kinetic: number; potential: number; strain: number };
}

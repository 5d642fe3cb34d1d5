import type { FluidParticipant, InterfaceMesh, Snapshot } from '@hydroflex/coupler';
import type { Box, RigidMotion, Surface, Vec3 } from '@hydroflex/geometry';
import type { Physics, Substance } from './physics.ts';

export type { Absorber, Inlet, Outlet, PorousZone, Rectangle, Rheology } from './physics.ts';
export type { Substance };

/** A round cylinder, from the centre of one end to the centre of the other. */
export interface Cylinder {
  readonly from: Vec3;
  readonly to: Vec3;
  readonly radius: number;
}

/** All that the walls and structures let water reach from a point, up to a z. */
export interface Flood {
  readonly from: Vec3;
  readonly level: number;
}

export type FillShape =
  | { readonly box: Box }
  | { readonly cylinder: Cylinder }
  /** A closed one. */
  | { readonly surface: Surface }
  | { readonly flood: Flood };

/** Where particles start, in hydrostatic balance. Where fills overlap, the first counts. */
export type Fill = FillShape &
  Substance & {
    /** m/s, at the middle of the fill. */
    readonly velocity?: Vec3;
    /** The gradient of each of the velocity's components, 1/s. */
    readonly velocityGradient?: readonly [Vec3, Vec3, Vec3];
  };

/** Choices within the method. The first of each is the default. */
export interface Method {
  /** `rational` is the classic rₑ/r − 1. */
  readonly weight?: 'wendland' | 'rational';
  /** `anchored` is the continuity equation, leaning slowly toward the summed density. */
  readonly density?: 'anchored' | 'continuity' | 'summed';
  /** `pairwise` comes with a Lennard-Jones repulsion from the walls. */
  readonly collision?: 'dynamic' | 'pairwise';
  readonly shifting?: 'none' | 'fickian' | 'consistent';
}

export type Slip = 'free' | 'none';

/** A rigid wall, fixed or in prescribed motion. */
export interface Wall {
  readonly name: string;
  readonly surface: Surface;
  /** Default `none`. */
  readonly slip?: Slip;
  /** The surface encloses an obstacle, in which no particle starts. */
  readonly solid?: boolean;
  readonly motion?: RigidMotion;
}

/** A structure's wet surface, which the coupler moves. */
export interface WetSurface {
  readonly name: string;
  readonly mesh: InterfaceMesh;
  /** Where its nodes are at the start, from the mesh; default zero. */
  readonly displacement?: Float64Array;
  /** How fast it may strike the water, m/s, for the automatic sound speed and domain; default zero. */
  readonly speed?: number;
}

/** All in SI units. */
export interface FluidOptions extends Physics {
  /** Default 3. With 2, the x–z slice through the fills' mid-width, with forces and energies per metre. */
  readonly dimensions?: 2 | 3;
  /** Default [0, 0, -9.81]. */
  readonly gravity?: Vec3;
  readonly spacing: number;
  readonly density: number;
  readonly kinematicViscosity: number;
  /** Default: ten times the fastest flow that the set-up suggests. */
  readonly soundSpeed?: number;
  readonly fill: readonly Fill[];
  readonly method?: Method;
  readonly walls?: readonly Wall[];
  /** In the order of the motions and loads of `advance`. */
  readonly structures?: readonly WetSurface[];
  /** A particle that leaves it is removed. Default: all the geometry over `duration`, with room for splashes. */
  readonly domain?: Box;
  /** How long the run will be, over which wall motions are sampled for the defaults. Default 1 s. */
  readonly duration?: number;
  /** Whether `advance` takes more steps than it is asked for when the flow demands it. Default true. */
  readonly adaptiveStep?: boolean;
  /** The step that will be taken, if it is not the plan's. The incompressible scheme fits its default speed to it. */
  readonly step?: number;
  /** Default: all cores. Results do not depend on it. */
  readonly threads?: number;
  /** How many processes `planFluid` plans for, which sets the limit on particles. Default 1. */
  readonly processes?: number;
}

/** What a set of options comes to, found without running. */
export interface FluidPlan {
  readonly particles: number;
  readonly soundSpeed: number;
  /** The automatic step. */
  readonly step: number;
  /** A step longer than this is unstable. */
  readonly stepLimit: number;
  readonly domain: Box;
  /** y of the slice in two dimensions. */
  readonly midWidth: number;
  readonly memoryBytes: number;
}

/** A copy of the particles, in no fixed order. */
export interface ParticleFrame {
  readonly id: Uint32Array;
  readonly position: Float64Array;
  readonly velocity: Float32Array;
  readonly pressure: Float32Array;
  /** With several fluids, or one that is not Newtonian. Viscosities are kinematic. */
  readonly density?: Float32Array;
  readonly viscosity?: Float32Array;
  /** With turbulence. */
  readonly eddyViscosity?: Float32Array;
}

/**
 * How often the walls near a particle were too intricate for the wall model, so that the particle felt only a part of
 * them. Each number counts particle steps since the start, over all threads and ranks; compare it with `particleSteps`.
 */
export interface WallOverflows {
  /** The particle had more than 48 mirror images, as in the tip of a narrow wedge or funnel. */
  readonly images: number;
  /** More than 8 distinct walls were within the particle's effective radius. */
  readonly mirrors: number;
  /** More than 4 edges bounded one wall within that radius. */
  readonly featureEdges: number;
  /** More than 7,000 triangles were within that radius. */
  readonly facets: number;
}

export interface FluidStatus {
  readonly particles: number;
  readonly escapedParticles: number;
  /** With inlets or outlets: the particles that have passed them. */
  readonly admittedParticles?: number;
  readonly dischargedParticles?: number;
  /** In the incompressible scheme: the mean for a step. */
  readonly pressureIterations?: number;
  /** It is present only once a fixed buffer of the wall model has overflowed. */
  readonly wallOverflows?: WallOverflows;
  readonly steps: number;
  readonly particleSteps: number;
  readonly threads: number;
  /** Wall-clock seconds in each phase of the step. */
  readonly phaseSeconds: Readonly<Record<string, number>>;
}

export interface Fluid extends FluidParticipant {
  save(): void;
  restore(): void;
  snapshot(): Snapshot;
  resume(snapshot: Snapshot): void;
  /** Goes on from the snapshots that any number of processes took together. */
  resumePieces(pieces: readonly SnapshotPiece[]): void;
  /** What this process holds. */
  share(): { particles: number; ghosts: number };
  readonly plan: FluidPlan;
  status(): FluidStatus;
  particles(): ParticleFrame;
  /** Gauge pressure, at a point that may lie on a wall; 0 when dry. */
  pressureAt(point: Vec3): number;
  /** Zero when dry. */
  velocityAt(point: Vec3): Vec3;
  /** z of the free surface on the vertical through a point; the point's own z when dry. */
  levelAt(point: Vec3): number;
  /** The largest x of the main body of fluid. */
  front(): number;
  centroid(): Vec3;
  /** Potential energy is zero at the origin; strain is the energy of compression. */
  energy(): { kinetic: number; potential: number; strain: number };
  /** What the fluid has given a wall or structure since the start, N·s. Its change over a time is the mean force. */
  impulseOn(name: string): Vec3;
  close(): void;
}

export interface SnapshotPiece {
  /** Without its ghosts. */
  readonly particles: number;
  /** A rank reads only the pieces that it needs, one at a time. */
  read(): Snapshot;
}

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

/** The region that a fill takes up. */
export type FillShape =
  | { readonly box: Box }
  | { readonly cylinder: Cylinder }
  /** The surface must be closed. */
  | { readonly surface: Surface }
  | { readonly flood: Flood };

/** Where particles start, in hydrostatic balance. Where fills overlap, the first counts. */
export type Fill = FillShape &
  Substance & {
    /** The velocity at the middle of the fill, in m/s. */
    readonly velocity?: Vec3;
    /** The gradient of each of the velocity's components, 1/s. */
    readonly velocityGradient?: readonly [Vec3, Vec3, Vec3];
  };

/** Choices within the method. The first of each is the default. */
export interface Method {
  /** `corrected` renormalises the gradient and the divergence, so that waves lose far less height. */
  readonly operators?: 'plain' | 'corrected';
  /** The effective radius, in spacings. The default is 3.1 in two dimensions and 2.15 in three. */
  readonly radius?: number;
  /** `rational` is the classic rₑ/r − 1. */
  readonly weight?: 'wendland' | 'rational';
  /** `anchored` is the continuity equation, leaning slowly toward the summed density. */
  readonly density?: 'anchored' | 'continuity' | 'summed';
  /** `pairwise` comes with a Lennard-Jones repulsion from the walls. */
  readonly collision?: 'dynamic' | 'pairwise';
  readonly shifting?: 'none' | 'fickian' | 'consistent';
}

/** A wall lets the water slip freely along it (`free`), or holds it (`none`). */
export type Slip = 'free' | 'none';

/** A rigid wall, fixed or in prescribed motion. */
export interface Wall {
  readonly name: string;
  readonly surface: Surface;
  /** The default is `none`, which is a no-slip wall. */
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
  /** How it may enter the water from above, for the automatic sound speed. */
  readonly entry?: WaterEntry;
  /** No support holds it up, so that it may float; default false. */
  readonly unsupported?: boolean;
}

/** The expected motion of a structure as it meets the water. */
export interface WaterEntry {
  /** Each node has x, y and z, in m/s. */
  readonly velocity: Float64Array;
  /** It goes down by no more than this, in m. */
  readonly travel: number;
}

/** A sound speed that the motion of a wall or a structure calls for. */
export interface SoundSpeedDemand {
  /** The part, such as `walls.0` or `structures.1`. */
  readonly option: string;
  /** The peak of a `flat-impact` grows with the sound speed without limit, so its demand only bounds the compression. */
  readonly cause: 'sliding' | 'shaking' | 'slamming' | 'flat-impact';
  readonly soundSpeed: number;
}

/** The options of `createFluid` and `planFluid`, in SI units. */
export interface FluidOptions extends Physics {
  /**
   * The default is 3. With 2, the fluid is the x–z slice through the fills' mid-width, with forces and energies per
   * metre.
   */
  readonly dimensions?: 2 | 3;
  /** The default is [0, 0, -9.81] m/s². */
  readonly gravity?: Vec3;
  /** The distance l0 between particles, in m. */
  readonly spacing: number;
  readonly density: number;
  readonly kinematicViscosity: number;
  /** The default is ten times the fastest flow that the set-up suggests. */
  readonly soundSpeed?: number;
  readonly fill: readonly Fill[];
  readonly method?: Method;
  readonly walls?: readonly Wall[];
  /** The structures are in the order of the motions and loads of `advance`. */
  readonly structures?: readonly WetSurface[];
  /** A particle that leaves it is removed. Default: all the geometry over `duration`, with room for splashes. */
  readonly domain?: Box;
  /** How long the run will be, over which wall motions are sampled for the defaults. Default 1 s. */
  readonly duration?: number;
  /** Whether `advance` takes more steps than it is asked for when the flow demands it. Default true. */
  readonly adaptiveStep?: boolean;
  /** The step that will be taken, if it is not the plan's. The automatic sound speed is fitted to it. */
  readonly step?: number;
  /** The default is one thread for each core. Results do not depend on it. */
  readonly threads?: number;
  /** How many processes `planFluid` plans for, which sets the limit on particles. Default 1. */
  readonly processes?: number;
  /** With this, no fill is trimmed to its true volume. A snapshot of version 0.1.0 began so. */
  readonly wholeCells?: boolean;
}

/** The true volume of a fill, and the volume that its particles hold, in m³, or in m² in two dimensions. */
export interface FillVolume {
  readonly meant: number;
  readonly held: number;
}

/** What a set of options comes to, found without running. */
export interface FluidPlan {
  readonly particles: number;
  readonly soundSpeed: number;
  /** An automatic sound speed meets these, as far as a given `step` and the true sound speed of water allow. */
  readonly demands: readonly SoundSpeedDemand[];
  /** The automatic step. */
  readonly step: number;
  /** A step longer than this is unstable. */
  readonly stepLimit: number;
  readonly domain: Box;
  /** y of the slice in two dimensions. */
  readonly midWidth: number;
  /** For each fill, the places of a few of its outermost particles, which show whether it lies in its tank. */
  readonly outermost?: readonly (readonly Vec3[])[];
  /** There is one for each fill. */
  readonly volumes?: readonly FillVolume[];
  /** For each fill that is a flood, a place where it stopped at a gap that is too narrow for the particles. */
  readonly missedGaps?: readonly (Vec3 | undefined)[];
  readonly memoryBytes: number;
  /** It is present if there are inlets or outlets. */
  readonly forecast?: FlowForecast;
}

/** What the inlets and outlets will have done by the end of `duration`, in particles. */
export interface FlowForecast {
  readonly admitted: number;
  /** The outlets with a velocity draw this many, if they stay under water. */
  readonly drawn: number;
  /** The fluid then has this many, and takes this memory, unless water leaves by a plain outlet or spills. */
  readonly particles: number;
  readonly memoryBytes: number;
  /** The most particles that the processes can hold. */
  readonly limit: number;
}

/** What has gone through an outlet since the start. Volumes are in m³, or in m² in two dimensions. */
export interface OutletFlow {
  readonly volume: number;
  /** With a velocity, this is velocity · area · time. */
  readonly askedVolume?: number;
  /** Without a velocity, this part of the volume came in from the sides, within a spacing of the rectangle. */
  readonly rimVolume?: number;
  /** One layer of particles on the outlet has this volume, which is as finely as the flow is resolved. */
  readonly layerVolume: number;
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

/** The counters of a running fluid. With several ranks, the counts are totals over all of them. */
export interface FluidStatus {
  readonly particles: number;
  /** This many particles have left the domain and were removed. */
  readonly escapedParticles: number;
  /** With inlets or outlets: the particles that have passed them. */
  readonly admittedParticles?: number;
  readonly dischargedParticles?: number;
  /** There is one for each outlet. */
  readonly outlets?: readonly OutletFlow[];
  /** In the incompressible scheme, this is the mean number of iterations in a step. */
  readonly pressureIterations?: number;
  /** It is present only once a fixed buffer of the wall model has overflowed. */
  readonly wallOverflows?: WallOverflows;
  readonly steps: number;
  /** The sum over the steps of the number of particles. */
  readonly particleSteps: number;
  readonly threads: number;
  /** Wall-clock seconds in each phase of the step. */
  readonly phaseSeconds: Readonly<Record<string, number>>;
}

/** How far a flow is from incompressible. Each figure is the one that √N of the N particles reach, without spray. */
export interface Compressibility {
  /** The speed over the present sound speed. */
  readonly mach: number;
  /** The density over that at rest, less 1. It is 0 in the incompressible scheme. */
  readonly compression: number;
}

/** A running MPS fluid. It is a participant of the coupler, and offers probes of the flow. */
export interface Fluid extends FluidParticipant {
  /** Remembers the present state, for `restore`. */
  save(): void;
  /** Returns to the state of the last `save`. */
  restore(): void;
  /** Returns a copy of the whole state, as plain data. */
  snapshot(): Snapshot;
  /** Goes on from a snapshot of a fluid with the same options. */
  resume(snapshot: Snapshot): void;
  /** Goes on from the snapshots that any number of processes took together. */
  resumePieces(pieces: readonly SnapshotPiece[]): void;
  /** Counts the particles and the ghosts that this process holds. */
  share(): { particles: number; ghosts: number };
  readonly plan: FluidPlan;
  /** Measures the present Mach number and compression. */
  compressibility(): Compressibility;
  /** Returns the automatic step and the longest stable one, if the sound speed were raised to this. */
  stepsAt(soundSpeed: number): Pick<FluidPlan, 'step' | 'stepLimit'>;
  /** Raises the sound speed between two windows, and keeps all pressures. Later steps must keep to `stepsAt`. */
  raiseSoundSpeed(soundSpeed: number): void;
  /** Returns the counters of the run so far. */
  status(): FluidStatus;
  /** Returns a copy of this process's particles. */
  particles(): ParticleFrame;
  /** Returns the gauge pressure in Pa at a point, which may lie on a wall. It is 0 where the point is dry. */
  pressureAt(point: Vec3): number;
  /** Returns the velocity in m/s at a point. It is zero where the point is dry. */
  velocityAt(point: Vec3): Vec3;
  /** Returns the z of the free surface on the vertical through a point, or the point's own z where that is dry. */
  levelAt(point: Vec3): number;
  /** Returns the largest x of the main body of fluid, which leaves out spray. */
  front(): number;
  /** Returns the centre of mass. */
  centroid(): Vec3;
  /** Potential energy is zero at the origin; strain is the energy of compression. */
  energy(): { kinetic: number; potential: number; strain: number };
  /** What the fluid has given a wall or structure since the start, N·s. Its change over a time is the mean force. */
  impulseOn(name: string): Vec3;
  /** Ends the threads. */
  close(): void;
}

/** One part of a snapshot that several processes took, or that `splitSnapshot` cut. */
export interface SnapshotPiece {
  /** The number of its particles, without the ghosts. */
  readonly particles: number;
  /** A rank reads only the pieces that it needs, one at a time. */
  read(): Snapshot;
}

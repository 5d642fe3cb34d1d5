// The options of the physics beyond a closed tank of one Newtonian fluid. All are in SI units.
import type { Box, Vec3 } from '@hydroflex/geometry';

/**
 * A viscosity that depends on the rate of shear γ. The fluid's `kinematicViscosity` is ν∞, that at an infinite rate.
 */
export type Rheology =
  /** ν = ν∞ + (ν₀ − ν∞) (1 + (time · γ)^transition)^((power − 1) / transition). `transition` is 2 by default. */
  | {
      readonly model: 'carreau-yasuda';
      readonly restViscosity: number;
      readonly time: number;
      readonly power: number;
      readonly transition?: number;
    }
  /** ν = ν∞ + yieldStress / (ρ γ), up to the kinematic viscosity with which it creeps: by default at least 100 ν∞. */
  | { readonly model: 'bingham'; readonly yieldStress: number; readonly restViscosity?: number };

/** What a fill or an inlet holds, where that is not the case's general fluid. */
export interface Substance {
  readonly density?: number;
  readonly kinematicViscosity?: number;
  readonly rheology?: Rheology;
}

/** A rectangle, given by one corner and the two edges `u` and `v` from it. */
export interface Rectangle {
  readonly origin: Vec3;
  readonly u: Vec3;
  readonly v: Vec3;
}

/** Water enters through the rectangle, which may lie on a wall, and is held at the velocity for three spacings. */
export interface Inlet extends Substance {
  readonly rectangle: Rectangle;
  readonly velocity: Vec3;
}

/** Water leaves through the rectangle: freely within a spacing of it, or at the rate velocity · wet area. */
export interface Outlet {
  readonly rectangle: Rectangle;
  readonly velocity?: Vec3;
}

/** Damps waves between the planes through two points, more and more from the first to the second. */
export interface Absorber {
  readonly from: Vec3;
  readonly to: Vec3;
}

/** A fixed bed of grains. */
export interface PorousZone {
  readonly box: Box;
  readonly porosity: number;
  readonly grainSize: number;
}

/** The optional physics of a fluid. Each part costs nothing when it is left out. */
export interface Physics {
  /** Default `weakly-compressible`. */
  readonly scheme?: 'weakly-compressible' | 'incompressible';
  readonly rheology?: Rheology;
  /** Smagorinsky's eddy viscosity, (constant · spacing)² γ. The default constant is 0.1. */
  readonly turbulence?: { readonly model: 'smagorinsky'; readonly constant?: number };
  readonly porous?: readonly PorousZone[];
  readonly absorbers?: readonly Absorber[];
  readonly inlets?: readonly Inlet[];
  readonly outlets?: readonly Outlet[];
  /** The directions in which the water and the walls repeat. */
  readonly periodic?: { readonly [axis in 'x' | 'y' | 'z']?: { readonly min: number; readonly max: number } };
}

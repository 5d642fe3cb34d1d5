// Memory layout of the optional physics. Offsets are in bytes.

export enum Term {
  Shifting = 1,
  Turbulence = 2,
  /** Several fluids, or one that is not Newtonian. */
  Materials = 4,
  Porous = 8,
  Forcing = 16,
  Incompressible = 32,
  /** An outlet with a velocity. */
  Sleeves = 64,
}

/** What a particle carries when any term is on. Its neighbours read the last step's. */
export enum Extra {
  /** The dynamic viscosity, less the smallest of all materials, which the pass over neighbours applies. */
  Viscosity = 0,
  EddyViscosity = 4,
  /** The concentration is Σω / n⁰. */
  Concentration = 8,
  Porosity = 12,
  /** The density, over that of the lightest material. */
  Density = 16,
  /** The address of its `Material`, less that of the first. */
  Material = 20,
  /** The drag of a porous zone, per unit mass and velocity. */
  Drag = 24,
  Size = 32,
}

export enum Rheology {
  Newtonian,
  CarreauYasuda,
  Bingham,
}

/** Viscosities are dynamic, and beyond the least of all materials. */
export enum Material {
  Rheology = 0,
  /** The viscosity at an infinite rate of shear. */
  Viscosity = 4,
  /** The viscosity at rest is higher by this much. */
  RestRise = 8,
  Time = 12,
  Transition = 16,
  Power = 20,
  YieldStress = 24,
  Size = 32,
}

export enum PorousZone {
  Min = 0,
  Max = 16,
  /** 1 − porosity. */
  Solid = 32,
  /** ν / d², for grains of size d. */
  ViscousDrag = 36,
  /** 1 / d. */
  FormDrag = 40,
  Size = 48,
}

/** A parallelepiped in which velocity is drawn to a target. */
export enum ForcingZone {
  /** Three planes, whose heights run from 0 to 1 across it. The rate rises with the square of the first. */
  Planes = 0,
  Target = 48,
  Rate = 64,
  /** The target is multiplied by this, which keeps an outlet's flow. */
  Throttle = 68,
  /** Beyond this first height, water enters only from the front. It is 0 in a zone without a sleeve. */
  Sleeve = 72,
  /** Water in the sleeve waits at this first height until it is removed. */
  Stop = 76,
  Size = 80,
}

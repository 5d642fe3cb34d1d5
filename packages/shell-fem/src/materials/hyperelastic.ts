/**
 * Stress as a function of Green's strain. Components come in the order xx, yy, zz, xy, yz, zx, or xx, yy, xy in plane
 * stress. Shear strains are engineering ones, twice the tensor's. The stress is the second Piola–Kirchhoff stress.
 */
export interface StressLaw {
  /** Fills `stress`, Pa, and returns the energy per volume at rest, J/m³. */
  stress(strain: Float64Array, stress: Float64Array): number;
  /** Fills `moduli`, row by row, with the derivative of the stress by the strain. */
  moduli(strain: Float64Array, moduli: Float64Array): void;
}

/** A stress law for shells and membranes, which have no stress across their thickness. */
export interface PlaneStressLaw extends StressLaw {
  /** Returns the volume ratio J = det F, including the change of thickness. */
  volumeRatio(strain: Float64Array): number;
}

/** Returns the square of the ratio by which a strain in the plane changes areas. */
export const squaredAreaRatio = (strain: Float64Array): number =>
  (1 + 2 * strain[0]) * (1 + 2 * strain[1]) - strain[2] * strain[2];

/** An isotropic material model. Its energy must be a sum of a term in each of Lamé's constants. */
export interface Hyperelastic {
  /** Makes the law in three dimensions from Lamé's constants, Pa. */
  solid(lambda: number, mu: number): StressLaw;
  /** Makes the law in plane stress from Lamé's constants, Pa. */
  planeStress(lambda: number, mu: number): PlaneStressLaw;
}

export function lameConstants({ young, poisson }: { young: number; poisson: number }): [lambda: number, mu: number] {
  return [(young * poisson) / ((1 + poisson) * (1 - 2 * poisson)), young / (2 * (1 + poisson))];
}

/** Returns the moduli at zero strain, Pa, for a law of `size` components. */
export function restModuli(law: StressLaw, size: number): Float64Array {
  const moduli = new Float64Array(size * size);
  law.moduli(new Float64Array(size), moduli);
  return moduli;
}

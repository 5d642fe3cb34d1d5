/**
 * The stability limit of the coupling is the longest window in which a structure stays stable under the serial or
 * the parallel scheme. Past it the added-mass instability sets in, and the implicit scheme is needed.
 *
 * A sheet of mass m per area rests on the first layers of particles. They act as springs of stiffness k = ρc²/l0 per
 * area, and their pressure looks one fluid step s ahead. The exchange over a window w is unstable once
 * k·w·(w + 2s)/m exceeds 4.
 */

/**
 * k·w·(w + 2s)/m may reach this bound, which leaves a margin below 4. Water on both sides halves the bound, and so does
 * an impact, which stiffens the springs.
 */
const BOUND = { restsOnOneSide: 3, otherwise: 1 };

/** A mesh is fine when its nodes are closer together than this many particle spacings. */
const FINE_MESH = 0.8;

/** The stability limit depends on these properties of the fluid. */
export interface FluidAtInterface {
  /** This is ρ, in kg/m³. */
  readonly density: number;
  /** This is c, in m/s. */
  readonly soundSpeed: number;
  /** This is the particle spacing l0, in m. */
  readonly spacing: number;
}

/** The stability limit depends on these properties of a structure or a rigid body. */
export interface StructureAtInterface {
  /** This is m, in kg/m². */
  readonly massPerArea: number;
  /** This fraction of the mass resists one particle: 1 for a rigid body, else `effectiveMassFraction`. */
  readonly massFraction: number;
  /** This is true when it starts in the water and is wet on one side only, so that it meets no impact. */
  readonly restsOnOneSide: boolean;
}

/**
 * A particle loads only the facet that it faces. Where the nodes are much closer together than the particles, less mass
 * resists it than lies under its whole area. `area` is that of the wet surface in m², and `spacing` is l0 in m.
 */
export const effectiveMassFraction = (area: number, nodes: number, spacing: number): number =>
  Math.min(1, Math.sqrt(area / nodes) / (FINE_MESH * spacing));

/** Returns the longest stable explicit window in s, when a window holds `fluidSteps` steps of the fluid. */
export function explicitStabilityLimit(
  { density, soundSpeed, spacing }: FluidAtInterface,
  { massPerArea, massFraction, restsOnOneSide }: StructureAtInterface,
  fluidSteps: number,
): number {
  const stiffness = (density * soundSpeed ** 2) / spacing;
  const bound = restsOnOneSide ? BOUND.restsOnOneSide : BOUND.otherwise;
  return Math.sqrt((bound * massFraction * massPerArea) / (stiffness * (1 + 2 / fluidSteps)));
}

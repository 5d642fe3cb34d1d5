import type { Hyperelastic } from '../materials/hyperelastic.ts';
import type { IntegrationPoint } from '../mesh/interpolation.ts';
import type { CellShape } from '../mesh/shapes.ts';

/** What an element is made from. */
export interface Cell {
  /** x, y, z per node at rest, m, measured from the cell's first node. */
  readonly positions: Float64Array;
  /** m. It is 1 for a solid, so that integrals over a slice are per metre. */
  readonly thickness: number;
  readonly material: CellMaterial;
  /** The points of a rule that integrates polynomials of `degree` over the cell exactly. */
  integrationPoints(degree: number): IntegrationPoint[];
}

/** All the cells of a structure share one. */
export interface CellMaterial {
  /** Pa. */
  readonly young: number;
  readonly poisson: number;
  /** kg/m³. */
  readonly density: number;
  /** Lamé's constants, Pa. */
  readonly lambda: number;
  readonly mu: number;
  readonly model: Hyperelastic;
  /** Rayleigh's stiffness coefficient, s: viscous stress = this × moduli at rest × rate of strain. */
  readonly retardation: number;
}

/**
 * An element's freedoms are x, y, z of each node in turn, followed by a small turn about the global x, y, z of each
 * rotating node. Forces, velocities and the rows of the stiffness all come in that order.
 */
export interface ElementState {
  /** x, y, z per node, m. */
  readonly displacement: Float64Array;
  /** A unit quaternion x, y, z, w per rotating node, from the state of rest. */
  readonly rotation: Float64Array;
  /** Per freedom, m/s and rad/s. */
  readonly velocity: Float64Array;
}

/** Give `energy` or `force`. Whatever else is missing is derived by finite differences. Arrays arrive zeroed. */
export interface Element {
  /** Strain energy, J. */
  energy?(state: ElementState): number;
  /** Fills in the derivative of the strain energy by each freedom, and returns the energy. */
  force?(state: ElementState, force: Float64Array): number;
  /** Fills in, row by row, ∂force/∂freedom + `rate` × ∂force/∂velocity. Only its symmetric part is used. */
  stiffness?(state: ElementState, rate: number, stiffness: Float64Array): void;
  /** Cauchy's stress at each node, Pa, as xx, yy, zz, xy, yz, zx in the global axes; for each of `stressLayers`. */
  stress?(state: ElementState, stress: Float64Array): void;
  /** Node by node, kg. Default: the consistent mass of the cell's shape. */
  readonly mass?: Float64Array;
}

export interface ElementType {
  /** What a case gives as `element`. */
  readonly name: string;
  readonly shape: CellShape;
  /** The nodes of the cell that carry a rotation. Default none. */
  readonly rotatingNodes?: readonly number[];
  /** True when `force` adds the viscous force itself. Otherwise Rayleigh's stiffness damping is derived. */
  readonly viscous?: boolean;
  /** The names of the surfaces on which `stress` reports, such as top and bottom. Default one, without a name. */
  readonly stressLayers?: readonly string[];
  /** The element that stands for this one in an x–z slice. Its cells have one dimension fewer. */
  readonly planeStrain?: ElementType;
  create(cell: Cell): Element;
}

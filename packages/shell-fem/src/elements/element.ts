import type { Hyperelastic } from '../materials/hyperelastic.ts';
import type { IntegrationPoint } from '../mesh/interpolation.ts';
import type { CellShape } from '../mesh/shapes.ts';

/** A cell gives an element its geometry at rest and its material. */
export interface Cell {
  /** The positions at rest are x, y, z per node, m, measured from the cell's first node. */
  readonly positions: Float64Array;
  /** The thickness is in m. It is 1 for a solid, so that integrals over a slice are per metre. */
  readonly thickness: number;
  readonly material: CellMaterial;
  /** Returns the points of a rule that integrates polynomials of `degree` over the cell exactly. */
  integrationPoints(degree: number): IntegrationPoint[];
}

/** The material as an element sees it. All the cells of a structure have the same one. */
export interface CellMaterial {
  /** Young's modulus, Pa. */
  readonly young: number;
  /** Poisson's ratio. */
  readonly poisson: number;
  /** The density at rest, kg/m³. */
  readonly density: number;
  /** Lamé's first constant λ, Pa. */
  readonly lambda: number;
  /** The shear modulus μ, Pa. */
  readonly mu: number;
  /** The material model, which makes stress laws from λ and μ. */
  readonly model: Hyperelastic;
  /** Rayleigh's β in C = αM + βK, s. The viscous stress is β × the moduli at rest × the rate of strain. */
  readonly retardation: number;
}

/**
 * The state of one element. Its degrees of freedom are x, y, z of each node, followed by a rotation increment about the
 * global x, y, z of each rotating node. Forces, velocities and the rows of the stiffness all come in that order.
 */
export interface ElementState {
  /** The displacement is x, y, z per node, m. */
  readonly displacement: Float64Array;
  /** The rotation from the state of rest is a unit quaternion x, y, z, w per rotating node. */
  readonly rotation: Float64Array;
  /** The velocity has one entry per degree of freedom, in m/s and rad/s. */
  readonly velocity: Float64Array;
}

/**
 * The mechanics of one cell. It must give `energy` or `force`, and whatever else is missing is derived by finite
 * differences. Arrays arrive zeroed.
 */
export interface Element {
  /** Returns the strain energy, J. */
  energy?(state: ElementState): number;
  /** Fills in the derivative of the strain energy by each degree of freedom, and returns the energy. */
  force?(state: ElementState, force: Float64Array): number;
  /** Fills in, row by row, ∂force/∂(degree of freedom) + `rate` × ∂force/∂velocity. Only its symmetric part is used. */
  stiffness?(state: ElementState, rate: number, stiffness: Float64Array): void;
  /**
   * Fills in Cauchy's stress at each node, Pa, as xx, yy, zz, xy, yz, zx in the global axes, for each of
   * `stressLayers`.
   */
  stress?(state: ElementState, stress: Float64Array): void;
  /** The mass matrix has a row and a column per node, kg. The default is the consistent mass of the cell's shape. */
  readonly mass?: Float64Array;
}

/** A kind of finite element, built in or from a plug-in. `checkElement` tests one. */
export interface ElementType {
  /** A case gives this name as `element`. */
  readonly name: string;
  /** The mesh is converted to cells of this shape. */
  readonly shape: CellShape;
  /** These nodes of the cell carry a rotation. By default none does. */
  readonly rotatingNodes?: readonly number[];
  /** True when `force` adds the viscous force itself. Otherwise Rayleigh's stiffness damping is derived. */
  readonly viscous?: boolean;
  /** The names of the surfaces on which `stress` reports, such as top and bottom. Default one, without a name. */
  readonly stressLayers?: readonly string[];
  /** The element that stands for this one in an x–z slice. Its cells have one dimension fewer. */
  readonly planeStrain?: ElementType;
  /** Builds the element of one cell. */
  create(cell: Cell): Element;
}
